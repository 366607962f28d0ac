package org.evenhand.search.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** The full check as a separation oracle: finds the linear rows of fairness that a fractional allocation violates. */
final class Separation {
    /**
     * Every fair allocation has count(capped) − slope × count(excusing) ≤ maxEnvy, counting the items to which the
     * observer gives a rank in the range. For goods the observer excuses the other's count; for chores it is capped.
     */
    record Cut(int observer, int capped, int excusing, int firstRank, int lastRank, double slope) {}

    /** A cut, and by how much the fractional allocation exceeds it. */
    record Violation(Cut cut, double amount) {}

    private final Problem problem;
    private final Ranking[] rankings;
    private final Instance instance;
    private final int maxEnvy;
    private final Quotas quotas;
    private final int n;
    private final int[] first;
    private final double[] count;
    private final double[] slope;
    private final double[] worst;
    private final int[] worstTier;
    private final double[] worstSlope;
    private int[] holder = new int[16];
    private float[] share = new float[16];

    Separation(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        maxEnvy = problem.maxEnvy();
        quotas = problem.quotas();
        rankings = new Ranking[problem.envyMatters() ? problem.agents() : 0];
        Arrays.setAll(rankings, instance::ranking);
        n = instance.agentCount();
        first = new int[instance.itemCount() + 1];
        count = new double[n];
        slope = new double[n];
        worst = new double[n];
        worstTier = new int[n];
        worstSlope = new double[n];
    }

    /** Takes the fractional allocation, a row an agent, without shares below {@code least}. Returns how many are left. */
    int load(float[][] shares, float least) {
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
    List<Violation> violated(int observer, double tolerance) {
        List<Violation> rows = new ArrayList<>();
        if (instance.goodTiers(observer) > 0 && instance.maxItems(observer) > 0) {
            scanGoods(observer, tolerance, rows);
        }
        if (instance.goodTiers(observer) < rankings[observer].tierCount()) {
            scanChores(observer, tolerance, rows);
        }
        rows.sort(Comparator.comparingDouble(Violation::amount).reversed());
        return rows;
    }

    private void scanGoods(int observer, double tolerance, List<Violation> rows) {
        int full = instance.maxItems(observer);
        for (int other = 0; other < n; other++) {
            slope[other] = (double) instance.weight(other) / instance.weight(observer);
        }
        reset(tolerance);
        Ranking ranking = rankings[observer];
        int reach = 0;
        for (int tier = 0, goodTiers = instance.goodTiers(observer); tier < goodTiers; tier++) {
            int before = reach;
            for (int position = ranking.tierStart(tier); reach < full && position < ranking.tierEnd(tier); position++) {
                reach += problem.state(observer, ranking.item(position)) == Problem.FORBIDDEN ? 0 : 1;
            }
            if (before < full && reach == full && quotas.maxSize(observer) >= full) {
                steepen(full);
            }
            countTier(ranking, tier);
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                for (int at = first[ranking.item(position)]; at < first[ranking.item(position) + 1]; at++) {
                    note(holder[at], count[holder[at]] - slope[holder[at]] * count[observer], tier);
                }
            }
        }
        for (int other = 0; other < n; other++) {
            if (worstTier[other] >= 0 && other != observer) {
                rows.add(new Violation(
                        new Cut(observer, other, observer, 1, worstTier[other] + 1, worstSlope[other]), worst[other]));
            }
        }
    }

    /** An observer that a top set can fill may envy nobody there, so the rows must allow any bundle by then. */
    private void steepen(int full) {
        for (int other = 0; other < n; other++) {
            slope[other] = Math.max(slope[other], (double) (quotas.maxSize(other) - maxEnvy) / full);
        }
    }

    private void scanChores(int observer, double tolerance, List<Violation> rows) {
        for (int other = 0; other < n; other++) {
            slope[other] = (double) instance.weight(observer) / instance.weight(other);
        }
        reset(tolerance);
        Ranking ranking = rankings[observer];
        for (int tier = ranking.tierCount() - 1; tier >= instance.goodTiers(observer); tier--) {
            double before = count[observer];
            countTier(ranking, tier);
            for (int other = 0; other < n && count[observer] > before; other++) {
                note(other, count[observer] - slope[other] * count[other], tier);
            }
        }
        for (int other = 0; other < n; other++) {
            if (worstTier[other] >= 0 && other != observer) {
                rows.add(new Violation(
                        new Cut(observer, observer, other, worstTier[other] + 1, ranking.tierCount(), slope[other]),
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
            worstSlope[other] = slope[other];
        }
    }
}
