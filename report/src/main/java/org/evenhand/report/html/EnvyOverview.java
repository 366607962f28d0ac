package org.evenhand.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.English;

/**
 * Everybody's envy of everybody as a small picture, for groups too large for a table. Past {@link #MOST_DOTS} agents a
 * dot stands for a block of pairs and shows the worst of them.
 *
 * @param tallies how many agents envy how much
 * @param drawn whether there is a picture: a huge group has too many pairs to visit
 * @param side the dots along each edge
 * @param layers the shaded dots
 * @param scale what a dot stands for
 */
record EnvyOverview(List<EnvyCount> tallies, boolean drawn, int side, List<Layer> layers, String scale) {
    record EnvyCount(String count, String label) {}

    /** The dots of one shade, as an SVG path. */
    record Layer(String level, String path) {}

    private static final int MOST_DOTS = 240;
    private static final long MOST_STEPS = 300_000_000;

    /** Returns the picture with the agents in the given order. */
    static EnvyOverview of(Standing standing, List<Integer> order) {
        int n = order.size();
        if ((long) n * (n + standing.instance.itemCount() + standing.allocation.handedOut()) > MOST_STEPS) {
            return new EnvyOverview(tallies(standing), false, 0, List.of(), "");
        }
        int block = (n + MOST_DOTS - 1) / MOST_DOTS;
        int side = (n + block - 1) / block;
        int[][] worst = new int[side][side];
        for (int row = 0; row < n; row++) {
            int[] envy = Verifier.envyOf(standing.allocation, order.get(row));
            int[] dots = worst[row / block];
            for (int column = 0; column < n; column++) {
                dots[column / block] = Math.max(dots[column / block], envy[order.get(column)]);
            }
        }
        String scale = block == 1 ? "one pair" : "the worst of " + English.count((long) block * block, "pair");
        List<Layer> layers = Stream.of("within", "over", "over far")
                .map(level -> new Layer(level, path(standing, worst, level)))
                .toList();
        return new EnvyOverview(tallies(standing), true, side, layers, scale);
    }

    private static List<EnvyCount> tallies(Standing standing) {
        long none = Arrays.stream(standing.envy).filter(envy -> envy == 0).count();
        int over = standing.verdict.witnesses().size();
        long within = standing.envy.length - none - over;
        return List.of(
                new EnvyCount(English.number(none), "with no envy"),
                new EnvyCount(English.number(within), "with envy that is allowed"),
                new EnvyCount(English.number(over), "with too much"));
    }

    private static String path(Standing standing, int[][] worst, String level) {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < worst.length; y++) {
            for (int x = 0; x < worst.length; x++) {
                int from = x;
                while (x < worst.length && standing.level(worst[y][x]).equals(level)) {
                    x++;
                }
                if (x > from) {
                    path.append('M')
                            .append(from)
                            .append(' ')
                            .append(y)
                            .append('h')
                            .append(x - from);
                }
            }
        }
        return path.toString();
    }
}
