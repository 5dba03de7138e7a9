# Written by syncscope. To draw it again: gnuplot apps-queue-spread.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-queue-spread.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-queue-spread.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Queue fairness' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, think_ns 400, mix alternate, fill 0' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.247
set key maxcolumns 4
set xlabel 'spread'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:1.24575]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [15.5:-0.5]
set ytics scale 0 font ',12' ('ttas' 0, 'mcs' 1, 'mutex' 2, 'adaptive' 3, 'server' 4, 'flat-combining' 5, 'cc-synch' 6, 'qd' 7, 'lcrq' 8, 'ttas two-lock' 9, 'mcs two-lock' 10, 'mutex two-lock' 11, 'adaptive two-lock' 12, 'flat-combining two-lock' 13, 'cc-synch two-lock' 14, 'qd two-lock' 15)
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
-0.1875 0.999992 0.999992 0.999992 0 0xffa90e
0.8125 0.999992 0.999992 0.999992 0 0x832db6
1.8125 0.999992 0.999992 0.999992 0 0x717581
2.8125 0.999992 0.999992 0.999992 0 0x92dadd
4.8125 0.999992 0.999992 0.999992 0 0x882255
5.8125 0.999992 0.999992 0.999992 0 0x44aa99
6.8125 0.999992 0.999992 0.999992 0 0x000000
7.8125 0.999992 0.999992 0.999992 0 0x117733
8.8125 0.999992 0.999992 0.999992 0 0xffa90e
9.8125 0.999992 0.999992 0.999992 0 0x832db6
10.8125 0.999992 0.999992 0.999992 0 0x717581
11.8125 0.999992 0.999992 0.999992 0 0x92dadd
12.8125 0.999992 0.999992 0.999992 0 0x882255
13.8125 0.999992 0.999992 0.999992 0 0x44aa99
14.8125 0.999992 0.999992 0.999992 0 0x000000
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 1.05214 1.05214 1.05214 0 0xffa90e
1.1875 1.04349 1.04349 1.04349 0 0x832db6
2.1875 1.11228 1.11228 1.11228 0 0x717581
3.1875 1.04626 1.04626 1.04626 0 0x92dadd
4.1875 0.999977 0.999977 0.999977 0 0x332288
5.1875 1.05622 1.05622 1.05622 0 0x882255
6.1875 1.03982 1.03982 1.03982 0 0x44aa99
7.1875 1.05265 1.05265 1.05265 0 0x000000
8.1875 1.04345 1.04345 1.04345 0 0x117733
9.1875 1.03637 1.03637 1.03637 0 0xffa90e
10.1875 1.0453 1.0453 1.0453 0 0x832db6
11.1875 1.06225 1.06225 1.06225 0 0x717581
12.1875 1.03642 1.03642 1.03642 0 0x92dadd
13.1875 1.03561 1.03561 1.03561 0 0x882255
14.1875 1.02497 1.02497 1.02497 0 0x44aa99
15.1875 1.04141 1.04141 1.04141 0 0x000000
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
