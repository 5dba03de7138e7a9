# Written by syncscope. To draw it again: gnuplot locks-throughput-by-locks.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-by-locks.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 1028
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-by-locks.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock throughput by number of locks' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'threads 2, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set logscale x
set xrange [0.4730288234:1082.386474]
set xtics font ',10' offset 0, 0.5 ('1' 1, '4' 4, '32' 32, '512' 512)
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0:17.5106]
set format y '%.10g'
set ytics 5
set ytics font ',10' offset 0.5, 0
set label 'number of locks (grey: all the others)' at screen 0.54, screen 0 center offset 0, 0.8
set label 'throughput (Mops/s)' at screen 0, screen 0.48 center rotate by 90 offset 1.1, 0
$all << END
1 6.00423
4 13.4753
32 14.6943
512 15.0357

1 6.24678
4 13.6289
32 14.617
512 15.0964

1 3.69547
4 13.4056
32 14.4457
512 14.9358

1 3.58586
4 7.02548
32 9.08883
512 9.63669

1 2.44659
4 12.4932
32 14.3063
512 14.6756

1 3.44117
4 7.46804
32 9.24272
512 9.69192

1 3.24862
4 7.30475
32 9.08064
512 9.02262

1 3.51529
4 13.2665
32 14.6166
512 14.534

1 5.37237
4 11.4836
32 14.1134
512 14.7024

1 6.35093
4 13.3991
32 14.637
512 15.011

1 3.8439
4 13.1592
32 14.3733
512 14.082

1 3.94529
4 13.4047
32 14.3918
512 14.0387

1 3.32765
4 8.95283
32 9.79518
512 10.3064

1 2.05875
4 5.68222
32 8.1385
512 8.80236

1 3.52719
4 13.3367
32 14.4218
512 15.0178

1 2.71029
4 13.3161
32 14.7232
512 14.9745

1 6.21239
512 15.1323

1 3.19671
512 14.7606

1 2.5176
512 8.02769

1 2.54422
512 14.8215

1 2.16771
512 9.71325

1 4.07659
512 14.7424

1 5.73739
512 14.7135

1 4.03804
512 14.6659

1 5.75179
512 14.6808

