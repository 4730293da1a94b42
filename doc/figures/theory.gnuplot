# From the root of the project:
#   build/example/theory_curves > build/theory.csv && gnuplot doc/figures/theory.gnuplot
set terminal svg size 720,440 font "sans,13" background "white"
set output "doc/figures/theory.svg"
set datafile separator ","
set title "Poisson degrees: predicted lines, simulated points"
set xlabel "mean degree"
set ylabel "unmatched fraction"
set logscale y
set yrange [2e-4:1]
set key bottom left Left reverse
set grid linecolor "#cccccc"
colours = "#000000 #0072b2 #d55e00 #009e73"
names = "maximum Karp-Sipser one-sided greedy"
plot for [i=1:4] "build/theory.csv" skip 1 using 1:i+1 with lines linewidth (i == 1 ? 4 : 2) \
         linecolor rgb word(colours, i) notitle, \
     for [i=1:4] "build/theory.csv" skip 1 using 1:i+5 with points pointtype (2 * i + 2) \
         pointsize (i == 1 ? 1.2 : 0.8) linecolor rgb word(colours, i) title word(names, i)
