# Written by syncscope. To draw it again: gnuplot locks-uncontended.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-uncontended.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-uncontended.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Uncontended acquisition' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 57.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'acquisition (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:341.159]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [15.5:-0.5]
set ytics scale 0 font ',12' ('tas' 0, 'ttas' 1, 'ticket' 2, 'array' 3, 'mcs' 4, 'clh' 5, 'hclh' 6, 'hticket' 7, 'mutex' 8, 'adaptive' 9, 'cohort' 10, 'cohort-unfair' 11, 'hmcs' 12, 'mcs-tp' 13, 'ticket-plain' 14, 'ticket-prefetchw' 15)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 11-0.5 to graph 1, first 11+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 13-0.5 to graph 1, first 13+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 15-0.5 to graph 1, first 15+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
-0.1875 5.01828 4.8648 5.15569 0 0x3f90da
0.8125 5.03883 4.85468 5.22254 0 0xffa90e
1.8125 5.00424 4.81657 5.17887 0 0xbd1f01
2.8125 5.50707 5.36453 5.7052 0 0x94a4a2
3.8125 6.37125 6.20302 6.6531 0 0x832db6
4.8125 5.51468 5.34805 5.69387 0 0xa96b59
5.8125 12.1397 11.7829 12.6065 0 0xe76300
6.8125 11.8949 11.5737 12.3283 0 0xb9ac70
7.8125 7.65388 7.45339 8.04873 0 0x717581
8.8125 4.99333 4.8345 5.17501 0 0x92dadd
9.8125 12.1457 11.827 12.5015 0 0x332288
10.8125 12.0815 11.7588 12.4443 0 0xcc6677
11.8125 8.03687 7.78517 8.23935 0 0x117733
12.8125 32.6287 31.7007 33.4548 0 0xddcc77
13.8125 5.01737 4.81399 5.17317 0 0x88ccee
14.8125 5.00206 4.86449 5.1415 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 146.468 141.86 151.868 0 0x3f90da
1.1875 146.465 141.373 151.254 0 0xffa90e
2.1875 145.648 140.264 149.854 0 0xbd1f01
3.1875 252.843 242.89 261.406 0 0x94a4a2
4.1875 145.782 141.776 151.34 0 0x832db6
5.1875 289.289 279.71 299.588 0 0xa96b59
6.1875 290.695 279.618 304.606 0 0xe76300
7.1875 146.789 140.585 151.526 0 0xb9ac70
8.1875 149.946 145.686 155.052 0 0x717581
9.1875 146.672 142.786 152.578 0 0x92dadd
10.1875 147 141.934 150.811 0 0x332288
11.1875 146.041 141.827 150.475 0 0xcc6677
12.1875 149.758 144.35 153.909 0 0x117733
13.1875 172.871 168.205 179.25 0 0xddcc77
14.1875 145.284 140.339 149.645 0 0x88ccee
15.1875 145.042 139.727 149.611 0 0x882255
END
set errorbars 0.3
plot \
  NaN with boxes lc '#444444' fill solid 0.35 title 'local', \
  $series0 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 0.35, \
  $series0 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with boxes lc '#444444' fill solid 1.00 title 'same-node', \
  $series1 using ($5 == 0 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill solid 1.00, \
  $series1 using ($5 == 1 ? $2 : NaN):1:(0):2:($1-0.165):($1+0.165):6 with boxxyerror lc rgb variable notitle fill empty, \
  $series1 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
