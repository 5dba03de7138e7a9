# Written by syncscope. To draw it again: gnuplot locks-throughput-oversubscribed.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-oversubscribed.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 330
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-oversubscribed.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock throughput with more threads than CPUs' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 8, locks 1, cs_lines 1, section_ns 0, think_ns 100, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.132
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:10.7703]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [7.5:-0.5]
set ytics scale 0 font ',12' ('ttas' 0, 'mcs' 1, 'mutex' 2, 'adaptive' 3, 'nsync' 4, 'mutex-spin' 5, 'abseil' 6, 'tbb' 7)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
0 1.73023 0.870572 2.00577 1 0xffa90e
1 0.000249921 0.000190692 0.000297256 1 0x832db6
2 5.40768 5.09101 5.61919 1 0x717581
3 5.88531 5.45927 6.20836 1 0x92dadd
4 9.36565 9.11669 9.61632 1 0xbd1f01
5 5.90185 5.62465 6.2167 1 0x000000
6 5.80963 4.28553 6.76835 1 0x3f90da
7 6.16498 5.76136 6.89773 1 0xffa90e
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 1.00 title 'spin', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