END
at(x, curve) = x
unset key
set multiplot
$curve0 << END
# x, value, low, high, doubtful, in another regime
1 6.00423 5.69728 6.21059 0 0
4 13.4753 12.8583 14.1321 0 0
32 14.6943 14.1131 15.148 0 0
512 15.0357 14.5683 15.4339 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 936.0/1028
set bmargin at screen 846.0/1028
set label 'tas' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 7 ps 0.8 title 'tas', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 6 ps 0.9 lw 1.3 notitle
unset label
$curve1 << END
# x, value, low, high, doubtful, in another regime
1 6.24678 5.7792 6.72 0 0
4 13.6289 13.2011 14.224 0 0
32 14.617 14.1529 15.0821 0 0
512 15.0964 14.6055 15.5456 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 936.0/1028
set bmargin at screen 846.0/1028
set label 'ttas' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve1 using (at($1, 1)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve1 using (at($1, 1)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 5 ps 0.8 title 'ttas', \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve1 using (at($1, 1)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve2 << END
# x, value, low, high, doubtful, in another regime
1 3.69547 3.41223 3.96184 0 0
4 13.4056 13.0317 13.947 0 0
32 14.4457 13.9249 15.3508 0 0
512 14.9358 14.4746 15.4323 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 936.0/1028
set bmargin at screen 846.0/1028
set label 'ticket' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve2 using (at($1, 2)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve2 using (at($1, 2)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 9 ps 0.8 title 'ticket', \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve2 using (at($1, 2)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 8 ps 0.9 lw 1.3 notitle
unset label
$curve3 << END
# x, value, low, high, doubtful, in another regime
1 3.58586 3.42543 4.03067 0 0
4 7.02548 6.70718 7.34169 0 0
32 9.08883 8.77226 9.54612 0 0
512 9.63669 9.37751 9.9619 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 936.0/1028
set bmargin at screen 846.0/1028
set label 'array' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve3 using (at($1, 3)):2:3:4 with yerrorbars lc '#94a4a2' pt -1 notitle, \
  $curve3 using (at($1, 3)):($6 == 0 ? $2 : NaN) with linespoints lc '#94a4a2' dt solid lw 1.5 pt 13 ps 0.8 title 'array', \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve3 using (at($1, 3)):($5 == 1 ? $2 : NaN) with points lc '#94a4a2' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve4 << END
# x, value, low, high, doubtful, in another regime
1 2.44659 2.30605 2.6053 0 0
4 12.4932 12.0817 13.4173 0 0
32 14.3063 13.906 14.8051 0 0
512 14.6756 14.256 15.1232 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 804.0/1028
set bmargin at screen 714.0/1028
set label 'mcs' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve4 using (at($1, 4)):2:3:4 with yerrorbars lc '#832db6' pt -1 notitle, \
  $curve4 using (at($1, 4)):($6 == 0 ? $2 : NaN) with linespoints lc '#832db6' dt solid lw 1.5 pt 11 ps 0.8 title 'mcs', \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve4 using (at($1, 4)):($5 == 1 ? $2 : NaN) with points lc '#832db6' pt 10 ps 0.9 lw 1.3 notitle
unset label
$curve5 << END
# x, value, low, high, doubtful, in another regime
1 3.44117 3.19853 3.53293 0 0
4 7.46804 7.13532 7.79709 0 0
32 9.24272 8.9125 9.59937 0 0
512 9.69192 9.42632 9.96647 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 804.0/1028
set bmargin at screen 714.0/1028
set label 'clh' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve5 using (at($1, 5)):2:3:4 with yerrorbars lc '#a96b59' pt -1 notitle, \
  $curve5 using (at($1, 5)):($6 == 0 ? $2 : NaN) with linespoints lc '#a96b59' dt (9,4) lw 1.5 pt 7 ps 0.8 title 'clh', \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve5 using (at($1, 5)):($5 == 1 ? $2 : NaN) with points lc '#a96b59' pt 6 ps 0.9 lw 1.3 notitle
unset label
$curve6 << END
# x, value, low, high, doubtful, in another regime
1 3.24862 3.09533 3.50298 0 0
4 7.30475 6.99493 7.58604 0 0
32 9.08064 8.78616 9.36033 0 0
512 9.02262 8.75384 9.30414 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 804.0/1028
set bmargin at screen 714.0/1028
set label 'hclh' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve6 using (at($1, 6)):2:3:4 with yerrorbars lc '#e76300' pt -1 notitle, \
  $curve6 using (at($1, 6)):($6 == 0 ? $2 : NaN) with linespoints lc '#e76300' dt (9,4) lw 1.5 pt 5 ps 0.8 title 'hclh', \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve6 using (at($1, 6)):($5 == 1 ? $2 : NaN) with points lc '#e76300' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve7 << END
# x, value, low, high, doubtful, in another regime
1 3.51529 3.16305 3.79122 0 0
4 13.2665 12.8324 13.6631 0 0
32 14.6166 14.1442 15.0948 0 0
512 14.534 14.0906 14.9309 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 804.0/1028
set bmargin at screen 714.0/1028
set label 'hticket' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve7 using (at($1, 7)):2:3:4 with yerrorbars lc '#b9ac70' pt -1 notitle, \
  $curve7 using (at($1, 7)):($6 == 0 ? $2 : NaN) with linespoints lc '#b9ac70' dt (9,4) lw 1.5 pt 9 ps 0.8 title 'hticket', \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve7 using (at($1, 7)):($5 == 1 ? $2 : NaN) with points lc '#b9ac70' pt 8 ps 0.9 lw 1.3 notitle
unset label
$curve8 << END
# x, value, low, high, doubtful, in another regime
1 5.37237 5.22372 5.61625 0 0
4 11.4836 10.6114 12.7692 0 0
32 14.1134 13.3269 14.735 0 0
512 14.7024 14.3043 15.0961 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 672.0/1028
set bmargin at screen 582.0/1028
set label 'mutex' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve8 using (at($1, 8)):2:3:4 with yerrorbars lc '#717581' pt -1 notitle, \
  $curve8 using (at($1, 8)):($6 == 0 ? $2 : NaN) with linespoints lc '#717581' dt (9,4) lw 1.5 pt 13 ps 0.8 title 'mutex', \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve8 using (at($1, 8)):($5 == 1 ? $2 : NaN) with points lc '#717581' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve9 << END
# x, value, low, high, doubtful, in another regime
1 6.35093 6.01812 6.78867 0 0
4 13.3991 12.7387 13.9438 0 0
32 14.637 14.1639 15.1183 0 0
512 15.011 14.6017 15.4697 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 672.0/1028
set bmargin at screen 582.0/1028
set label 'adaptive' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve9 using (at($1, 9)):2:3:4 with yerrorbars lc '#92dadd' pt -1 notitle, \
  $curve9 using (at($1, 9)):($6 == 0 ? $2 : NaN) with linespoints lc '#92dadd' dt (9,4) lw 1.5 pt 11 ps 0.8 title 'adaptive', \
  $curve9 using (at($1, 9)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve9 using (at($1, 9)):($5 == 1 ? $2 : NaN) with points lc '#92dadd' pt 10 ps 0.9 lw 1.3 notitle
unset label
$curve10 << END
# x, value, low, high, doubtful, in another regime
1 3.8439 3.40625 3.98925 0 0
4 13.1592 12.4157 13.7981 0 0
32 14.3733 13.7062 14.8452 0 0
512 14.082 13.6994 14.5681 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 672.0/1028
set bmargin at screen 582.0/1028
set label 'cohort' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve10 using (at($1, 10)):2:3:4 with yerrorbars lc '#332288' pt -1 notitle, \
  $curve10 using (at($1, 10)):($6 == 0 ? $2 : NaN) with linespoints lc '#332288' dt (14,4,3,4) lw 1.5 pt 7 ps 0.8 title 'cohort', \
  $curve10 using (at($1, 10)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve10 using (at($1, 10)):($5 == 1 ? $2 : NaN) with points lc '#332288' pt 6 ps 0.9 lw 1.3 notitle
unset label
$curve11 << END
# x, value, low, high, doubtful, in another regime
1 3.94529 3.55454 4.15636 0 0
4 13.4047 12.5273 13.751 0 0
32 14.3918 13.7726 14.7885 0 0
512 14.0387 13.634 14.4718 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 672.0/1028
set bmargin at screen 582.0/1028
set label 'cohort-unfair' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve11 using (at($1, 11)):2:3:4 with yerrorbars lc '#cc6677' pt -1 notitle, \
  $curve11 using (at($1, 11)):($6 == 0 ? $2 : NaN) with linespoints lc '#cc6677' dt (14,4,3,4) lw 1.5 pt 5 ps 0.8 title 'cohort-unfair', \
  $curve11 using (at($1, 11)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve11 using (at($1, 11)):($5 == 1 ? $2 : NaN) with points lc '#cc6677' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve12 << END
# x, value, low, high, doubtful, in another regime
1 3.32765 3.16384 3.4781 0 0
4 8.95283 8.60619 9.56483 0 0
32 9.79518 9.50229 10.1014 0 0
512 10.3064 9.99473 10.7601 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 540.0/1028
set bmargin at screen 450.0/1028
set label 'hmcs' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve12 using (at($1, 12)):2:3:4 with yerrorbars lc '#117733' pt -1 notitle, \
  $curve12 using (at($1, 12)):($6 == 0 ? $2 : NaN) with linespoints lc '#117733' dt (14,4,3,4) lw 1.5 pt 9 ps 0.8 title 'hmcs', \
  $curve12 using (at($1, 12)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve12 using (at($1, 12)):($5 == 1 ? $2 : NaN) with points lc '#117733' pt 8 ps 0.9 lw 1.3 notitle
unset label
$curve13 << END
# x, value, low, high, doubtful, in another regime
1 2.05875 1.9723 2.14775 0 0
4 5.68222 5.3147 5.90633 0 0
32 8.1385 7.82153 8.37952 0 0
512 8.80236 8.53317 9.04193 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 540.0/1028
set bmargin at screen 450.0/1028
set label 'mcs-tp' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve13 using (at($1, 13)):2:3:4 with yerrorbars lc '#ddcc77' pt -1 notitle, \
  $curve13 using (at($1, 13)):($6 == 0 ? $2 : NaN) with linespoints lc '#ddcc77' dt (14,4,3,4) lw 1.5 pt 13 ps 0.8 title 'mcs-tp', \
  $curve13 using (at($1, 13)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve13 using (at($1, 13)):($5 == 1 ? $2 : NaN) with points lc '#ddcc77' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve14 << END
# x, value, low, high, doubtful, in another regime
1 3.52719 3.19524 3.93459 0 0
4 13.3367 12.7501 13.9645 0 0
32 14.4218 13.9743 15.0633 0 0
512 15.0178 14.6173 15.42 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 540.0/1028
set bmargin at screen 450.0/1028
set label 'ticket-plain' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve14 using (at($1, 14)):2:3:4 with yerrorbars lc '#88ccee' pt -1 notitle, \
  $curve14 using (at($1, 14)):($6 == 0 ? $2 : NaN) with linespoints lc '#88ccee' dt (14,4,3,4) lw 1.5 pt 11 ps 0.8 title 'ticket-plain', \
  $curve14 using (at($1, 14)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve14 using (at($1, 14)):($5 == 1 ? $2 : NaN) with points lc '#88ccee' pt 10 ps 0.9 lw 1.3 notitle
unset label
$curve15 << END
# x, value, low, high, doubtful, in another regime
1 2.71029 2.47139 2.87464 0 0
4 13.3161 12.8167 13.7342 0 0
32 14.7232 13.9537 15.1158 0 0
512 14.9745 14.5515 15.4009 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 540.0/1028
set bmargin at screen 450.0/1028
set label 'ticket-prefetchw' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve15 using (at($1, 15)):2:3:4 with yerrorbars lc '#882255' pt -1 notitle, \
  $curve15 using (at($1, 15)):($6 == 0 ? $2 : NaN) with linespoints lc '#882255' dt (4,3) lw 1.5 pt 7 ps 0.8 title 'ticket-prefetchw', \
  $curve15 using (at($1, 15)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve15 using (at($1, 15)):($5 == 1 ? $2 : NaN) with points lc '#882255' pt 6 ps 0.9 lw 1.3 notitle
unset label
$curve16 << END
# x, value, low, high, doubtful, in another regime
1 6.21239 6.02764 6.471 0 0
512 15.1323 14.7128 15.6345 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 408.0/1028
set bmargin at screen 318.0/1028
set label 'ck-fas' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve16 using (at($1, 16)):2:3:4 with yerrorbars lc '#44aa99' pt -1 notitle, \
  $curve16 using (at($1, 16)):($6 == 0 ? $2 : NaN) with linespoints lc '#44aa99' dt (4,3) lw 1.5 pt 5 ps 0.8 title 'ck-fas', \
  $curve16 using (at($1, 16)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve16 using (at($1, 16)):($5 == 1 ? $2 : NaN) with points lc '#44aa99' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve17 << END
# x, value, low, high, doubtful, in another regime
1 3.19671 2.62133 3.56823 0 0
512 14.7606 14.2887 15.1863 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 408.0/1028
set bmargin at screen 318.0/1028
set label 'ck-ticket' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve17 using (at($1, 17)):2:3:4 with yerrorbars lc '#999933' pt -1 notitle, \
  $curve17 using (at($1, 17)):($6 == 0 ? $2 : NaN) with linespoints lc '#999933' dt (4,3) lw 1.5 pt 9 ps 0.8 title 'ck-ticket', \
  $curve17 using (at($1, 17)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 9 ps 0.9 notitle, \
  $curve17 using (at($1, 17)):($5 == 1 ? $2 : NaN) with points lc '#999933' pt 8 ps 0.9 lw 1.3 notitle
unset label
$curve18 << END
# x, value, low, high, doubtful, in another regime
1 2.5176 2.26938 3.05176 0 0
512 8.02769 7.80206 8.24797 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 408.0/1028
set bmargin at screen 318.0/1028
set label 'ck-anderson' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve18 using (at($1, 18)):2:3:4 with yerrorbars lc '#aa4499' pt -1 notitle, \
  $curve18 using (at($1, 18)):($6 == 0 ? $2 : NaN) with linespoints lc '#aa4499' dt (4,3) lw 1.5 pt 13 ps 0.8 title 'ck-anderson', \
  $curve18 using (at($1, 18)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve18 using (at($1, 18)):($5 == 1 ? $2 : NaN) with points lc '#aa4499' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve19 << END
# x, value, low, high, doubtful, in another regime
1 2.54422 2.4064 2.61686 0 0
512 14.8215 14.2546 15.2189 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 408.0/1028
set bmargin at screen 318.0/1028
set label 'ck-mcs' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve19 using (at($1, 19)):2:3:4 with yerrorbars lc '#000000' pt -1 notitle, \
  $curve19 using (at($1, 19)):($6 == 0 ? $2 : NaN) with linespoints lc '#000000' dt (4,3) lw 1.5 pt 11 ps 0.8 title 'ck-mcs', \
  $curve19 using (at($1, 19)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve19 using (at($1, 19)):($5 == 1 ? $2 : NaN) with points lc '#000000' pt 10 ps 0.9 lw 1.3 notitle
unset label
$curve20 << END
# x, value, low, high, doubtful, in another regime
1 2.16771 2.10453 2.26174 0 0
512 9.71325 9.41227 9.96711 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 276.0/1028
set bmargin at screen 186.0/1028
set label 'ck-clh' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve20 using (at($1, 20)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve20 using (at($1, 20)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 5 ps 0.8 title 'ck-clh', \
  $curve20 using (at($1, 20)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve20 using (at($1, 20)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve21 << END
# x, value, low, high, doubtful, in another regime
1 4.07659 3.87535 4.45494 0 0
512 14.7424 14.2969 15.1261 0 0
END
set format y ''
set lmargin at screen 217.0/680
set rmargin at screen 358.0/680
set tmargin at screen 276.0/1028
set bmargin at screen 186.0/1028
set label 'nsync' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve21 using (at($1, 21)):2:3:4 with yerrorbars lc '#bd1f01' pt -1 notitle, \
  $curve21 using (at($1, 21)):($6 == 0 ? $2 : NaN) with linespoints lc '#bd1f01' dt solid lw 1.5 pt 13 ps 0.8 title 'nsync', \
  $curve21 using (at($1, 21)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve21 using (at($1, 21)):($5 == 1 ? $2 : NaN) with points lc '#bd1f01' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve22 << END
# x, value, low, high, doubtful, in another regime
1 5.73739 5.5045 6.08952 0 0
512 14.7135 14.2583 15.1307 0 0
END
set format y ''
set lmargin at screen 370.0/680
set rmargin at screen 511.0/680
set tmargin at screen 276.0/1028
set bmargin at screen 186.0/1028
set label 'mutex-spin' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve22 using (at($1, 22)):2:3:4 with yerrorbars lc '#000000' pt -1 notitle, \
  $curve22 using (at($1, 22)):($6 == 0 ? $2 : NaN) with linespoints lc '#000000' dt (4,3) lw 1.5 pt 5 ps 0.8 title 'mutex-spin', \
  $curve22 using (at($1, 22)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 5 ps 0.9 notitle, \
  $curve22 using (at($1, 22)):($5 == 1 ? $2 : NaN) with points lc '#000000' pt 4 ps 0.9 lw 1.3 notitle
unset label
$curve23 << END
# x, value, low, high, doubtful, in another regime
1 4.03804 3.88261 4.23496 0 0
512 14.6659 14.2537 15.1682 0 0
END
set format y ''
set lmargin at screen 523.0/680
set rmargin at screen 664.0/680
set tmargin at screen 276.0/1028
set bmargin at screen 186.0/1028
set label 'abseil' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve23 using (at($1, 23)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve23 using (at($1, 23)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 13 ps 0.8 title 'abseil', \
  $curve23 using (at($1, 23)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 13 ps 0.9 notitle, \
  $curve23 using (at($1, 23)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 12 ps 0.9 lw 1.3 notitle
unset label
$curve24 << END
# x, value, low, high, doubtful, in another regime
1 5.75179 5.35316 6.06397 0 0
512 14.6808 14.2471 15.0693 0 0
END
set format y '%.10g'
set lmargin at screen 64.0/680
set rmargin at screen 205.0/680
set tmargin at screen 144.0/1028
set bmargin at screen 54.0/1028
set label 'tbb' at graph 0, graph 1 offset 0.3, 0.35 font ',12'
plot \
  $all with lines lc '#e0e0e0' lw 0.7, \
  $curve24 using (at($1, 24)):2:3:4 with yerrorbars lc '#ffa90e' pt -1 notitle, \
  $curve24 using (at($1, 24)):($6 == 0 ? $2 : NaN) with linespoints lc '#ffa90e' dt solid lw 1.5 pt 11 ps 0.8 title 'tbb', \
  $curve24 using (at($1, 24)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 11 ps 0.9 notitle, \
  $curve24 using (at($1, 24)):($5 == 1 ? $2 : NaN) with points lc '#ffa90e' pt 10 ps 0.9 lw 1.3 notitle
unset label
unset multiplot
unset output
