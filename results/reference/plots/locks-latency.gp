# Written by syncscope. To draw it again: gnuplot locks-latency.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-latency.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 682
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-latency.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock latency' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'locks 1, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'request to release (ns)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [6.90193:2872.57]
set format x '%.10g'
set logscale x
set xtics (1, 10, 100, 1000)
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
-0.1875 9.13892 7.13087 11.8208 0 0x3f90da
0.8125 8.62741 6.99986 11.3172 0 0xffa90e
1.8125 9.17683 7.59849 14.0839 0 0xbd1f01
2.8125 11.4664 10.3945 14.3945 0 0x94a4a2
3.8125 15.4018 12.4656 18.5949 0 0x832db6
4.8125 10.2358 8.60679 14.429 0 0xa96b59
5.8125 21.3425 18.1373 24.0229 0 0xe76300
6.8125 19.7789 17.3515 21.6367 0 0xb9ac70
7.8125 18.9532 16.5342 22.2255 0 0x717581
8.8125 9.71107 7.50658 12.1243 0 0x92dadd
9.8125 23.4857 21.101 27.3649 0 0x332288
10.8125 24.1558 22.536 29.4766 0 0xcc6677
11.8125 20.6182 18.8583 24.4243 0 0x117733
12.8125 42.3305 39.7366 47.145 0 0xddcc77
13.8125 9.18246 7.07352 12.3934 0 0x88ccee
14.8125 8.95981 6.6842 12.4406 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 297.212 273.822 315.327 0 0x3f90da
1.1875 295.411 280.276 314.448 0 0xffa90e
2.1875 769.691 703.014 814.26 0 0xbd1f01
3.1875 734.013 694.967 768.273 0 0x94a4a2
4.1875 1027.82 973.715 1068.16 0 0x832db6
5.1875 661.744 641.354 701.291 0 0xa96b59
6.1875 671.728 646.027 702.34 0 0xe76300
7.1875 780.794 734.069 809.184 0 0xb9ac70
8.1875 643.504 625.552 681.292 0 0x717581
9.1875 625.392 526.425 710.919 0 0x92dadd
10.1875 780.816 738.986 840.667 0 0x332288
11.1875 780.789 734.091 830.907 0 0xcc6677
12.1875 1230.1 1142.29 1276.11 0 0x117733
13.1875 1123.66 1080.88 1206.49 0 0xddcc77
14.1875 768.67 731.961 814.949 0 0x88ccee
15.1875 800.685 731.192 866.874 0 0x882255
END
set errorbars 0.3
plot \
  NaN with points lc '#444444' pt 7 ps 0.9 title 'threads 1', \
  $series0 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 7 ps 0.9 lw 1.3 notitle, \
  $series0 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 6 ps 0.9 lw 1.3 notitle, \
  $series0 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series0 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle, \
  NaN with points lc '#444444' pt 5 ps 0.9 title 'threads 2', \
  $series1 using ($5 == 0 ? $2 : NaN):1:6 with points lc rgb variable pt 5 ps 0.9 lw 1.3 notitle, \
  $series1 using ($5 == 1 ? $2 : NaN):1:6 with points lc rgb variable pt 4 ps 0.9 lw 1.3 notitle, \
  $series1 using 2:1:3:4 with xerrorbars lc '#1c1c1c' pt -1 notitle, \
  $series1 using ($4 < 2 * $2 ? $4 : $2):1:(sprintf(abs($2) < 100 ? '%.3g' : '%.0f', $2)) with labels left offset 0.8, 0.05 font ',10' notitle
unset output
