# Written by syncscope. To draw it again: gnuplot apps-queue.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-queue.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-queue.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Queue' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, think_ns 400, mix alternate, fill 0' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.247
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:6.30167]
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
-0.1875 4.45552 4.30173 4.58706 0 0xffa90e
0.8125 4.4327 4.30267 4.55294 0 0x832db6
1.8125 4.32606 4.19938 4.45257 0 0x717581
2.8125 4.43036 4.23737 4.57324 0 0x92dadd
4.8125 4.44724 4.32278 4.57868 0 0x882255
5.8125 4.37912 4.22502 4.50274 0 0x44aa99
6.8125 4.34689 4.23124 4.49759 0 0x000000
7.8125 4.4114 4.2864 4.54021 0 0x117733
8.8125 4.44476 4.25472 4.58646 0 0xffa90e
9.8125 4.43729 4.29388 4.59194 0 0x832db6
10.8125 4.35419 4.20577 4.50767 0 0x717581
11.8125 4.41806 4.26515 4.60267 0 0x92dadd
12.8125 4.44785 4.24751 4.60622 0 0x882255
13.8125 4.38252 4.25017 4.53322 0 0x44aa99
14.8125 4.38193 4.18812 4.52379 0 0x000000
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 3.04778 2.90947 3.23771 0 0xffa90e
1.1875 1.68457 1.61557 1.78502 0 0x832db6
2.1875 2.10723 2.00585 2.20434 0 0x717581
3.1875 2.96213 2.87271 3.06577 0 0x92dadd
4.1875 1.5551 1.49261 1.65612 0 0x332288
5.1875 2.8613 2.73691 2.95716 0 0x882255
6.1875 2.98861 2.85695 3.13308 0 0x44aa99
7.1875 3.03818 2.88019 3.15061 0 0x000000
8.1875 5.45653 5.27885 5.62649 0 0x117733
9.1875 4.11958 3.9155 4.27227 0 0xffa90e
10.1875 3.06205 2.92937 3.27594 0 0x832db6
11.1875 2.62555 2.51853 2.73535 0 0x717581
12.1875 4.06853 3.9549 4.25211 0 0x92dadd
13.1875 3.43953 3.34283 3.62201 0 0x882255
14.1875 3.29275 3.18777 3.40618 0 0x44aa99
15.1875 3.25271 3.04758 3.3618 0 0x000000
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
