# Written by syncscope. To draw it again: gnuplot mp-latency-percentiles.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-latency-percentiles.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 510
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-latency-percentiles.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Call percentiles' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, cs_lines 1, cs_loops 0, section_ns 0, think_ns 100, calls wait, wait spin, placement …' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.168
set key maxcolumns 4
set xlabel 'call (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [118:160286]
set format x '%.10g'
set logscale x
set xtics (100, 1000, 10000, 100000)
set xlabel offset 0, 0.4
set rmargin 4
set yrange [16.5:-0.5]
set ytics scale 0 font ',12' ('ttas' 0, 'ticket' 1, 'mcs' 2, 'hticket' 3, 'adaptive' 4, 'server' 5, 'mpsc' 6, 'inlet' 7, 'dnc-inlet' 8, 'rcl' 9, 'flat-combining' 10, 'cc-synch' 11, 'h-synch' 12, 'oyama' 13, 'qd' 14, 'mr-qd' 15, 'hqd' 16)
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
0 147.5 147.5 879.5 0 0xffa90e
1 423.5 423.5 815.5 0 0xbd1f01
2 655.5 655.5 975.5 0 0x832db6
3 423.5 423.5 815.5 0 0xb9ac70
4 147.5 147.5 911.5 0 0x92dadd
5 455.5 455.5 559.5 0 0x332288
6 559.5 559.5 687.5 0 0xcc6677
7 559.5 559.5 655.5 0 0x117733
8 559.5 559.5 655.5 0 0xddcc77
9 455.5 455.5 559.5 0 0x88ccee
10 155.5 155.5 1119.5 0 0x882255
11 327.5 327.5 1119.5 0 0x44aa99
12 359.5 359.5 751.5 0 0x999933
13 155.5 155.5 975.5 0 0xaa4499
14 155.5 155.5 1823.5 0 0x000000
15 171.5 171.5 3135.5 0 0xffa90e
16 423.5 423.5 815.5 0 0x94a4a2
END
$series1 << END
# place, value, value, next metric, doubtful, colour
0 879.5 879.5 1183.5 0 0xffa90e
1 815.5 815.5 1119.5 0 0xbd1f01
2 975.5 975.5 7039.5 0 0x832db6
3 815.5 815.5 1055.5 0 0xb9ac70
4 911.5 911.5 1311.5 0 0x92dadd
5 559.5 559.5 815.5 0 0x332288
6 687.5 687.5 815.5 0 0xcc6677
7 655.5 655.5 16895.5 0 0x117733
8 655.5 655.5 879.5 0 0xddcc77
9 559.5 559.5 751.5 0 0x88ccee
10 1119.5 1119.5 1439.5 0 0x882255
11 1119.5 1119.5 1247.5 0 0x44aa99
12 751.5 751.5 1055.5 0 0x999933
13 975.5 975.5 1183.5 0 0xaa4499
14 1823.5 1823.5 11519.5 0 0x000000
15 3135.5 3135.5 12031.5 0 0xffa90e
16 815.5 815.5 1183.5 0 0x94a4a2
END
$series2 << END
# place, value, value, next metric, doubtful, colour
0 1183.5 1183.5 49593 0 0xffa90e
1 1119.5 1119.5 57608 0 0xbd1f01
2 7039.5 7039.5 50605 0 0x832db6
3 1055.5 1055.5 60593 0 0xb9ac70
4 1311.5 1311.5 46146 0 0x92dadd
5 815.5 815.5 56175 0 0x332288
6 815.5 815.5 51396 0 0xcc6677
7 16895.5 16895.5 57037 0 0x117733
8 879.5 879.5 50384 0 0xddcc77
9 751.5 751.5 55845 0 0x88ccee
10 1439.5 1439.5 55123 0 0x882255
11 1247.5 1247.5 41377 0 0x44aa99
12 1055.5 1055.5 54362 0 0x999933
13 1183.5 1183.5 76624 0 0xaa4499
14 11519.5 11519.5 100179 0 0x000000
15 12031.5 12031.5 40826 0 0xffa90e
16 1183.5 1183.5 71715 0 0x94a4a2
END
$series3 << END
# place, value, value, next metric, doubtful, colour
0 49593 49593 49593 0 0xffa90e
1 57608 57608 57608 0 0xbd1f01
2 50605 50605 50605 0 0x832db6
3 60593 60593 60593 0 0xb9ac70
4 46146 46146 46146 0 0x92dadd
5 56175 56175 56175 0 0x332288
6 51396 51396 51396 0 0xcc6677
7 57037 57037 57037 0 0x117733
8 50384 50384 50384 0 0xddcc77
9 55845 55845 55845 0 0x88ccee
10 55123 55123 55123 0 0x882255
11 41377 41377 41377 0 0x44aa99
12 54362 54362 54362 0 0x999933
13 76624 76624 76624 0 0xaa4499
14 100179 100179 100179 0 0x000000
15 40826 40826 40826 0 0xffa90e
16 71715 71715 71715 0 0x94a4a2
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
