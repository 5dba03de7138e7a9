# Written by syncscope. To draw it again: gnuplot locks-throughput-locks-4-cs-lines-1.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-locks-4-cs-lines-1.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-locks-4-cs-lines-1.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock throughput' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'locks 4, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:15.9309]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [15.5:-0.5]
set ytics scale 0 font ',12' ('tas' 0, 'ttas' 1, 'ticket' 2, 'array' 3, 'mcs' 4, 'clh' 5, 'hclh' 6, 'hticket' 7, 'mutex' 8, 'adaptive' 9, 'cohort' 10, 'cohort-unfair' 11, 'hmcs' 12, 'mcs-tp' 13, 'ticket-plain' 14, 'ticket-prefetchw' 15)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 11-0.5 to graph 1, first 11+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 13-0.5 to graph 1, first 13+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 15-0.5 to graph 1, first 15+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
-0.1875 9.3594 8.94511 9.59857 0 0x3f90da
0.8125 9.31765 9.03509 9.57239 0 0xffa90e
1.8125 9.24948 9.00258 9.58027 0 0xbd1f01
2.8125 9.27971 8.8756 9.54929 0 0x94a4a2
3.8125 9.25651 9.00785 9.58498 0 0x832db6
4.8125 9.29388 9.01659 9.56819 0 0xa96b59
5.8125 9.26653 8.88024 9.52076 0 0xe76300
6.8125 9.22881 8.8641 9.47365 0 0xb9ac70
7.8125 9.30951 9.06329 9.5595 0 0x717581
8.8125 9.37035 9.10677 9.62819 0 0x92dadd
9.8125 9.32609 9.04288 9.63325 0 0x332288
10.8125 9.29781 8.9512 9.54187 0 0xcc6677
11.8125 9.19275 8.95483 9.52634 0 0x117733
12.8125 7.51118 7.28947 7.713 0 0xddcc77
13.8125 9.30446 9.02942 9.6144 0 0x88ccee
14.8125 9.34086 9.0763 9.61491 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 13.4753 12.8583 14.1321 0 0x3f90da
1.1875 13.6289 13.2011 14.224 0 0xffa90e
2.1875 13.4056 13.0317 13.947 0 0xbd1f01
3.1875 7.02548 6.70718 7.34169 0 0x94a4a2
4.1875 12.4932 12.0817 13.4173 0 0x832db6
5.1875 7.46804 7.13532 7.79709 0 0xa96b59
6.1875 7.30475 6.99493 7.58604 0 0xe76300
7.1875 13.2665 12.8324 13.6631 0 0xb9ac70
8.1875 11.4836 10.6114 12.7692 0 0x717581
9.1875 13.3991 12.7387 13.9438 0 0x92dadd
10.1875 13.1592 12.4157 13.7981 0 0x332288
11.1875 13.4047 12.5273 13.751 0 0xcc6677
12.1875 8.95283 8.60619 9.56483 0 0x117733
13.1875 5.68222 5.3147 5.90633 0 0xddcc77
14.1875 13.3367 12.7501 13.9645 0 0x88ccee
15.1875 13.3161 12.8167 13.7342 0 0x882255
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 0.35 title 'threads 1', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 0.35, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with boxes lc '#444444' fill solid 1.00 title 'threads 2', \
  $series1 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series1 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series1 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
