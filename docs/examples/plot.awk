# Draws a batch's results.csv as SVG: the share of instances with a fair allocation against the number of items,
# with a line for each dispersion. Usage: awk -f plot.awk results.csv > plot.svg

function x(items) { return 60 + 400 * (items - fewest) / (most > fewest ? most - fewest : 1) }
function y(share) { return 270 - 250 * share }
function text(left, top, anchor, words) {
    printf "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", left, top, anchor, words
}

BEGIN { FS = ","; split("#17665f #34549b #ad4a2a #7d3f7a", colours, " ") }

NR == 1 { for (at = 1; at <= NF; at++) if ($at == "dispersion") column = at }

NR > 1 {
    curve = "dispersion-" ($column + 0)
    if (!(curve in numbered)) { numbered[curve] = ++count; curves[count] = curve }
    items = $3 + 0; sizes[items] = 1
    if (fewest == "" || items < fewest) fewest = items
    if (items > most) most = items
    runs[curve, items]++
    found[curve, items] += ($4 == "feasible" || $4 == "optimal")
}

END {
    print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 600 320' font-family='sans-serif' font-size='13'>"
    print "<rect width='600' height='320' fill='#fff'/>"
    for (share = 0; share <= 1; share += 0.25) {
        printf "<path d='M60 %.1fh400' stroke='#ddd'/>\n", y(share)
        text(52, y(share) + 4, "end", 100 * share "%")
    }
    for (items = fewest; items <= most; items++) if (items in sizes) text(x(items), 290, "middle", items)
    text(260, 312, "middle", "items")
    for (k = 1; k <= count; k++) {
        points = ""
        for (items = fewest; items <= most; items++) {
            if ((curves[k], items) in runs) {
                share = found[curves[k], items] / runs[curves[k], items]
                points = points sprintf("%.1f,%.1f ", x(items), y(share))
            }
        }
        printf "<g fill='%s'>\n", colours[(k - 1) % 4 + 1]
        printf "<polyline points='%s' fill='none' stroke='%s' stroke-width='2.5'/>\n", points, colours[(k - 1) % 4 + 1]
        text(468, y(share) + 4, "start", curves[k])
        print "</g>"
    }
    print "</svg>"
}
