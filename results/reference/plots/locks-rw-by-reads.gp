# Written by syncscope. To draw it again: gnuplot locks-rw-by-reads.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-rw-by-reads.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-rw-by-reads.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Readers-writer locks by share of reads' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.36:3.36]
set xtics font ',12' ('50' 0, '90' 1, '99' 2, '100' 3)
set xlabel offset 0, 0.7 'reads (%)'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:21.6264]
set format y '%.10g'
nudge = 0.054 # 0 draws every curve at its exact x
at(x, curve) = x + ((curve - 2) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
0 2.43745 2.23835 2.6675 0 0
1 8.39643 7.90036 8.88845 0 0
2 16.9073 16.3796 17.4458 0 0
3 18.6994 17.9438 19.1885 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
0 3.27433 3.14518 3.41573 0 0
1 9.40625 9.05208 10.2117 0 0
2 17.4992 16.6279 18.1789 0 0
3 18.6518 18.0233 19.1793 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
0 3.68588 3.46452 3.91759 0 0
1 4.70219 4.22838 5.94825 0 0
2 8.62275 8.30421 9.36238 0 0
3 9.42398 8.68123 10.146 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
0 5.32824 5.14056 5.63242 0 0
1 8.17935 7.69332 8.75166 0 0
2 9.20128 8.89498 10.3092 0 0
3 9.45853 8.84764 10.248 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
0 4.04475 3.91036 4.47548 0 0
1 10.6818 10.2658 11.152 0 0
2 17.5145 15.9501 18.3028 0 0
3 18.7601 18.0252 19.3093 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 9 ps 0.8 title 'rw', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 13 ps 0.8 title 'mr-qd', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 11 ps 0.8 title 'pthread-rw', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 5 ps 0.8 title 'ck-rw', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#a96b59' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#a96b59' dt (9,4) lw 1.5 pt 9 ps 0.8 title 'ck-brlock', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#a96b59' pt 8 ps 0.9 lw 1.3 notitle
unset output
