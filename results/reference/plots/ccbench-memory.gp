# Written by syncscope. To draw it again: gnuplot ccbench-memory.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" ccbench-memory.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 438
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'ccbench-memory.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Latency by working set' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set logscale x
set xrange [2628.456238:418310798.5]
set xtics font ',12' ('4 KiB' 4096, '16 KiB' 16384, '64 KiB' 65536, '256 KiB' 262144, '1 MiB' 1048576, '4 MiB' 4194304, '16 MiB' 16777216, '64 MiB' 67108864, '256 MiB' 268435456)
set xlabel offset 0, 0.7 'working set'
set ylabel 'latency (ns)'
set grid ytics linetype 1 linecolor '#e4e4e4'
set yrange [0.933016:436.634]
set format y '%.10g'
set logscale y
set ytics (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500)
nudge = 0.115073 # 0 draws every curve at its exact x
at(x, curve) = x * exp((curve - 0) * nudge)
set label 'L1' at 24576, 1.18071 center front font ',14' point pointtype 6 pointsize 1.5 offset -0.5, 0.9
set label 'L2' at 196608, 4.16572 center front font ',14' point pointtype 6 pointsize 1.5 offset -0.5, 0.9
set label 'L3' at 4194304, 18.0491 center front font ',14' point pointtype 6 pointsize 1.5 offset -0.5, 0.9
set label 'RAM' at 268435456, 231.343 center front font ',14' point pointtype 6 pointsize 1.5 offset -0.5, 0.9
$curve0 << END
# x, value, low, high, doubtful, in another regime
4096 1.18738 1.1502 1.27953 0 0
6144 1.17725 1.14464 1.2361 0 0
8192 1.17244 1.13842 1.20591 0 0
12288 1.18831 1.13564 1.24226 0 0
16384 1.17587 1.14279 1.25699 0 0
24576 1.18071 1.14211 1.22484 0 0
32768 1.16627 1.1297 1.26439 0 0
49152 1.298 1.24494 1.38638 0 0
65536 4.12801 3.94074 4.25295 0 0
98304 4.15662 3.92272 4.3514 0 0
131072 4.12086 3.99384 4.32839 0 0
196608 4.16572 3.8408 4.40665 0 0
262144 4.10614 3.88504 4.39206 0 0
393216 4.17857 3.97699 4.74095 0 0
524288 4.95419 4.41685 5.60295 0 0
786432 6.85271 6.29083 7.53383 0 0
1048576 10.7681 0 23.4641 0 0
1572864 13.4129 12.9135 14.2732 0 0
2097152 14.81 14.3846 15.3282 0 0
3145728 16.8761 16.5578 17.2366 0 0
4194304 18.0491 17.1642 18.3319 0 0
6291456 20.2925 18.6164 21.5049 0 0
8388608 26.0755 23.566 28.02 0 0
12582912 159.146 156.305 162.417 0 0
16777216 162.713 157.403 166.407 0 0
25165824 168.318 164.11 172.72 0 0
33554432 172.445 169.181 175.643 0 0
50331648 192.998 190.671 194.937 0 0
67108864 208.621 202.108 210.938 0 0
100663296 222.713 219.067 225.913 0 0
134217728 216.221 210.51 220.672 0 0
201326592 267.945 265.346 272.896 0 0
268435456 231.343 217.498 255.082 0 0
END
plot \
  $curve0 using (at($1, 0)):2:3:4 with yerrorbars lc '#3f90da' pt -1 notitle, \
  $curve0 using (at($1, 0)):($6 == 0 ? $2 : NaN) with linespoints lc '#3f90da' dt solid lw 1.5 pt 7 ps 0.8 title 'node 0', \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#ffffff' pt 7 ps 0.9 notitle, \
  $curve0 using (at($1, 0)):($5 == 1 ? $2 : NaN) with points lc '#3f90da' pt 6 ps 0.9 lw 1.3 notitle
unset output
