# Written by syncscope. To draw it again: gnuplot locks-throughput-by-section-threads-2-locks-512.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-by-section-threads-2-locks-512.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-by-section-threads-2-locks-512.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Leading locks by section length' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, locks 512, cs_lines 1, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.24:2.24]
set xtics font ',12' ('0' 0, '1000' 1, '20k' 2)
set xlabel offset 0, 0.7 'section (ns)'
set ylabel 'throughput (times the mutex)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:1.19101]
set format y '%.10g'
nudge = 0.036 # 0 draws every curve at its exact x
at(x, curve) = x + ((curve - 2.5) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
0 1.02267 0.990879 1.04975 0 0
1 1.02185 0.992981 1.05066 0 0
2 1.0105 0.98493 1.03735 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
0 1.0268 0.993409 1.05735 0 0
1 1.02938 0.99207 1.05696 0 0
2 1.00198 0.974549 1.03052 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
0 1.01587 0.984506 1.04964 0 0
1 1.01738 0.985659 1.04585 0 0
2 1.01161 0.977654 1.03798 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
0 1 0.972923 1.02678 0 0
1 1 0.969311 1.02769 0 0
2 1 0.974783 1.02723 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
0 1.02099 0.993151 1.05219 0 0
1 1.02977 0.996305 1.05588 0 0
2 1.00374 0.976912 1.02998 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
0 1.02924 1.00071 1.0634 0 0
1 1.02496 0.993639 1.05622 0 0
2 1.00939 0.9839 1.03507 0 0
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
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 9 ps 0.8 title 'ticket', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#44aa99' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#44aa99' dt (4,3) lw 1.5 pt 5 ps 0.8 title 'ck-fas', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#44aa99' pt 4 ps 0.9 lw 1.3 notitle
unset output
