# Written by syncscope. To draw it again: gnuplot locks-latency-acquire.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-latency-acquire.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 490
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-latency-acquire.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Acquisition percentiles' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, locks 1, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'acquire (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [7.2:119922]
set format x '%.10g'
set logscale x
set xtics (1, 10, 100, 1000, 10000, 100000)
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
# place, value, value, next metric, doubtful, colour
0 38.5 38.5 1631.5 0 0x3f90da
1 29 29 1631.5 0 0xffa90e
2 623.5 623.5 751.5 0 0xbd1f01
3 559.5 559.5 687.5 0 0x94a4a2
4 687.5 687.5 911.5 0 0x832db6
5 527.5 527.5 655.5 0 0xa96b59
6 527.5 527.5 687.5 0 0xe76300
7 623.5 623.5 751.5 0 0xb9ac70
8 9 9 1439.5 0 0x717581
9 455.5 455.5 1375.5 0 0x92dadd
10 455.5 455.5 591.5 0 0x332288
11 455.5 455.5 591.5 0 0xcc6677
12 719.5 719.5 975.5 0 0x117733
13 655.5 655.5 783.5 0 0xddcc77
14 623.5 623.5 751.5 0 0x88ccee
15 623.5 623.5 751.5 0 0x882255
END
$series1 << END
# place, value, value, next metric, doubtful, colour
0 1631.5 1631.5 5759.5 0 0x3f90da
1 1631.5 1631.5 4479.5 0 0xffa90e
2 751.5 751.5 3903.5 0 0xbd1f01
3 687.5 687.5 4031.5 0 0x94a4a2
4 911.5 911.5 16895.5 0 0x832db6
5 655.5 655.5 1567.5 0 0xa96b59
6 687.5 687.5 1311.5 0 0xe76300
7 751.5 751.5 3007.5 0 0xb9ac70
8 1439.5 1439.5 2751.5 0 0x717581
9 1375.5 1375.5 4735.5 0 0x92dadd
10 591.5 591.5 815.5 0 0x332288
11 591.5 591.5 847.5 0 0xcc6677
12 975.5 975.5 17919.5 0 0x117733
13 783.5 783.5 2239.5 0 0xddcc77
14 751.5 751.5 4223.5 0 0x88ccee
15 751.5 751.5 15615.5 0 0x882255
END
$series2 << END
# place, value, value, next metric, doubtful, colour
0 5759.5 5759.5 48712 0 0x3f90da
1 4479.5 4479.5 45494 0 0xffa90e
2 3903.5 3903.5 43361 0 0xbd1f01
3 4031.5 4031.5 59311 0 0x94a4a2
4 16895.5 16895.5 72346 0 0x832db6
5 1567.5 1567.5 57037 0 0xa96b59
6 1311.5 1311.5 35947 0 0xe76300
7 3007.5 3007.5 44794 0 0xb9ac70
8 2751.5 2751.5 58330 0 0x717581
9 4735.5 4735.5 61215 0 0x92dadd
10 815.5 815.5 55404 0 0x332288
11 847.5 847.5 74951 0 0xcc6677
12 17919.5 17919.5 56555 0 0x117733
13 2239.5 2239.5 43320 0 0xddcc77
14 4223.5 4223.5 52629 0 0x88ccee
15 15615.5 15615.5 57007 0 0x882255
END
$series3 << END
# place, value, value, next metric, doubtful, colour
0 48712 48712 48712 0 0x3f90da
1 45494 45494 45494 0 0xffa90e
2 43361 43361 43361 0 0xbd1f01
3 59311 59311 59311 0 0x94a4a2
4 72346 72346 72346 0 0x832db6
5 57037 57037 57037 0 0xa96b59
6 35947 35947 35947 0 0xe76300
7 44794 44794 44794 0 0xb9ac70
8 58330 58330 58330 0 0x717581
9 61215 61215 61215 0 0x92dadd
10 55404 55404 55404 0 0x332288
11 74951 74951 74951 0 0xcc6677
12 56555 56555 56555 0 0x117733
13 43320 43320 43320 0 0xddcc77
14 52629 52629 52629 0 0x88ccee
15 57007 57007 57007 0 0x882255
END
set errorbars 0
plot \
  $series0 using 2:1:3:4 with xerrorbars lc '#999999' pt -1 notitle, \
  $series1 using 2:1:3:4 with xerrorbars lc '#999999' pt -1 notitle, \
  $series2 using 2:1:3:4 with xerrorbars lc '#999999' pt -1 notitle, \
  NaN with points lc '#444444' pt 7 ps 0.9 title 'p50', \
  $series0 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 7 ps 0.9 lw 1.3 notitle, \
  $series0 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 6 ps 0.9 lw 1.3 notitle, \
  NaN with points lc '#444444' pt 5 ps 0.9 title 'p99', \
  $series1 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 5 ps 0.9 lw 1.3 notitle, \
  $series1 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 4 ps 0.9 lw 1.3 notitle, \
  NaN with points lc '#444444' pt 9 ps 0.9 title 'p99.9', \
  $series2 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 9 ps 0.9 lw 1.3 notitle, \
  $series2 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 8 ps 0.9 lw 1.3 notitle, \
  NaN with points lc '#444444' pt 13 ps 0.9 title 'max', \
  $series3 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 13 ps 0.9 lw 1.3 notitle, \
  $series3 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 12 ps 0.9 lw 1.3 notitle
unset output
