# Written by syncscope. To draw it again: gnuplot ccbench-instructions.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" ccbench-instructions.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'ccbench-instructions.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Cost of single instructions' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set xrange [-0.6:7.6]
set xtics ('fence' 0, 'lfence' 1, 'sfence' 2, 'mfence' 3, 'pause' 4, 'ticks' 5, 'ticks_ordered' 6, 'clock_gettime' 7) scale 0 rotate by 40 right font ',11'
set ylabel 'time (ns)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:31.457]
set format y '%.10g'
$bars << END
# x, value, low, high, doubtful, series
0 5.87544 5.63175 6.05404 0 0
1 4.46288 4.29067 4.75545 0 0
2 0.287382 0.279028 0.30329 0 0
3 22.9448 22.2322 23.5545 0 0
4 19.0147 18.4971 19.948 0 0
5 11.1652 10.6361 11.7567 0 0
6 22.6937 21.4233 23.4697 0 0
7 26.5517 25.5441 28.0866 0 0
END
set boxwidth 0.7392 absolute
plot \
  $bars using 1:($6 == 0 && $5 == 0 ? $2 : NaN) with boxes lc '#3f90da' fill solid title '', \
  $bars using 1:($6 == 0 && $5 == 1 ? $2 : NaN) with boxes lc '#3f90da' lw 1.5 fill empty notitle, \
  $bars using 1:4:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels offset 0, 0.6 font ',11' notitle, \
  $bars using 1:2:3:4 with yerrorbars lc '#1c1c1c' pt -1 notitle
unset output
