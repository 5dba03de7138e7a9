# Written by syncscope. To draw it again: gnuplot ccbench-matrix.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" ccbench-matrix.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 620
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'ccbench-matrix.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Latency between CPUs' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set size ratio -1
set border 15
unset key
set xrange [-0.5:1.5]
set yrange [1.5:-0.5]
set cbrange [0:233.949]
set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', 4 '#fde725')
set xlabel 'CPU, in topology order'
set xtics font ',11' ('0' 0, '1' 1)
set ylabel 'CPU, in topology order'
set ytics font ',11' ('0' 0, '1' 1)
set cblabel 'one way (ns)'
set label '234' at 1, 0 center front font ',11' textcolor '#000000'
set label '234' at 0, 1 center front font ',11' textcolor '#000000'
$cells << END
NaN 233.9
233.9 NaN
END
plot $cells matrix with image pixels
unset output
