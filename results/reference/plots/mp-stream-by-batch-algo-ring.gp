# Written by syncscope. To draw it again: gnuplot mp-stream-by-batch-algo-ring.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-stream-by-batch-algo-ring.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-stream-by-batch-algo-ring.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Streams by batch' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'algo ring' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.5140569133:497.9993331]
set xtics font ',12' ('1' 1, '256' 256)
set xlabel offset 0, 0.7 'messages published at a time'
set ylabel 'throughput (Mops/s)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:128.555]
set format y '%.10g'
nudge = 0.0998132 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 0) * nudge)
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 19.5051 18.356 21.2436 0 0
256 109.654 101.21 114.781 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 11 ps 0.8 title 'same-node', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 10 ps 0.9 lw 1.3 notitle
unset output
