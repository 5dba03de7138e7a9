# Written by syncscope. To draw it again: gnuplot locks-throughput-by-section-threads-8-locks-1.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-by-section-threads-8-locks-1.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-by-section-threads-8-locks-1.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Leading locks by section length' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 8, locks 1, cs_lines 1, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.24:2.24]
set xtics font ',12' ('0' 0, '1000' 1, '20k' 2)
set object rectangle from graph 0, graph 0 to graph 1, graph 1 behind fillcolor '#f3efe6' fillstyle solid noborder
set xlabel offset 0, 0.7 'section (ns) (shaded: more threads than CPUs)'
set ylabel 'throughput (times the mutex)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:1.99166]
set format y '%.10g'
nudge = 0.036 # 0 draws every curve at its exact x
at(x, curve) = x + ((curve - 1.5) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
0 1 0.941441 1.03911 1 0
1 1 0.939096 1.08844 1 0
2 1 0.974848 1.02556 1 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
0 1.08832 1.00954 1.14806 1 0
1 1.53875 1.49172 1.58413 1 0
2 1.38486 1.34728 1.42031 1 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
0 1.73192 1.68588 1.77827 1 0
1 1.26231 1.21185 1.29593 1 0
2 1.00015 0.929258 1.0256 1 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
0 1.14004 1.0654 1.27554 1 0
1 1.36657 1.30698 1.40212 1 0
2 1.38198 1.33098 1.43006 1 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 13 ps 0.8 title 'nsync', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 11 ps 0.8 title 'tbb', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 10 ps 0.9 lw 1.3 notitle
unset output
