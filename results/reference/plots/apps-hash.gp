# Written by syncscope. To draw it again: gnuplot apps-hash.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-hash.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 474
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-hash.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Hash table' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, structure table, preset high-short, reads 80, skew 0' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads, any servers included'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:71.4572]
set format y '%.10g'
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 4.5) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 41.3343 39.5517 43.1658 0 0
2 20.0501 18.811 21.1378 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 40.4472 38.4581 41.7826 0 0
2 19.2717 18.1914 19.811 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 38.8988 36.7599 40.4218 0 0
2 16.4756 15.1889 17.1065 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 36.4137 34.8817 37.5475 0 0
2 12.5178 11.8571 12.9035 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
1 40.5009 38.3829 41.7652 0 0
2 19.2253 18.6279 19.9301 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
2 1.61513 1.50004 1.76964 0 0
END
$curve6 << END
# x, value, low, high, doubtful, in another regime
1 36.3709 34.9161 37.7695 0 0
2 12.4009 11.8552 12.9277 0 0
END
$curve7 << END
# x, value, low, high, doubtful, in another regime
1 50.8591 47.4837 52.5959 0 0
2 20.9989 19.9891 21.5416 0 0
END
$curve8 << END
# x, value, low, high, doubtful, in another regime
1 53.6696 50.8784 55.3379 0 0
2 31.1155 30.2404 31.9903 0 0
END
$curve9 << END
# x, value, low, high, doubtful, in another regime
1 61.2107 59.3458 63.8011 0 0
2 37.4327 36.2624 38.5167 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 7 ps 0.8 title 'tas', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 9 ps 0.8 title 'ticket', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 11 ps 0.8 title 'mcs', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#332288' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#332288' dt (14,4,3,4) lw 1.5 pt 5 ps 0.8 title 'server', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#332288' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve6 using (at($1, 6)):2:3:4 with yerrorbars lc '#44aa99' pt -1 notitle, \
  $curve6 using (at($1, 6)):($6 == 0 ? $2 : NaN) with linespoints lc '#44aa99' dt (4,3) lw 1.5 pt 9 ps 0.8 title 'cc-synch', \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#44aa99' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve7 using (at($1, 7)):2:3:4 with yerrorbars lc '#ddcc77' pt -1 notitle, \
  $curve7 using (at($1, 7)):($6 == 0 ? $2 : NaN) with linespoints lc '#ddcc77' dt (14,4,3,4) lw 1.5 pt 7 ps 0.8 title 'ck-ht', \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#ddcc77' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve8 using (at($1, 8)):2:3:4 with yerrorbars lc '#88ccee' pt -1 notitle, \
  $curve8 using (at($1, 8)):($6 == 0 ? $2 : NaN) with linespoints lc '#88ccee' dt (14,4,3,4) lw 1.5 pt 5 ps 0.8 title 'urcu', \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#88ccee' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve9 using (at($1, 9)):2:3:4 with yerrorbars lc '#999933' pt -1 notitle, \
  $curve9 using (at($1, 9)):($6 == 0 ? $2 : NaN) with linespoints lc '#999933' dt (4,3) lw 1.5 pt 11 ps 0.8 title 'optimistic', \
  $curve9 using (at($1, 9)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve9 using (at($1, 9)):($5 == 1 ? $2 : NaN) with points lc '#999933' pt 10 ps 0.9 lw 1.3 notitle
unset output
