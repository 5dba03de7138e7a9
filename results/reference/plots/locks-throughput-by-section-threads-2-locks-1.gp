# Written by syncscope. To draw it again: gnuplot locks-throughput-by-section-threads-2-locks-1.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-by-section-threads-2-locks-1.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-by-section-threads-2-locks-1.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Leading locks by section length' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, locks 1, cs_lines 1, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.24:2.24]
set xtics font ',12' ('0' 0, '1000' 1, '20k' 2)
set xlabel offset 0, 0.7 'section (ns)'
set ylabel 'throughput (times the mutex)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:1.96553]
set format y '%.10g'
nudge = 0.036 # 0 draws every curve at its exact x
at(x, curve) = x + ((curve - 2.5) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
0 1.11761 1.06048 1.15602 0 0
1 1.69704 1.65263 1.75494 0 0
2 1.47403 1.43645 1.51105 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
0 1.16276 1.07573 1.25084 0 0
1 1.70147 1.6553 1.74579 0 0
2 1.47078 1.43318 1.50853 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
0 0.640531 0.595367 0.657611 0 0
1 1.70093 1.63791 1.74415 0 0
2 1.46036 1.42367 1.49865 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
0 0.654328 0.588763 0.705689 0 0
1 1.69629 1.65082 1.74536 0 0
2 1.47231 1.42691 1.51012 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
0 1 0.972331 1.0454 0 0
1 1 0.92895 1.0315 0 0
2 1 0.963081 1.0344 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
0 1.18215 1.1202 1.26363 0 0
1 1.66901 1.62475 1.71894 0 0
2 1.42479 1.38645 1.46369 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 7 ps 0.8 title 'tas', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 5 ps 0.8 title 'ttas', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#a96b59' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#a96b59' dt (9,4) lw 1.5 pt 7 ps 0.8 title 'clh', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#a96b59' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#b9ac70' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#b9ac70' dt (9,4) lw 1.5 pt 9 ps 0.8 title 'hticket', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#b9ac70' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle
unset output
