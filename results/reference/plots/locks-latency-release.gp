# Written by syncscope. To draw it again: gnuplot locks-latency-release.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-latency-release.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 490
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-latency-release.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Release percentiles' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, locks 1, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'release (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [7.2:93888]
set format x '%.10g'
set logscale x
set xtics (1, 10, 100, 1000, 10000)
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
0 7.2072 7.2072 9 0 0x3f90da
1 7.2072 7.2072 9 0 0xffa90e
2 7.2072 7.2072 9 0 0xbd1f01
3 7.2072 7.2072 9 0 0x94a4a2
4 139.5 139.5 227.5 0 0x832db6
5 7.2072 7.2072 9 0 0xa96b59
6 7.2072 7.2072 9 0 0xe76300
7 7.2072 7.2072 9 0 0xb9ac70
8 9 9 1375.5 0 0x717581
9 139.5 139.5 219.5 0 0x92dadd
10 155.5 155.5 311.5 0 0x332288
11 155.5 155.5 311.5 0 0xcc6677
12 295.5 295.5 423.5 0 0x117733
13 311.5 311.5 407.5 0 0xddcc77
14 7.2072 7.2072 9 0 0x88ccee
15 7.2072 7.2072 9 0 0x882255
END
$series1 << END
# place, value, value, next metric, doubtful, colour
0 9 9 9 0 0x3f90da
1 9 9 19 0 0xffa90e
2 9 9 9 0 0xbd1f01
3 9 9 9 0 0x94a4a2
4 227.5 227.5 559.5 0 0x832db6
5 9 9 9 0 0xa96b59
6 9 9 19 0 0xe76300
7 9 9 29 0 0xb9ac70
8 1375.5 1375.5 3391.5 0 0x717581
9 219.5 219.5 295.5 0 0x92dadd
10 311.5 311.5 343.5 0 0x332288
11 311.5 311.5 343.5 0 0xcc6677
12 423.5 423.5 623.5 0 0x117733
13 407.5 407.5 559.5 0 0xddcc77
14 9 9 9 0 0x88ccee
15 9 9 9 0 0x882255
END
$series2 << END
# place, value, value, next metric, doubtful, colour
0 9 9 29965 0 0x3f90da
1 19 19 45755 0 0xffa90e
2 9 9 3085 0 0xbd1f01
3 9 9 28253 0 0x94a4a2
4 559.5 559.5 49233 0 0x832db6
5 9 9 21961 0 0xa96b59
6 19 19 30376 0 0xe76300
7 29 29 27682 0 0xb9ac70
8 3391.5 3391.5 58680 0 0x717581
9 295.5 295.5 50264 0 0x92dadd
10 343.5 343.5 47659 0 0x332288
11 343.5 343.5 36357 0 0xcc6677
12 623.5 623.5 47279 0 0x117733
13 559.5 559.5 42859 0 0xddcc77
14 9 9 3395 0 0x88ccee
15 9 9 39 0 0x882255
END
$series3 << END
# place, value, value, next metric, doubtful, colour
0 29965 29965 29965 0 0x3f90da
1 45755 45755 45755 0 0xffa90e
2 3085 3085 3085 0 0xbd1f01
3 28253 28253 28253 0 0x94a4a2
4 49233 49233 49233 0 0x832db6
5 21961 21961 21961 0 0xa96b59
6 30376 30376 30376 0 0xe76300
7 27682 27682 27682 0 0xb9ac70
8 58680 58680 58680 0 0x717581
9 50264 50264 50264 0 0x92dadd
10 47659 47659 47659 0 0x332288
11 36357 36357 36357 0 0xcc6677
12 47279 47279 47279 0 0x117733
13 42859 42859 42859 0 0xddcc77
14 3395 3395 3395 0 0x88ccee
15 39 39 39 0 0x882255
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
