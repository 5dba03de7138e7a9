# Written by syncscope. To draw it again: gnuplot locks-rw-reads-50.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-rw-reads-50.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-rw-reads-50.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Readers-writer locks' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'reads 50, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:10.603]
set format y '%.10g'
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 2) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 9.03209 8.72084 9.34991 0 0
2 2.43745 2.23835 2.6675 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 8.98351 8.65838 9.24051 0 0
2 3.27433 3.14518 3.41573 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 9.01368 8.77508 9.29599 0 0
2 3.68588 3.46452 3.91759 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 9.1936 8.80461 9.46693 0 0
2 5.32824 5.14056 5.63242 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
1 9.20436 8.85333 9.43647 0 0
2 4.04475 3.91036 4.47548 0 0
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
