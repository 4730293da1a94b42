# From the root of the project, after a benchmark run that includes 10^6 vertices:
#   scripts/benchmark --sizes 1000000 > build/benchmark.tsv && gnuplot doc/figures/performance.gnuplot
set terminal svg size 720,400 font "sans,13" background "white"
set output "doc/figures/performance.svg"
set datafile separator "\t"
set title "The peer's time over ours, at 10^6 vertices\nAn arrow: the peer was stopped at the limit"
set logscale x
set xrange [0.2:400]
set yrange [7.5:-0.5]
set key below
set grid xtics ytics linecolor "#cccccc"
set arrow from 1, graph 0 to 1, graph 1 nohead linewidth 2
rows(peer) = "< awk -F '\t' -v OFS='\t' '$3 == 1000000 && $5 != \"-\" && $4 == \"" . peer . \
    "\" && /^exact/ { stopped = sub(/>/, \"\", $6); print $2, $6, stopped }' build/benchmark.tsv"
peers = "igraph btf_maxtrans LEMON"
colours = "#0072b2 #d55e00 #009e73"
plot rows("igraph") using (1):0:ytic(1) with dots linecolor "black" notitle, \
     for [i=1:3] rows(word(peers, i)) using 2:($0 + (i - 2) * 0.2) \
         with points pointtype (2 * i + 3) linecolor rgb word(colours, i) \
         title word(peers, i) . (i == 3 ? " (undirected)" : " (directed)") noenhanced, \
     for [i=1:3] rows(word(peers, i)) using ($3 == 1 ? $2 : NaN):($0 + (i - 2) * 0.2):($2 * 0.5):(0) \
         with vectors linecolor rgb word(colours, i) notitle
