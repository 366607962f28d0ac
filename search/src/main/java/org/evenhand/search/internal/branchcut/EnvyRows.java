package org.evenhand.search.internal.branchcut;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram.VariableRole;
import org.evenhand.search.internal.branchcut.tree.IntegerRow;
import org.evenhand.search.internal.branchcut.tree.LinearSum;
import org.evenhand.search.internal.branchcut.tree.Quantity;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.problem.RankedItems.RankedView;
import org.evenhand.verifier.Instance;

/**
 * States envy as rows. For an observer, another agent and a top set, the other's count is capped and the observer's excuses
 * it; for a bottom set it is the other way round. A row is an {@link EnvyFacet} of the two counts. Two kinds of column make
 * the rows exact at whole points:
 *
 * <ul>
 *   <li>An observer with goods and chores has one envy to share between them. A column for each other agent says how much of
 *       it is allowed to the goods.
 *   <li>A top set in which the observer holds {@code maxItems} gives no envy. Where that can matter, a column says so.
 * </ul>
 *
 * Where there would be too many of these, the rows are the weaker ones that hold whatever their values.
 */
final class EnvyRows {
    private static final int NONE = -1;
    /** With more helping columns the simplex loses more than the tighter rows gain. */
    private static final int MOST_EXTRA_COLUMNS = 20_000;

    private final PairColumns columns;
    private final StageProgram stage;
    private final RankedItems ranked;
    private final SetCounts counts;
    private final Instance instance;
    private final int maxEnvy;
    private final Long2IntMap allowances = new Long2IntOpenHashMap();
    private final Long2IntMap exemptions = new Long2IntOpenHashMap();
    private final EnvyFacet facet = new EnvyFacet();

    /** The columns in the row last fitted, and the exemption's coefficient. */
    private int allowance;

    private int exemption;
    private long exemptionLift;

