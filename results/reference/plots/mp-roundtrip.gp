# Written by syncscope. To draw it again: gnuplot mp-roundtrip.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-roundtrip.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 370
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-roundtrip.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Round trip by distance' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set lmargin at screen 0.203
set key maxcolumns 4
set xlabel 'round trip (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:725.519]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [9.5:-0.5]
set ytics scale 0 font ',12' ('pingpong' 0, 'pingpong-prefetchw' 1, 'channel' 2, 'channel-prefetchw' 3, 'slot' 4, 'server' 5, 'mpsc' 6, 'inlet' 7, 'dnc-inlet' 8, 'rcl' 9)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
0 491.56 467.151 566.808 0 0x94a4a2
1 265.976 243.834 277.682 0 0x832db6
2 479.836 444.55 508.391 0 0xa96b59
3 413.926 389.988 426.858 0 0xe76300
4 255.174 244.247 273.312 0 0xb9ac70
5 264.648 246.838 275.457 0 0x332288
6 526.53 442.752 647.785 0 0xcc6677
7 512.202 435.978 570.307 0 0x117733
8 442.756 427.303 463.652 0 0xddcc77
9 468.64 440.611 491.173 0 0x88ccee
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 1.00 title 'same-node', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.264):($1+0.264):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
