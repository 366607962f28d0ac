package org.evenhand.search.internal.relaxcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.TopSet;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.FairnessRows.Violation;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;

/** The rows that are priced: the ceilings, and of the n²m rows of fairness and the problem's own, those violated lately. */
final class RowPool {
    /** The average of the flows is rough, and a smaller violation may be its noise. */
    private static final double TOLERANCE = 0.02;
    /** Smaller shares are what is left of old flows. Leaving them out keeps a separation sparse. */
    private static final float LEAST_SHARE = 0.002f;
    /** An observer's rows overlap, and each priced row slows every round. */
    private static final int NEW_ROWS_PER_AGENT = 5;
    /** A row that is slack and has no price for this many separations is dropped. */
    private static final int MAX_IDLE = 3;

    /** Steeper rows hardly bind, and would use up the range of the prices. */
    private static final double MAX_SLOPE = 1024;

    final List<PricedRow> rows = new ArrayList<>();
    final PairPrices prices;

    private final Problem problem;
    private final EnvyCuts cuts;
    private final Set<Object> known = new HashSet<>();
    private final double[] load;

    RowPool(Problem problem, List<Stage.Ceiling> ceilings) {
        this.problem = problem;
        cuts = new EnvyCuts(problem, TOLERANCE);
        prices = new PairPrices(problem.agents(), problem.items(), ceilings.size());
        load = new double[problem.agents()];
        for (int index = 0; index < ceilings.size(); index++) {
            add(new CeilingRow(index, ceilings.get(index)), 0);
        }
    }

    /** Replaces the rows by copies of those that another pool prices. */
    void copy(RowPool other) {
        rows.clear();
        known.clear();
        other.rows.forEach(row -> add(row.copy(), row.average));
    }

    Map<TopSet, Double> pricedTopSets() {
        Map<TopSet, Double> sums = new LinkedHashMap<>();
        for (PricedRow row : rows) {
            if (row.centre > 0 && row instanceof EnvyRow envy && envy.cut.observer() == envy.cut.excusing()) {
                sums.merge(new TopSet(envy.cut.observer(), envy.cut.lastRank()), row.centre, Double::sum);
            }
        }
        return sums;
    }

    /** Drops the rows that have gone slack, and adds those that the shares violate most. */
    void separate(float[][] shares, Budget budget) {
        for (PricedRow row : rows) {
            row.idle = row.centre == 0 && row.average < 0 && !(row instanceof CeilingRow) ? row.idle + 1 : 0;
        }
        rows.removeIf(row -> row.idle > MAX_IDLE && known.remove(row.key()));
        if (problem.envyMatters()) {
            separateEnvy(shares, budget);
        }
        if (problem.rows().count() > 0) {
            separateCounts(shares);
            budget.spend(Rates.STEP * problem.agents() * problem.items()
                    + Rates.LOOK_UP * problem.rows().count());
        }
    }

    private void separateEnvy(float[][] shares, Budget budget) {
        cuts.separator.load((agent, to) -> {
            for (int item = 0; item < shares[agent].length; item++) {
                if (shares[agent][item] >= LEAST_SHARE) {
                    to.add(item, shares[agent][item]);
                }
            }
        });
        for (int agent = 0; agent < problem.agents() && !budget.exhausted(); agent++) {
            List<Violation> violations = cuts.violatedBy(agent);
            for (int k = 0, added = 0; k < violations.size() && added < NEW_ROWS_PER_AGENT; k++) {
                EnvyCuts.Cut cut = cuts.cutOf(violations.get(k));
                if (cut.slope() <= MAX_SLOPE) {
                    added += add(
                                    new EnvyRow(cut, problem.pairs().ranks(agent), problem.maxEnvy()),
                                    violations.get(k).excess())
                            ? 1
                            : 0;
                }
            }
            budget.spend(cuts.separator.takeWork() + Rates.STEP * problem.items());
        }
    }

    /** The minimum of a conditional row is not linear, and is left to branching. */
    private void separateCounts(float[][] shares) {
        Rows all = problem.rows();
        Rows.Lookup lookup = all.lookup();
        double[] counts = new double[all.count()];
        for (int agent = 0; agent < shares.length; agent++) {
            for (int item = 0; item < shares[agent].length; item++) {
                for (int k = shares[agent][item] < LEAST_SHARE ? -1 : lookup.find(agent, item) - 1; k >= 0; k--) {
                    counts[lookup.row[k]] += (double) shares[agent][item] * lookup.size[k];
                }
            }
        }
        for (int number = 0; number < counts.length; number++) {
            RowGroup group = all.groups().get(all.groupOf(number));
            boolean over = counts[number] > group.max() + TOLERANCE;
            if (over || counts[number] < group.sureMin() - TOLERANCE) {
                CountRow row = new CountRow(new CountRow.RowSide(number, over ? 1 : -1), all.row(number));
                add(row, row.excess(counts[number]));
            }
        }
    }

    private boolean add(PricedRow row, double violation) {
        row.average = violation;
        return known.add(row.key()) && rows.add(row);
    }

    /**
     * Turns the trial multipliers into whole prices, and returns the constant that the bound must give back. Any
     * non-negative multipliers give a true bound, so rounding and shrinking them is safe.
     */
    long price(long scale, Budget budget) {
        Arrays.fill(load, 0);
        double limits = 0;
        for (PricedRow row : rows) {
            row.addLoad(load, row.trial * scale);
            limits += row.trial * scale * row.limit();
        }
        double heaviest = Arrays.stream(load).max().orElse(0);
        double reach = limits + heaviest * (2.0 * problem.seats() + 2.0 * problem.agents() + problem.items());
        double shrink = Math.min(1, 0x1p59 / (reach + 1));
        // Rounding to whole grains can double a price, so half the range of an int is kept free.
        prices.clear(1 + (long) (heaviest * shrink / 0x1p29));
        long constant = 0;
        for (PricedRow row : rows) {
            if (row.trial > 0) {
                constant += row.charge(prices, row.trial * scale * shrink);
                budget.spend(problem.items() / 4 + Rates.SORTED);
            }
        }
        return constant;
    }
}
