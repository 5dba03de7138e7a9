# Written by syncscope. To draw it again: gnuplot ccbench-latency-op-store.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" ccbench-latency-op-store.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'ccbench-latency-op-store.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Latency by state and distance' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'op store' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.6:4.6]
set xtics ('M' 0, 'O'."\n".'sharers 2'."\n".'own_copy' 1, 'E' 2, 'S'."\n".'sharers 2'."\n".'own_copy' 3, 'I' 4) scale 0
set xlabel offset 0, 0.7 ' '."\n".' '."\n".'state of the line'
set ylabel 'latency (ns)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:203.309]
set format y '%.10g'
$bars << END
# x, value, low, high, doubtful, series
-0.21 22.9362 22.1778 23.8249 0 0
0.21 166.091 161.761 171.291 0 4
1 163.718 157.594 169.598 0 0
1.79 21.9143 21.2298 22.5881 0 0
2.21 165.334 161.04 170.419 0 4
2.79 175.262 169.683 179.952 0 0
3.21 175.006 169.797 181.526 0 4
3.79 150.282 146.208 154.583 0 0
4.21 164.113 159.428 170.294 0 4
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
