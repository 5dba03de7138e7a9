# Written by syncscope. To draw it again: gnuplot mp-delegation-by-section.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-delegation-by-section.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-delegation-by-section.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Delegation against locks by section length' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, cs_lines 1, cs_loops 0, calls wait, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.24:2.24]
set xtics font ',12' ('0' 0, '1000' 1, '20k' 2)
set xlabel offset 0, 0.7 'section (ns)'
set ylabel 'throughput (times the mutex)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:2.13811]
set format y '%.10g'
nudge = 0.036 # 0 draws every curve at its exact x
at(x, curve) = x + ((curve - 3) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
0 0.691512 0.641391 0.739272 0 0
1 1.84782 1.77933 1.90666 0 0
2 1.48223 1.43798 1.52133 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
0 1 0.961935 1.02702 0 0
1 1 0.881925 1.05814 0 0
2 1 0.965275 1.0322 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
0 1.2597 1.20718 1.32891 0 0
1 1.76893 1.67463 1.82885 0 0
2 1.41809 1.37925 1.46064 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
0 0.699433 0.576558 0.757581 0 0
1 1.85348 1.77038 1.90632 0 0
2 1.48001 1.43539 1.52286 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
0 0.639927 0.604575 0.669064 0 0
1 1.83409 1.77939 1.88358 0 0
2 1.47615 1.43307 1.52287 0 0
END
$curve5 << END
# x, value, low, high, doubtful, in another regime
0 1.2578 1.20516 1.30421 0 0
1 1.67024 1.62023 1.71555 0 0
2 1.20308 1.16923 1.23432 0 0
END
$curve6 << END
# x, value, low, high, doubtful, in another regime
0 0.621497 0.594106 0.742123 0 0
1 1.85623 1.76516 1.90903 0 0
2 1.46908 1.42866 1.51455 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 9 ps 0.8 title 'ticket', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#332288' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#332288' dt (14,4,3,4) lw 1.5 pt 7 ps 0.8 title 'cohort', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#332288' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#999933' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#999933' dt (4,3) lw 1.5 pt 13 ps 0.8 title 'h-synch', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#999933' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#aa4499' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#aa4499' dt (4,3) lw 1.5 pt 11 ps 0.8 title 'oyama', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#aa4499' pt 10 ps 0.9 lw 1.3 notitle, \
  $curve6 using (at($1, 6)):2:3:4 with yerrorbars lc '#94a4a2' pt -1 notitle, \
  $curve6 using (at($1, 6)):($6 == 0 ? $2 : NaN) with linespoints lc '#94a4a2' dt solid lw 1.5 pt 7 ps 0.8 title 'hqd', \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#94a4a2' pt 6 ps 0.9 lw 1.3 notitle
unset output
