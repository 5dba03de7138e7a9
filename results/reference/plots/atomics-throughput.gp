# Written by syncscope. To draw it again: gnuplot atomics-throughput.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" atomics-throughput.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 456
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'atomics-throughput.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Atomic operations on one line' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'think auto, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.9201876506:2.173469725]
set xtics font ',12' ('1' 1, '2' 2)
set xlabel offset 0, 0.7 'threads'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [5.21826:289.861]
set format y '%.10g'
set logscale y
set ytics (1, 2, 5, 10, 20, 50, 100, 200, 500)
nudge = 0.0124766 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 2) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 174.155 163.879 179.964 0 0
2 7.21474 6.98449 7.57641 0 0
END
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 175.199 167.52 180.868 0 0
2 7.28066 6.93944 7.66856 0 0
END
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 173.68 168.124 181.163 0 0
2 7.21066 6.63493 7.68794 0 0
END
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 174.816 168.019 180.574 0 0
2 7.23458 6.74724 7.44657 0 0
END
$curve4 << END
# x, value, low, high, doubtful, in another regime
1 173.257 168.028 178.704 0 0
2 6.52282 6.23881 6.88572 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 7 ps 0.8 title 'cas', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 6 ps 0.9 lw 1.3 notitle, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 5 ps 0.8 title 'tas', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 4 ps 0.9 lw 1.3 notitle, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 9 ps 0.8 title 'fai', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 8 ps 0.9 lw 1.3 notitle, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#94a4a2' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#94a4a2' dt solid lw 1.5 pt 13 ps 0.8 title 'swap', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#94a4a2' pt 12 ps 0.9 lw 1.3 notitle, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 11 ps 0.8 title 'cas-fai', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 10 ps 0.9 lw 1.3 notitle
unset output
