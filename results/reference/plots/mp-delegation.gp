# Written by syncscope. To draw it again: gnuplot mp-delegation.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" mp-delegation.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 778
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'mp-delegation.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Delegation throughput' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'cs_lines 1, cs_loops 0, section_ns 0, think_ns 100, calls wait, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.168
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:10.8156]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [18.5:-0.5]
set ytics scale 0 font ',12' ('ttas' 0, 'ticket' 1, 'mcs' 2, 'hticket' 3, 'mutex' 4, 'adaptive' 5, 'cohort' 6, 'server' 7, 'mpsc' 8, 'inlet' 9, 'dnc-inlet' 10, 'rcl' 11, 'flat-combining' 12, 'cc-synch' 13, 'h-synch' 14, 'oyama' 15, 'qd' 16, 'mr-qd' 17, 'hqd' 18)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 11-0.5 to graph 1, first 11+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 13-0.5 to graph 1, first 13+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 15-0.5 to graph 1, first 15+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 17-0.5 to graph 1, first 17+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
-0.1875 9.377 8.97576 9.63669 0 0xffa90e
0.8125 9.33833 8.97141 9.65098 0 0xbd1f01
1.8125 9.36788 9.08613 9.63662 0 0x832db6
2.8125 9.17902 8.83745 9.48662 0 0xb9ac70
3.8125 9.24203 8.95983 9.58602 0 0x717581
4.8125 9.41288 9.00983 9.65678 0 0x92dadd
5.8125 9.36711 9.02813 9.63859 0 0x332288
11.8125 9.31621 9.07662 9.63463 0 0x882255
12.8125 9.34233 8.97377 9.59906 0 0x44aa99
13.8125 9.15372 8.88489 9.49418 0 0x999933
14.8125 9.31411 9.0653 9.62076 0 0xaa4499
15.8125 9.26723 8.86786 9.52199 0 0x000000
16.8125 9.1543 8.8866 9.46551 0 0xffa90e
17.8125 9.28005 8.90747 9.54984 0 0x94a4a2
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 6.44718 6.09874 6.74947 0 0xffa90e
1.1875 3.67531 3.40892 3.92915 0 0xbd1f01
2.1875 2.48761 2.3554 2.62775 0 0x832db6
3.1875 3.26044 2.98445 3.77031 0 0xb9ac70
4.1875 5.31489 5.11258 5.4585 0 0x717581
5.1875 6.69515 6.41605 7.06302 0 0x92dadd
6.1875 3.71741 3.06434 4.02646 0 0x332288
7.1875 1.70087 1.65064 1.80552 0 0x332288
8.1875 1.47555 1.41337 1.5328 0 0xcc6677
9.1875 1.53028 1.43693 1.60219 0 0x117733
10.1875 1.69696 1.60383 1.74797 0 0xddcc77
11.1875 1.80819 1.63177 1.86447 0 0x88ccee
12.1875 4.18948 3.90526 4.3643 0 0x882255
13.1875 4.06372 3.84691 4.66954 0 0x44aa99
14.1875 3.40114 3.21325 3.556 0 0x999933
15.1875 6.68508 6.40529 6.93172 0 0xaa4499
16.1875 4.66146 4.27092 4.85974 0 0x000000
17.1875 3.77138 3.60362 3.92794 0 0xffa90e
18.1875 3.30319 3.15761 3.9443 0 0x94a4a2
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 0.35 title 'threads 1', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 0.35, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with boxes lc '#444444' fill solid 1.00 title 'threads 2', \
  $series1 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series1 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series1 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
