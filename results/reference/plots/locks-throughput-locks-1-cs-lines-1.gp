# Written by syncscope. To draw it again: gnuplot locks-throughput-locks-1-cs-lines-1.gp
# For PDF or PNG: gnuplot -e "format = 'pdf'" locks-throughput-locks-1-cs-lines-1.gp
reset
set encoding utf8
if (!exists('format')) { format = 'svg' }
width = 680
height = 970
font = 'Arial,13'
if (format eq 'svg') { set terminal svg size width, height dynamic standalone noenhanced font font background '#ffffff' }
if (format eq 'pdf') { set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font font fontscale 0.55 pointscale 0.95 dashlength 1.5 }
if (format eq 'png') { set terminal pngcairo size 2 * width, 2 * height noenhanced font font fontscale 1.45 dashlength 2 linewidth 2 pointscale 2.8 }
set output 'locks-throughput-locks-1-cs-lines-1.'.format
set border 3 linecolor '#555555'
set tics nomirror out scale 0.5, 0 textcolor '#1c1c1c'
set key below Left reverse samplen 2.5 height 0.7 font ',12'
set errorbars 0.6
set pointintervalbox 0.02
set label 'Lock throughput' at screen 0, screen 1 - 19.0 / height offset 1, 0 font ',16' textcolor '#1c1c1c'
set label 'locks 1, cs_lines 1, section_ns 0, think_ns 100, wait spin, placement cores' at screen 0, screen 1 - 38.0 / height offset 1, 0 font ',12' textcolor '#555555'
set label 'Oxide Virtual Turin-like Processor' at screen 0, screen 1 - 57.0 / height offset 1, 0 font ',12' textcolor '#555555'
set tmargin at screen 1 - 76.0 / height
set lmargin at screen 0.185
set key maxcolumns 4
set xlabel 'throughput (Mops/s)'
set grid xtics linetype 1 linecolor '#e4e4e4'
set xrange [0:10.8373]
set format x '%.10g'
set xlabel offset 0, 0.4
set rmargin 4
set yrange [24.5:-0.5]
set ytics scale 0 font ',12' ('tas' 0, 'ttas' 1, 'ticket' 2, 'array' 3, 'mcs' 4, 'clh' 5, 'hclh' 6, 'hticket' 7, 'mutex' 8, 'adaptive' 9, 'cohort' 10, 'cohort-unfair' 11, 'hmcs' 12, 'mcs-tp' 13, 'ticket-plain' 14, 'ticket-prefetchw' 15, 'ck-fas' 16, 'ck-ticket' 17, 'ck-anderson' 18, 'ck-mcs' 19, 'ck-clh' 20, 'nsync' 21, 'mutex-spin' 22, 'abseil' 23, 'tbb' 24)
set object rectangle from graph 0, first 1-0.5 to graph 1, first 1+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 3-0.5 to graph 1, first 3+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 5-0.5 to graph 1, first 5+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 7-0.5 to graph 1, first 7+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 9-0.5 to graph 1, first 9+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 11-0.5 to graph 1, first 11+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 13-0.5 to graph 1, first 13+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 15-0.5 to graph 1, first 15+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 17-0.5 to graph 1, first 17+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 19-0.5 to graph 1, first 19+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 21-0.5 to graph 1, first 21+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
set object rectangle from graph 0, first 23-0.5 to graph 1, first 23+0.5 behind fillcolor '#f5f5f5' fillstyle solid noborder
$series0 << END
# place, value, low, high, doubtful, colour
-0.1875 9.37414 9.0737 9.64739 0 0x3f90da
0.8125 9.36353 9.10605 9.62288 0 0xffa90e
1.8125 9.36781 9.10217 9.67616 0 0xbd1f01
2.8125 9.30518 8.99357 9.59645 0 0x94a4a2
3.8125 9.3243 9.06124 9.56899 0 0x832db6
4.8125 9.37917 9.06425 9.63503 0 0xa96b59
5.8125 9.19433 8.92242 9.51746 0 0xe76300
6.8125 9.31124 9.04211 9.63979 0 0xb9ac70
7.8125 9.32535 9.08067 9.62607 0 0x717581
8.8125 9.28494 8.99031 9.53599 0 0x92dadd
9.8125 9.28743 8.9975 9.6225 0 0x332288
10.8125 9.31639 8.96354 9.65764 0 0xcc6677
11.8125 9.26072 8.99189 9.54839 0 0x117733
12.8125 7.54407 7.25869 7.75669 0 0xddcc77
13.8125 9.40451 9.07736 9.65673 0 0x88ccee
14.8125 9.3905 9.10869 9.63958 0 0x882255
END
$series1 << END
# place, value, low, high, doubtful, colour
0.1875 6.00423 5.69728 6.21059 0 0x3f90da
1.1875 6.24678 5.7792 6.72 0 0xffa90e
2.1875 3.69547 3.41223 3.96184 0 0xbd1f01
3.1875 3.58586 3.42543 4.03067 0 0x94a4a2
4.1875 2.44659 2.30605 2.6053 0 0x832db6
5.1875 3.44117 3.19853 3.53293 0 0xa96b59
6.1875 3.24862 3.09533 3.50298 0 0xe76300
7.1875 3.51529 3.16305 3.79122 0 0xb9ac70
8.1875 5.37237 5.22372 5.61625 0 0x717581
9.1875 6.35093 6.01812 6.78867 0 0x92dadd
10.1875 3.8439 3.40625 3.98925 0 0x332288
11.1875 3.94529 3.55454 4.15636 0 0xcc6677
12.1875 3.32765 3.16384 3.4781 0 0x117733
13.1875 2.05875 1.9723 2.14775 0 0xddcc77
14.1875 3.52719 3.19524 3.93459 0 0x88ccee
15.1875 2.71029 2.47139 2.87464 0 0x882255
16.1875 6.21239 6.02764 6.471 0 0x44aa99
17.1875 3.19671 2.62133 3.56823 0 0x999933
18.1875 2.5176 2.26938 3.05176 0 0xaa4499
19.1875 2.54422 2.4064 2.61686 0 0x000000
20.1875 2.16771 2.10453 2.26174 0 0x3f90da
21.1875 4.07659 3.87535 4.45494 0 0xbd1f01
22.1875 5.73739 5.5045 6.08952 0 0x000000
23.1875 4.03804 3.88261 4.23496 0 0x3f90da
24.1875 5.75179 5.35316 6.06397 0 0xffa90e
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
