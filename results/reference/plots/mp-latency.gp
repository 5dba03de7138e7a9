# Written by syncscope. To draw it again: gnuplot mp-latency.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-latency.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 714
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-latency.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Call latency' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'cs_lines 1, cs_loops 0, section_ns 0, think_ns 100, calls wait, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.168
set key maxcolumns 4
set xlabel 'request to result (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [5.90124:1506.43]
set format x '%.10g'
set logscale x
set xtics (1, 10, 100, 1000)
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
# place, value, low, high, doubtful, colour
-0.1875 8.80023 6.09029 10.7784 0 0xffa90e
0.8125 8.16722 6.79816 9.34256 0 0xbd1f01
1.8125 13.9658 10.6395 15.2048 0 0x832db6
2.8125 14.2487 13.2007 17.2559 0 0xb9ac70
3.8125 7.46515 7.1479 9.08556 0 0x92dadd
9.8125 7.37655 6.89074 9.1975 0 0x882255
10.8125 11.7188 9.88532 13.3017 0 0x44aa99
11.8125 18.1992 16.7415 20.154 0 0x999933
12.8125 13.4506 11.3785 15.7872 0 0xaa4499
13.8125 17.9997 15.6901 19.9865 0 0x000000
14.8125 21.7246 20.7533 24.537 0 0xffa90e
15.8125 23.1261 21.8943 24.7556 0 0x94a4a2
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 189.927 179.317 197.944 0 0xffa90e
1.1875 457.6 350.347 540.216 0 0xbd1f01
2.1875 643.934 573.501 687.993 0 0x832db6
3.1875 442.152 355.255 574.384 0 0xb9ac70
4.1875 189.991 180.944 203.254 0 0x92dadd
5.1875 489.472 437.949 514.35 0 0x332288
6.1875 594.527 567.356 620.728 0 0xcc6677
7.1875 593.28 565.312 630.225 0 0x117733
8.1875 570.144 547.994 598.968 0 0xddcc77
9.1875 472.251 442.151 498.646 0 0x88ccee
10.1875 306.331 273.345 334.998 0 0x882255
11.1875 458.033 439.097 497.789 0 0x44aa99
12.1875 422.996 400.921 459.019 0 0x999933
13.1875 197.561 189.421 205.844 0 0xaa4499
14.1875 288.364 248.361 312.803 0 0x000000
15.1875 392.675 276.114 464.234 0 0xffa90e
16.1875 429.87 367.568 464.534 0 0x94a4a2
END
set errorbars 0.3
plot \
  NaN with points lc '#444444' pt 7 ps 0.9 title 'threads 1', \
  $series0 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 7 ps 0.9 lw 1.3 notitle, \
  $series0 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 6 ps 0.9 lw 1.3 notitle, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with points lc '#444444' pt 5 ps 0.9 title 'threads 2', \
  $series1 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 5 ps 0.9 lw 1.3 notitle, \
  $series1 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 4 ps 0.9 lw 1.3 notitle, \
  $series1 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
