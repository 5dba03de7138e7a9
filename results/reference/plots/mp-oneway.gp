# Written by syncscope. To draw it again: gnuplot mp-oneway.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-oneway.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 210
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-oneway.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'One-way message by distance' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set lmargin at screen 0.194
set key maxcolumns 4
set xlabel 'time a message (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:555.107]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [1.5:-0.5]
set ytics scale 0 font ',12' ('channel' 0, 'channel-prefetchw' 1)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
0 461.601 429.939 495.631 0 0xa96b59
1 257.434 238.138 272.588 0 0xe76300
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 1.00 title 'same-node', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