    EnvyRows(PairColumns columns, StageProgram stage, RankedItems ranked, SetCounts counts) {
        this.columns = columns;
        this.stage = stage;
        this.ranked = ranked;
        this.counts = counts;
        instance = columns.problem.instance();
        maxEnvy = columns.problem.maxEnvy();
        allowances.defaultReturnValue(NONE);
        exemptions.defaultReturnValue(NONE);
        double largestPerWeight = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            largestPerWeight = Math.max(largestPerWeight, (double) stage.maxSize[agent] / instance.weight(agent));
        }
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (columns.isFree(agent)) {
                addExemptions(agent, largestPerWeight);
            }
            if (maxEnvy > 0 && instance.hasChores() && ranked.of(agent).isMixed()) {
                addAllowances(agent);
            }
        }
    }

    private static long key(int agent, int number) {
        return (long) agent << Integer.SIZE | number;
    }

    private void addAllowances(int observer) {
        for (int other = 0; other < instance.agentCount() && allowances.size() < MOST_EXTRA_COLUMNS; other++) {
            if (other != observer && (columns.isFree(observer) || columns.isFree(other))) {
                int rival = other;
                allowances.put(
                        key(observer, other),
                        stage.program.addHelper(
                                VariableRole.AUXILIARY, maxEnvy, point -> envyOfGoods(observer, rival, point)));
            }
        }
    }

    private double envyOfGoods(int observer, int other, double[] point) {
        long envy = 0;
        for (int rank = 1; rank <= ranked.of(observer).goodTiers; rank++) {
            long own = Math.round(counts.sum(observer, observer, rank).valueAt(point));
            long theirs = Math.round(counts.sum(other, observer, rank).valueAt(point));
            long excused = own * instance.weight(other) / instance.weight(observer);
            envy = own < instance.maxItems(observer) ? Math.max(envy, theirs - excused) : envy;
        }
        return (double) envy;
    }

    private void addExemptions(int observer, double largestPerWeight) {
        int full = instance.maxItems(observer);
        RankedView view = ranked.of(observer);
        if (full == 0 || stage.maxSize[observer] < full || largestPerWeight * instance.weight(observer) <= full) {
            return;
        }
        int most = 0;
        for (int other = 0; other < instance.agentCount(); other++) {
            long allowed =
                    (long) full * instance.weight(other) / instance.weight(observer) + (view.isMixed() ? 0 : maxEnvy);
            most = stage.maxSize[other] > allowed ? Math.max(most, stage.maxSize[other]) : most;
        }
        IntegerProgram program = stage.program;
        long last = Math.min(view.goodTiers, most == 0 ? 0 : counts.affordableSets(observer));
        for (int rank = 1; rank <= last && exemptions.size() < MOST_EXTRA_COLUMNS; rank++) {
            LinearSum own = counts.sum(observer, observer, rank);
            long least = Math.max(own.least(), view.quotas[rank - 1]);
            if (own.most() >= full && least < full) {
                int column = program.addHelper(VariableRole.AUXILIARY, 1, point -> own.valueAt(point) >= full ? 1 : 0);
                exemptions.put(key(observer, rank), column);
                program.requireLazily(
                        new LinearSum().add(own, 1).add(column, 1, least - full), least, LinearSum.NO_MAX);
            }
        }
    }

    /** Returns about how far two counts of the set at a rank are beyond what envy allows, or at most 0. This is cheap. */
    double excess(int observer, RankedView view, int other, int rank, double own, double theirs, double[] point) {
        boolean good = view.isGood(rank);
        double capped = good ? theirs : own;
        double excusing = good ? own : theirs;
        facet.numerator = instance.weight(good ? other : observer);
        facet.denominator = instance.weight(good ? observer : other);
        double lead = capped - excusing * (double) facet.numerator / (double) facet.denominator;
        double rounding = facet.numerator == facet.denominator ? 0 : 1;
        if (lead + rounding <= (view.isMixed() ? 0 : maxEnvy)) {
            return 0;
        }
        int size = view.size(rank);
        setRanges(observer, view, other, rank, 0, size, size);
        return fit(observer, view, other, rank, capped, excusing, point);
    }

    private void setRanges(
            int observer, RankedView view, int other, int rank, long leastExcusing, long mostOwn, long mostTheirs) {
        boolean good = view.isGood(rank);
        int own = (int) Math.min(
                mostOwn, good ? stage.maxSize[observer] : Math.min(stage.maxSize[observer], view.quotas[rank - 1]));
        int theirs = (int) Math.min(mostTheirs, stage.maxSize[other]);
        int outside = instance.itemCount() - view.size(rank);
        long least = Math.max(leastExcusing, stage.minSize[good ? observer : other] - outside);
        facet.least = (int) (good ? Math.max(least, view.quotas[rank - 1]) : least);
        facet.most = good ? Math.min(own, instance.maxItems(observer)) : theirs;
        facet.mostCapped = good ? theirs : own;
    }

    /** Fits the most violated row to the counts, and returns its excess. */
    private double fit(
            int observer, RankedView view, int other, int rank, double capped, double excusing, double[] point) {
        boolean good = view.isGood(rank);
        int full = good ? instance.maxItems(observer) : Integer.MAX_VALUE;
        if (facet.least > facet.most || facet.least >= full) {
            return 0;
        }
        int shared = view.isMixed() ? allowances.get(key(observer, other)) : NONE;
        int exempt = facet.most >= full ? exemptions.get(key(observer, rank)) : NONE;
        double best = 0;
        int bestAllowance = NONE;
        int bestExemption = NONE;
        for (int withShared = shared == NONE ? 0 : 1; withShared >= 0; withShared--) {
            for (int withExempt = exempt == NONE ? 0 : 1; withExempt >= 0; withExempt--) {
                allowance = withShared == 1 ? shared : NONE;
                exemption = withExempt == 1 ? exempt : NONE;
                double excess = fitWithColumns(good, facet.most >= full, capped, excusing, point);
                if (shared == NONE && exempt == NONE) {
                    return excess;
                }
                if (excess >= best) {
                    best = excess;
                    bestAllowance = allowance;
                    bestExemption = exemption;
                }
            }
        }
        allowance = bestAllowance;
        exemption = bestExemption;
        return fitWithColumns(good, facet.most >= full, capped, excusing, point);
    }

    private double fitWithColumns(boolean good, boolean canFill, double capped, double excusing, double[] point) {
        int constant = allowance == NONE ? maxEnvy : 0;
        double granted = allowance == NONE ? 0 : good ? point[allowance] : maxEnvy - point[allowance];
        if (exemption == NONE) {
            boolean exempt = canFill && facet.allowed(facet.most, constant) < facet.mostCapped;
            facet.find(excusing, constant, facet.most, exempt);
            return facet.excess(capped - granted, excusing);
        }
        facet.find(excusing, constant, facet.most - 1, false);
        exemptionLift = Math.max(0, facet.run * facet.mostCapped - facet.rise * facet.most - facet.limit);
        return facet.excess(
                capped - granted - point[exemption] * (double) exemptionLift / (double) facet.run, excusing);
    }

    /** Returns the row about a set that a point violates most, or nothing if it violates none by the tolerance. */
    List<IntegerRow> row(int observer, int other, int rank, double[] point, int[] upper, double tolerance) {
        RankedView view = ranked.of(observer);
        boolean good = view.isGood(rank);
        LinearSum own = counts.sum(observer, observer, rank, upper);
        LinearSum theirs = counts.sum(other, observer, rank, upper);
        LinearSum capped = good ? theirs : own;
        LinearSum excusing = good ? own : theirs;
        facet.numerator = instance.weight(good ? other : observer);
        facet.denominator = instance.weight(good ? observer : other);
        setRanges(observer, view, other, rank, excusing.least(), own.most(), theirs.most());
        if (fit(observer, view, other, rank, capped.valueAt(point), excusing.valueAt(point), point) <= tolerance) {
            return List.of();
        }
        LinearSum sum = new LinearSum().add(capped, facet.run).add(excusing, -facet.rise);
        if (allowance != NONE) {
            sum.add(allowance, maxEnvy, good ? -facet.run : facet.run).addConstant(good ? 0 : -facet.run * maxEnvy);
        }
        if (exemption != NONE) {
            sum.add(exemption, 1, -exemptionLift);
        }
        List<Quantity> compared = new ArrayList<>(List.of(counts.quantity(observer, observer, rank, own)));
        if (facet.run != facet.rise || allowance != NONE) {
            compared.add(counts.quantity(other, observer, rank, theirs));
        }
        for (int agent : new int[] {observer, other}) {
            Quantity size = stage.sizeCounts[agent];
            if (size != null) {
                compared.add(size);
            }
        }
        return List.of(sum.between(LinearSum.NO_MIN, facet.limit).comparing(compared));
    }
}
