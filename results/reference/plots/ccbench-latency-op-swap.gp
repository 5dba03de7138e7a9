# Written by syncscope. To draw it again: gnuplot ccbench-latency-op-swap.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" ccbench-latency-op-swap.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'ccbench-latency-op-swap.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Latency by state and distance' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'op swap' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.6:4.6]
set xtics ('M' 0, 'O'."\n".'sharers 2'."\n".'own_copy' 1, 'E' 2, 'S'."\n".'sharers 2'."\n".'own_copy' 3, 'I' 4) scale 0
set xlabel offset 0, 0.7 ' '."\n".' '."\n".'state of the line'
set ylabel 'latency (ns)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:353.171]
set format y '%.10g'
$bars << END
# x, value, low, high, doubtful, series
-0.21 5.49269 5.33023 5.65351 0 0
0.21 147.675 143.438 152.828 0 4
1 307.619 298.329 315.331 0 0
1.79 5.49789 5.33833 5.65732 0 0
2.21 286.331 278.185 296.228 0 4
2.79 162.594 157.716 166.85 0 0
3.21 164.438 159.662 169.204 0 4
3.79 132.637 128.544 136.093 0 0
4.21 144.54 140.78 149.057 0 4
END
set boxwidth 0.3696 absolute
plot \
  $bars using 1:($6 == 0 && $5 == 0 ? $2 : NaN) with boxes lc '#3f90da' fill solid title 'local', \
  $bars using 1:($6 == 0 && $5 == 1 ? $2 : NaN) with boxes lc '#3f90da' lw 1.5 fill empty notitle, \
  $bars using 1:($6 == 4 && $5 == 0 ? $2 : NaN) with boxes lc '#832db6' fill solid title 'same-node', \
  $bars using 1:($6 == 4 && $5 == 1 ? $2 : NaN) with boxes lc '#832db6' lw 1.5 fill empty notitle, \
  $bars using 1:4:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels offset 0, 0.6 font ',11' notitle, \
  $bars using 1:2:3:4 with yerrorbars lc '#1c1c1c' pt -1 notitle
unset output
