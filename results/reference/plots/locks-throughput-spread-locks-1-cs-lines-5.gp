# Written by syncscope. To draw it again: gnuplot locks-throughput-spread-locks-1-cs-lines-5.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-spread-locks-1-cs-lines-5.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-spread-locks-1-cs-lines-5.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock fairness' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'locks 1, cs_lines 5, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'spread'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:1.29183]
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
-0.1875 0.999996 0.999996 0.999996 0 0x3f90da
0.8125 0.999996 0.999996 0.999996 0 0xffa90e
1.8125 0.999996 0.999996 0.999996 0 0xbd1f01
2.8125 0.999996 0.999996 0.999996 0 0x94a4a2
3.8125 0.999996 0.999996 0.999996 0 0x832db6
4.8125 0.999996 0.999996 0.999996 0 0xa96b59
5.8125 0.999996 0.999996 0.999996 0 0xe76300
6.8125 0.999996 0.999996 0.999996 0 0xb9ac70
7.8125 0.999996 0.999996 0.999996 0 0x717581
8.8125 0.999996 0.999996 0.999996 0 0x92dadd
9.8125 0.999996 0.999996 0.999996 0 0x332288
10.8125 0.999996 0.999996 0.999996 0 0xcc6677
11.8125 0.999996 0.999996 0.999996 0 0x117733
12.8125 0.999995 0.999995 0.999995 0 0xddcc77
13.8125 0.999996 0.999996 0.999996 0 0x88ccee
14.8125 0.999996 0.999996 0.999996 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 1.07444 1.07444 1.07444 0 0x3f90da
1.1875 1.11401 1.11401 1.11401 0 0xffa90e
2.1875 1.0658 1.0658 1.0658 0 0xbd1f01
3.1875 1.08692 1.08692 1.08692 0 0x94a4a2
4.1875 1.09085 1.09085 1.09085 0 0x832db6
5.1875 1.07256 1.07256 1.07256 0 0xa96b59
6.1875 1.0866 1.0866 1.0866 0 0xe76300
7.1875 1.07529 1.07529 1.07529 0 0xb9ac70
8.1875 1.15342 1.15342 1.15342 0 0x717581
9.1875 1.09633 1.09633 1.09633 0 0x92dadd
10.1875 1.09227 1.09227 1.09227 0 0x332288
11.1875 1.12406 1.12406 1.12406 0 0xcc6677
12.1875 1.06512 1.06512 1.06512 0 0x117733
13.1875 1.08492 1.08492 1.08492 0 0xddcc77
14.1875 1.06621 1.06621 1.06621 0 0x88ccee
15.1875 1.09869 1.09869 1.09869 0 0x882255
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 0.35 title 'threads 1', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 0.35, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with boxes lc '#444444' fill solid 1.00 title 'threads 2', \
  $series1 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series1 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
