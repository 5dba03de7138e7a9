# Written by syncscope. To draw it again: gnuplot apps-list-spread.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-list-spread.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 474
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-list-spread.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'List fairness' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, structure list, preset small, reads 50, skew 0' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads, any servers included'
set ylabel 'spread'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:1.15621]
set format y '%.10g'
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 4) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.01396 1.01396 1.01396 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.01584 1.01584 1.01584 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.00303 1.00303 1.00303 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.03233 1.03233 1.03233 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.01108 1.01108 1.01108 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
2 0.999975 0.999975 0.999975 0 0
END
$curve6 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.02989 1.02989 1.02989 0 0
END
$curve7 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.01886 1.01886 1.01886 0 0
END
$curve8 << END
# x, value, low, high, doubtful, in another regime
1 0.999998 0.999998 0.999998 0 0
2 1.01062 1.01062 1.01062 0 0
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
  $curve6 using (at($1, 6)):2:3:4 with yerrorbars lc '#882255' pt -1 notitle, \
  $curve6 using (at($1, 6)):($6 == 0 ? $2 : NaN) with linespoints lc '#882255' dt (4,3) lw 1.5 pt 5 ps 0.8 title 'flat-combining', \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#882255' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve7 using (at($1, 7)):2:3:4 with yerrorbars lc '#44aa99' pt -1 notitle, \
  $curve7 using (at($1, 7)):($6 == 0 ? $2 : NaN) with linespoints lc '#44aa99' dt (4,3) lw 1.5 pt 9 ps 0.8 title 'cc-synch', \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#44aa99' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve8 using (at($1, 8)):2:3:4 with yerrorbars lc '#000000' pt -1 notitle, \
  $curve8 using (at($1, 8)):($6 == 0 ? $2 : NaN) with linespoints lc '#000000' dt (4,3) lw 1.5 pt 7 ps 0.8 title 'qd', \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#000000' pt 6 ps 0.9 lw 1.3 notitle
unset output
