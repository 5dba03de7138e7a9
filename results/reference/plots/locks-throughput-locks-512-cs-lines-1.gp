# Written by syncscope. To draw it again: gnuplot locks-throughput-locks-512-cs-lines-1.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-locks-512-cs-lines-1.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 970
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-locks-512-cs-lines-1.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock throughput' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'locks 512, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:17.5106]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [24.5:-0.5]
set ytics scale 0 font ',12' ('tas' 0, 'ttas' 1, 'ticket' 2, 'array' 3, 'mcs' 4, 'clh' 5, 'hclh' 6, 'hticket' 7, 'mutex' 8, 'adaptive' 9, 'cohort' 10, 'cohort-unfair' 11, 'hmcs' 12, 'mcs-tp' 13, 'ticket-plain' 14, 'ticket-prefetchw' 15, 'ck-fas' 16, 'ck-ticket' 17, 'ck-anderson' 18, 'ck-mcs' 19, 'ck-clh' 20, 'nsync' 21, 'mutex-spin' 22, 'abseil' 23, 'tbb' 24)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 11-0.5 to graph 1, first 11+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 13-0.5 to graph 1, first 13+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 15-0.5 to graph 1, first 15+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 17-0.5 to graph 1, first 17+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 19-0.5 to graph 1, first 19+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 21-0.5 to graph 1, first 21+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 23-0.5 to graph 1, first 23+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
-0.1875 9.25508 8.97107 9.58149 0 0x3f90da
0.8125 9.29475 9.02129 9.57617 0 0xffa90e
1.8125 9.25385 8.96515 9.53787 0 0xbd1f01
2.8125 9.27781 9.0011 9.57287 0 0x94a4a2
3.8125 9.33997 8.97885 9.61523 0 0x832db6
4.8125 9.30087 8.99608 9.57997 0 0xa96b59
5.8125 9.19643 8.88313 9.47171 0 0xe76300
6.8125 9.2624 8.91806 9.57485 0 0xb9ac70
7.8125 9.25754 8.91279 9.65404 0 0x717581
8.8125 9.35076 9.06591 9.65287 0 0x92dadd
9.8125 9.26039 8.92299 9.54616 0 0x332288
10.8125 9.20072 8.94814 9.51516 0 0xcc6677
11.8125 9.19786 8.74672 9.55146 0 0x117733
12.8125 7.45844 7.22121 7.68182 0 0xddcc77
13.8125 9.32205 9.06143 9.58078 0 0x88ccee
14.8125 9.30803 8.95674 9.54266 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 15.0357 14.5683 15.4339 0 0x3f90da
1.1875 15.0964 14.6055 15.5456 0 0xffa90e
2.1875 14.9358 14.4746 15.4323 0 0xbd1f01
3.1875 9.63669 9.37751 9.9619 0 0x94a4a2
4.1875 14.6756 14.256 15.1232 0 0x832db6
5.1875 9.69192 9.42632 9.96647 0 0xa96b59
6.1875 9.02262 8.75384 9.30414 0 0xe76300
7.1875 14.534 14.0906 14.9309 0 0xb9ac70
8.1875 14.7024 14.3043 15.0961 0 0x717581
9.1875 15.011 14.6017 15.4697 0 0x92dadd
10.1875 14.082 13.6994 14.5681 0 0x332288
11.1875 14.0387 13.634 14.4718 0 0xcc6677
12.1875 10.3064 9.99473 10.7601 0 0x117733
13.1875 8.80236 8.53317 9.04193 0 0xddcc77
14.1875 15.0178 14.6173 15.42 0 0x88ccee
15.1875 14.9745 14.5515 15.4009 0 0x882255
16.1875 15.1323 14.7128 15.6345 0 0x44aa99
17.1875 14.7606 14.2887 15.1863 0 0x999933
18.1875 8.02769 7.80206 8.24797 0 0xaa4499
19.1875 14.8215 14.2546 15.2189 0 0x000000
20.1875 9.71325 9.41227 9.96711 0 0x3f90da
21.1875 14.7424 14.2969 15.1261 0 0xbd1f01
22.1875 14.7135 14.2583 15.1307 0 0x000000
23.1875 14.6659 14.2537 15.1682 0 0x3f90da
24.1875 14.6808 14.2471 15.0693 0 0xffa90e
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
