# Written by syncscope. To draw it again: gnuplot locks-throughput-best.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-best.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 232
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-best.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Best lock by contention' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set xrange [-0.5:3.5]
set xtics scale 0 ('1' 0, '4' 1, '32' 2, '512' 3)
set yrange [-0.5:1.5]
set ytics scale 0 ('1' 0, '2' 1)
set xlabel offset 0, 0.7 'locks; in a cell: throughput (Mops/s), and its gain over one thread'
set ylabel 'threads'
unset border
unset key
set object rectangle from 0-0.49, 0-0.47 to 0+0.49, 0+0.47 fillcolor '#88ccee' fillstyle solid 0.15 noborder
set object rectangle from 0-0.46, 0-0.4 rto 0.571767, 0.14 fillcolor '#88ccee' fillstyle solid noborder
set label 'ticket-plain =' at 0-0.46, 0+0.28 front font ',10'
set label '9.40, 1.0×' at 0-0.46, 0-0.04 front font ',11' textcolor '#444444'
set object rectangle from 0-0.49, 1-0.47 to 0+0.49, 1+0.47 fillcolor '#92dadd' fillstyle solid 0.15 noborder
set object rectangle from 0-0.46, 1-0.4 rto 0.386118, 0.14 fillcolor '#92dadd' fillstyle solid noborder
set label 'adaptive =' at 0-0.46, 1+0.28 front font ',12'
set label '6.35, 0.68×' at 0-0.46, 1-0.04 front font ',11' textcolor '#444444'
set object rectangle from 1-0.49, 0-0.47 to 1+0.49, 0+0.47 fillcolor '#92dadd' fillstyle solid 0.15 noborder
set object rectangle from 1-0.46, 0-0.4 rto 0.56969, 0.14 fillcolor '#92dadd' fillstyle solid noborder
set label 'adaptive =' at 1-0.46, 0+0.28 front font ',12'
set label '9.37, 1.0×' at 1-0.46, 0-0.04 front font ',11' textcolor '#444444'
set object rectangle from 1-0.49, 1-0.47 to 1+0.49, 1+0.47 fillcolor '#ffa90e' fillstyle solid 0.15 noborder
set object rectangle from 1-0.46, 1-0.4 rto 0.828598, 0.14 fillcolor '#ffa90e' fillstyle solid noborder
set label 'ttas =' at 1-0.46, 1+0.28 front font ',12'
set label '13.6, 1.5×' at 1-0.46, 1-0.04 front font ',11' textcolor '#444444'
set object rectangle from 2-0.49, 0-0.47 to 2+0.49, 0+0.47 fillcolor '#ffa90e' fillstyle solid 0.15 noborder
set object rectangle from 2-0.46, 0-0.4 rto 0.568761, 0.14 fillcolor '#ffa90e' fillstyle solid noborder
set label 'ttas =' at 2-0.46, 0+0.28 front font ',12'
set label '9.36, 1.0×' at 2-0.46, 0-0.04 front font ',11' textcolor '#444444'
set object rectangle from 2-0.49, 1-0.47 to 2+0.49, 1+0.47 fillcolor '#882255' fillstyle solid 0.15 noborder
set object rectangle from 2-0.46, 1-0.4 rto 0.895128, 0.14 fillcolor '#882255' fillstyle solid noborder
set label 'ticket-prefetchw =' at 2-0.46, 1+0.28 front font ',10'
set label '14.7, 1.6×' at 2-0.46, 1-0.04 front font ',11' textcolor '#444444'
set object rectangle from 3-0.49, 0-0.47 to 3+0.49, 0+0.47 fillcolor '#92dadd' fillstyle solid 0.15 noborder
set object rectangle from 3-0.46, 0-0.4 rto 0.568499, 0.14 fillcolor '#92dadd' fillstyle solid noborder
set label 'adaptive =' at 3-0.46, 0+0.28 front font ',12'
set label '9.35, 1.0×' at 3-0.46, 0-0.04 front font ',11' textcolor '#444444'
set object rectangle from 3-0.49, 1-0.47 to 3+0.49, 1+0.47 fillcolor '#44aa99' fillstyle solid 0.15 noborder
set object rectangle from 3-0.46, 1-0.4 rto 0.92, 0.14 fillcolor '#44aa99' fillstyle solid noborder
set label 'ck-fas =' at 3-0.46, 1+0.28 front font ',12'
set label '15.1' at 3-0.46, 1-0.04 front font ',11' textcolor '#444444'
plot -1 # outside the grid: gnuplot draws nothing without a plot
unset output
