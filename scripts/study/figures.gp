# Usage: gnuplot -c figures.gp RESULTS FIGURES
set encoding utf8
set terminal svg size 720,430 font "sans-serif,14" background "white" noenhanced
set datafile separator comma
set datafile columnheaders
set border 3
set tics nomirror
set grid ytics linetype 1 linecolor "#e3e6ea"
set style fill transparent solid 0.25 noborder
set linetype 1 linecolor "#0072b2" linewidth 2 pointtype 7 pointsize 0.4
set linetype 2 linecolor "#d55e00" linewidth 2 pointtype 5 pointsize 0.4
set linetype 3 linecolor "#009e73" linewidth 2 pointtype 9 pointsize 0.5
set format y "%g%%"
set yrange [0:100]
set key below height 1

data(name) = ARG1 . "/" . name . ".csv"
figure(name) = ARG2 . "/" . name . ".svg"
families = "fleet product 21"
names = '"fleets like the paper’s" "product costs" "other (21) tables"'

# Each curve lies in the band of its 95% interval.
rows(name, key) = "< awk -F, 'NR == 1 || $1 == \"" . key . "\"' " . data(name)
curves = 'plot for [n = 1:3] rows(file, word(families, n)) using x:"low":"high" with filledcurves linetype n notitle, \
  for [n = 1:3] rows(file, word(families, n)) using x:"rate" with linespoints linetype n title word(names, n)'

set ylabel "ring plan suboptimal"
set output figure("miss-by-d")
set title "Condition (21) holds throughout (synthetic; 5 classes, 7 days)"
set xlabel "d, days off for each driver in a week"
file = "by_d"; x = "d"
eval curves

set output figure("miss-by-k")
set title "Condition (21) holds throughout (synthetic; 7 days, d = 1.4)"
set xlabel "k, the number of classes"
set xrange [1:20]
file = "by_k"; x = "k"
eval curves

set output figure("miss-by-noise")
set title "A (21) table disturbed by noise (synthetic; 5 classes, 7 days)"
set xlabel "the largest disturbance of a cost (second differences are 1 to 1000)"
set ylabel "share of instances"
set logscale x
set xrange [1:10000]
days_off = "1.0 1.4"
plot for [n = 1:2] rows("by_noise", word(days_off, n)) using "noise":"low":"high" with filledcurves linetype n notitle, \
  for [n = 1:2] rows("by_noise", word(days_off, n)) using "noise":"rate" with linespoints linetype n \
    title "suboptimal, d = " . word(days_off, n), \
  rows("by_noise", "1.4") using "noise":"meets_21" with lines linecolor "#555555" dashtype 2 title "still meets (21)"

set output figure("gaps")
set title "How far off a suboptimal ring plan is (synthetic fleets like the paper’s)"
set xlabel "gap"
set ylabel "instances"
set xtics ("0.00001%%" 1e-5, "0.001%%" 1e-3, "0.1%%" 0.1, "10%%" 10)
set format y "%g"
set xrange [1e-5:100]
set yrange [0:*]
set style fill transparent solid 0.55 border
shares = "objective gain"
titles = '"as a share of L" "as a share of what optimising can gain"'
plot for [n = 1:2] data("gaps") using "from":(0):"from":"to":(0):(column(word(shares, n))) \
  with boxxyerror linetype n linewidth 1 title word(titles, n)
