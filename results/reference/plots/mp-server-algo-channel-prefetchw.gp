# Written by syncscope. To draw it again: gnuplot mp-server-algo-channel-prefetchw.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-server-algo-channel-prefetchw.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-server-algo-channel-prefetchw.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'One server and its clients' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'algo channel-prefetchw, work_ns 0, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.6:1.6]
set xtics ('oneway' 0, 'roundtrip' 1) scale 0
set xlabel offset 0, 0.7 'threads (the server and its clients): 2'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:4.60612]
set format y '%.10g'
$bars << END
# x, value, low, high, doubtful, series
0 3.79567 3.66584 4.11261 0 0
1 2.35132 2.26083 2.56576 0 1
END
set boxwidth 0.7392 absolute
plot \
  $bars using 1:($6 == 0 && $5 == 0 ? $2 : NaN) with boxes lc '#3f90da' fill solid title '', \
  $bars using 1:($6 == 0 && $5 == 1 ? $2 : NaN) with boxes lc '#3f90da' lw 1.5 fill empty notitle, \
  $bars using 1:($6 == 1 && $5 == 0 ? $2 : NaN) with boxes lc '#ffa90e' fill solid title '', \
  $bars using 1:($6 == 1 && $5 == 1 ? $2 : NaN) with boxes lc '#ffa90e' lw 1.5 fill empty notitle, \
  $bars using 1:4:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels offset 0, 0.6 font ',11' notitle, \
  $bars using 1:2:3:4 with yerrorbars lc '#1c1c1c' pt -1 notitle
unset output
