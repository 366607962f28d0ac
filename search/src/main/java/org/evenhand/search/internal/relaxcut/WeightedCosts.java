package org.evenhand.search.internal.relaxcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;

/**
 * A stage's cost plus a multiple of each earlier cost that has a ceiling, written out by agent and item. The costs of
 * counts go on parallel arcs of the simplex, one for each stretch on which all of them are linear.
 */
final class WeightedCosts {
    /** By agent and item, the weighted sum. */
    final long[][] byPair;

    private final List<Cost> costs = new ArrayList<>();
    private final long[] weights;

    /** By earlier cost, agent and item. The stage's own is never needed alone, so it has no entry. */
    private final long[][][] earlier;

    private final IntArrayList arcs = new IntArrayList();
    private final IntArrayList arcSubjects = new IntArrayList();
    private final IntArrayList arcCounts = new IntArrayList();

    WeightedCosts(Stage stage, List<Stage.Ceiling> ceilings, long scale) {
        ceilings.forEach(ceiling -> costs.add(ceiling.cost()));
        costs.add(stage.cost());
        weights = new long[costs.size()];
        weights[ceilings.size()] = scale;
        int n = stage.problem().agents();
        earlier = new long[ceilings.size()][n][];
        for (int index = 0; index < earlier.length; index++) {
            Arrays.setAll(earlier[index], costs.get(index)::bySlot);
        }
        byPair = new long[n][];
        for (int agent = 0; agent < n; agent++) {
            byPair[agent] = stage.cost().bySlot(agent);
            for (int item = 0; item < byPair[agent].length; item++) {
                byPair[agent][item] *= scale;
            }
        }
    }

    boolean haveSizes() {
        return costs.stream().anyMatch(Cost::hasSizeCosts);
    }

    /** Adds the arcs that carry a subject's count. */
    void addCountArcs(NetworkSimplex simplex, int subject, int tail, int head, int lower, int upper) {
        simplex.addArc(tail, head, lower, lower);
        for (int from = lower, to; from < upper; from = to) {
            to = upper;
            for (Cost cost : costs) {
                to = cost.endOfSlope(subject, from, to);
            }
            arcs.add(simplex.addArc(tail, head, 0, to - from));
            arcSubjects.add(subject);
            arcCounts.add(to);
        }
    }

    /** Sets the weights of the earlier costs, and returns how many entries that changed. */
    long reweigh(long[] ofCeiling, NetworkSimplex simplex) {
        long changed = arcs.size();
        for (int index = 0; index < earlier.length; index++) {
            long step = ofCeiling[index] - weights[index];
            weights[index] = ofCeiling[index];
            for (int agent = 0; step != 0 && agent < byPair.length; agent++) {
                long[] sum = byPair[agent];
                long[] part = earlier[index][agent];
                for (int item = 0; item < sum.length; item++) {
                    sum[item] += step * part[item];
                }
                changed += sum.length;
            }
        }
        for (int k = 0; k < arcs.size(); k++) {
            long slope = 0;
            for (int index = 0; index < weights.length; index++) {
                slope += weights[index] * costs.get(index).ofStep(arcSubjects.getInt(k), arcCounts.getInt(k));
            }
            simplex.cost[arcs.getInt(k)] = slope;
        }
        return changed;
    }

    /** Returns what the flow pays on the counts' arcs, and what the least counts cost. */
    long ofCountArcs(NetworkSimplex simplex, int[] leastCounts) {
        long total = 0;
        for (int k = 0; k < arcs.size(); k++) {
            total += simplex.cost[arcs.getInt(k)] * simplex.flow[arcs.getInt(k)];
        }
        for (int index = 0; index < weights.length; index++) {
            for (int subject = 0; costs.get(index).hasCountCosts() && subject < leastCounts.length; subject++) {
                total += weights[index] * costs.get(index).ofCount(subject, leastCounts[subject]);
            }
        }
        return total;
    }

    /** Returns one of the earlier costs of some bundles, each the first so many of its row. */
    long earlier(int index, int[][] bundles, int[] sizes, int itemCount) {
        int[] holders = new int[itemCount];
        long total = 0;
        for (int agent = 0; agent < bundles.length; agent++) {
            total += costs.get(index).ofCount(itemCount + agent, sizes[agent]);
            for (int k = 0; k < sizes[agent]; k++) {
                total += earlier[index][agent][bundles[agent][k]];
                holders[bundles[agent][k]]++;
            }
        }
        for (int item = 0; costs.get(index).hasCountCosts() && item < itemCount; item++) {
            total += costs.get(index).ofCount(item, holders[item]);
        }
        return total;
    }
}
