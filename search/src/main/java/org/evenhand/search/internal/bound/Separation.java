package org.evenhand.search.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.search.internal.core.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.RankTable;

/** The full check as a separation oracle: finds the linear rows of fairness that a fractional allocation violates. */
public final class Separation {
    /**
     * Every fair allocation has count(capped) − slope × count(excusing) ≤ maxEnvy, counting the items to which the
     * observer gives a rank in the range. For goods the observer excuses the other's count; for chores it is capped.
     *
     * @param violation by how much the fractional allocation exceeds it
     */
    public record Row(
            int observer, int capped, int excusing, int firstRank, int lastRank, double slope, double violation) {}

    private final RankTable table;
    private final Instance instance;
    private final int maxEnvy;
    private final Quotas quotas;
    private final int n;
    private final int[] first;
    private final double[] count;
    private final double[] slope;
    private final double[] worst;
    private final int[] worstTier;
    private int[] holder = new int[16];
    private float[] share = new float[16];

    public Separation(RankTable table, int maxEnvy, Quotas quotas) {
        this.table = table;
        this.instance = table.instance;
        this.maxEnvy = maxEnvy;
        this.quotas = quotas;
        n = instance.agentCount();
        first = new int[instance.itemCount() + 1];
        count = new double[n];
        slope = new double[n];
        worst = new double[n];
        worstTier = new int[n];
    }

    /** Takes the fractional allocation, a row an agent, without shares below {@code least}. Returns how many are left. */
    public int load(float[][] shares, float least) {
        Arrays.fill(first, 0);
        for (float[] row : shares) {
            for (int item = 0; item < row.length; item++) {
                first[item] += row[item] >= least ? 1 : 0;
            }
        }
        for (int item = 1; item < first.length; item++) {
            first[item] += first[item - 1];
        }
        int total = first[first.length - 1];
        if (total > holder.length) {
            holder = new int[2 * total];
            share = new float[2 * total];
        }
        for (int agent = 0; agent < n; agent++) {
            float[] row = shares[agent];
            for (int item = 0; item < row.length; item++) {
                if (row[item] >= least) {
                    holder[--first[item]] = agent;
                    share[first[item]] = row[item];
                }
            }
        }
        return total;
    }

    /** Returns an observer's most violated row against each other agent, if above the tolerance, the worst first. */
    public List<Row> violated(int observer, double tolerance) {
        List<Row> rows = new ArrayList<>();
        if (instance.goodTiers(observer) > 0 && instance.maxItems(observer) > 0) {
            scanGoods(observer, tolerance, rows);
        }
        if (instance.goodTiers(observer) < table.ranking[observer].tierCount()) {
            scanChores(observer, tolerance, rows);
        }
        rows.sort(Comparator.comparingDouble(Row::violation).reversed());
        return rows;
    }

    private void scanGoods(int observer, double tolerance, List<Row> rows) {
        int full = instance.maxItems(observer);
        for (int other = 0; other < n; other++) {
            slope[other] = (double) instance.weight(other) / instance.weight(observer);
            if (quotas.maxSize(observer) >= full) {
                // A full observer envies nobody, so the row must be steep enough to allow any bundle by then.
                slope[other] = Math.max(slope[other], (double) (quotas.maxSize(other) - maxEnvy) / full);
            }
        }
        reset(tolerance);
        Ranking ranking = table.ranking[observer];
        for (int tier = 0, goodTiers = instance.goodTiers(observer); tier < goodTiers; tier++) {
            countTier(ranking, tier);
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                for (int at = first[ranking.item(position)]; at < first[ranking.item(position) + 1]; at++) {
                    note(holder[at], count[holder[at]] - slope[holder[at]] * count[observer], tier);
                }
            }
        }
        for (int other = 0; other < n; other++) {
            if (worstTier[other] >= 0 && other != observer) {
                rows.add(new Row(observer, other, observer, 1, worstTier[other] + 1, slope[other], worst[other]));
            }
        }
    }

    private void scanChores(int observer, double tolerance, List<Row> rows) {
        for (int other = 0; other < n; other++) {
            slope[other] = (double) instance.weight(observer) / instance.weight(other);
        }
        reset(tolerance);
        Ranking ranking = table.ranking[observer];
        for (int tier = ranking.tierCount() - 1; tier >= instance.goodTiers(observer); tier--) {
            double before = count[observer];
            countTier(ranking, tier);
            for (int other = 0; other < n && count[observer] > before; other++) {
                note(other, count[observer] - slope[other] * count[other], tier);
            }
        }
        for (int other = 0; other < n; other++) {
            if (worstTier[other] >= 0 && other != observer) {
                rows.add(new Row(
                        observer,
                        observer,
                        other,
                        worstTier[other] + 1,
                        ranking.tierCount(),
                        slope[other],
                        worst[other]));
            }
        }
    }

    private void reset(double tolerance) {
        Arrays.fill(count, 0);
        Arrays.fill(worst, tolerance);
        Arrays.fill(worstTier, -1);
    }

    private void countTier(Ranking ranking, int tier) {
        for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
            for (int at = first[ranking.item(position)]; at < first[ranking.item(position) + 1]; at++) {
                count[holder[at]] += share[at];
            }
        }
    }

    private void note(int other, double lead, int tier) {
        if (lead - maxEnvy > worst[other]) {
            worst[other] = lead - maxEnvy;
            worstTier[other] = tier;
        }
    }
}
