# Written by syncscope. To draw it again: gnuplot apps-counter.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" apps-counter.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 474
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'apps-counter.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Shared counter' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'wait spin, placement cores, think_ns 400' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads, any servers included'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:9.96532]
set format y '%.10g'
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 4) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 4.55047 4.34857 4.68896 0 0
2 7.01245 6.63609 7.24531 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 4.52944 4.37026 4.67873 0 0
2 3.04499 2.448 3.9942 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 4.41331 4.27496 4.58357 0 0
2 5.00772 4.82353 5.37689 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 4.51172 4.33103 4.66702 0 0
2 7.3269 6.88632 7.53702 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
2 1.86406 1.73408 1.94357 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
1 4.56993 4.42931 4.69664 0 0
2 4.90738 4.64587 5.30184 0 0
END
$curve6 << END
# x, value, low, high, doubtful, in another regime
1 4.4798 4.14183 4.6346 0 0
2 3.61807 3.50292 3.93141 0 0
END
$curve7 << END
# x, value, low, high, doubtful, in another regime
1 4.45284 4.32029 4.58826 0 0
2 5.63603 5.21766 5.9069 0 0
END
$curve8 << END
# x, value, low, high, doubtful, in another regime
1 4.53977 4.39204 4.71339 0 0
2 8.63304 8.30459 8.89761 0 0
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
  $curve8 using (at($1, 8)):2:3:4 with yerrorbars lc '#aa4499' pt -1 notitle, \
  $curve8 using (at($1, 8)):($6 == 0 ? $2 : NaN) with linespoints lc '#aa4499' dt (4,3) lw 1.5 pt 7 ps 0.8 title 'faa', \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#aa4499' pt 6 ps 0.9 lw 1.3 notitle
unset output
