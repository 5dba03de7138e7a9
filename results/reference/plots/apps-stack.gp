# Written by syncscope. To draw it again: gnuplot apps-stack.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-stack.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 474
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-stack.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Stack' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, think_ns 400, mix alternate, fill 0' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads, any servers included'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:6.39551]
set format y '%.10g'
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 4) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 4.42325 4.30784 4.61847 0 0
2 5.49267 5.0394 5.71028 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 4.4465 4.31245 4.57517 0 0
2 2.06934 1.91447 2.17867 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 4.37022 4.24971 4.50481 0 0
2 3.43721 3.20614 3.54542 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 4.39545 4.25448 4.5474 0 0
2 5.32762 5.12122 5.50543 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
2 1.73877 1.6711 1.8758 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
1 4.46222 4.31075 4.6093 0 0
2 2.88298 2.77661 3.00172 0 0
END
$curve6 << END
# x, value, low, high, doubtful, in another regime
1 4.47052 4.33781 4.59694 0 0
2 2.85448 2.75792 3.01214 0 0
END
$curve7 << END
# x, value, low, high, doubtful, in another regime
1 4.39124 4.27273 4.54511 0 0
2 3.26931 3.12237 3.38549 0 0
END
$curve8 << END
# x, value, low, high, doubtful, in another regime
1 4.50787 4.2682 4.63188 0 0
2 4.75265 4.62441 4.96578 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 5 ps 0.8 title 'ttas', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 11 ps 0.8 title 'mcs', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#332288' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#332288' dt (14,4,3,4) lw 1.5 pt 5 ps 0.8 title 'server', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#332288' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#882255' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#882255' dt (4,3) lw 1.5 pt 5 ps 0.8 title 'flat-combining', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#882255' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve6 using (at($1, 6)):2:3:4 with yerrorbars lc '#44aa99' pt -1 notitle, \
  $curve6 using (at($1, 6)):($6 == 0 ? $2 : NaN) with linespoints lc '#44aa99' dt (4,3) lw 1.5 pt 9 ps 0.8 title 'cc-synch', \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#44aa99' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve7 using (at($1, 7)):2:3:4 with yerrorbars lc '#000000' pt -1 notitle, \
  $curve7 using (at($1, 7)):($6 == 0 ? $2 : NaN) with linespoints lc '#000000' dt (4,3) lw 1.5 pt 7 ps 0.8 title 'qd', \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#000000' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve8 using (at($1, 8)):2:3:4 with yerrorbars lc '#cc6677' pt -1 notitle, \
  $curve8 using (at($1, 8)):($6 == 0 ? $2 : NaN) with linespoints lc '#cc6677' dt (14,4,3,4) lw 1.5 pt 13 ps 0.8 title 'treiber', \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#cc6677' pt 12 ps 0.9 lw 1.3 notitle
unset output
