package org.evenhand.search.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Limit;

/** The rows that are priced: of the n²m rows of fairness and the limits, those that the averaged flows violated lately. */
final class RowPool {
    private static final double TOLERANCE = 0.02;
    private static final float LEAST_SHARE = 0.002f;
    private static final int NEW_ROWS_PER_AGENT = 5;
    private static final int MAX_IDLE = 3;

    /** Steeper rows hardly bind, and would use up the range of the prices. */
    private static final double MAX_SLOPE = 1024;

    final List<PricedRow> rows = new ArrayList<>();

    /** The prices of the trial multipliers, by agent and item, in units of {@link #grain}. */
    final int[][] prices;

    long grain = 1;

    private final Tables tables;
    private final Separation separation;
    private final Set<PricedRow.Key> known = new HashSet<>();
    private final int[][] limitMembers;
    private final double[] load;

    RowPool(Tables tables) {
        this.tables = tables;
        separation = new Separation(tables.ranks, tables.problem.maxEnvy(), tables.quotas);
        prices = new int[tables.agents][tables.items];
        load = new double[tables.agents];
        limitMembers = new int[tables.instance.limits().size()][0];
    }

    /** Replaces the rows by copies of those that another pool prices. */
    void copy(RowPool other) {
        rows.clear();
        known.clear();
        for (PricedRow row : other.rows) {
            add(row.copy());
        }
    }

    Map<TopSet, Double> pricedTopSets() {
        Map<TopSet, Double> prices = new LinkedHashMap<>();
        for (PricedRow row : rows) {
            if (row.centre > 0 && row.key.source() == row.key.excusing()) {
                prices.merge(new TopSet(row.key.source(), row.key.lastRank()), row.centre, Double::sum);
            }
        }
        return prices;
    }

    /** Drops the rows that have gone slack, and adds those that the shares violate most. */
    void separate(float[][] shares, Budget budget) {
        for (PricedRow row : rows) {
            row.idle = row.centre == 0 && row.average < 0 ? row.idle + 1 : 0;
        }
        rows.removeIf(row -> row.idle > MAX_IDLE && known.remove(row.key));
        long entries = separation.load(shares, LEAST_SHARE);
        for (int agent = 0; agent < tables.agents && !budget.exhausted(); agent++) {
            int added = 0;
            for (Separation.Row row : separation.violated(agent, TOLERANCE)) {
                if (added < NEW_ROWS_PER_AGENT && row.slope() <= MAX_SLOPE) {
                    added += add(new PricedRow(row, tables.ranks.rank[agent], tables.problem.maxEnvy())) ? 1 : 0;
                }
            }
            separateLimits(agent, shares[agent]);
            budget.spend(4 * entries + 12L * tables.items + 10L * tables.agents);
        }
    }

    private void separateLimits(int agent, float[] shares) {
        for (int number = 0; number < limitMembers.length; number++) {
            Limit limit = tables.instance.limits().get(number);
            double excess = -limit.max();
            for (int item : limit.items()) {
                excess += shares[item];
            }
            if (excess > TOLERANCE) {
                add(new PricedRow(
                        new PricedRow.Key(~number, agent, agent, 1, 1), 0, limit.max(), members(number), excess));
            }
        }
    }

    private int[] members(int limit) {
        if (limitMembers[limit].length == 0) {
            limitMembers[limit] = new int[tables.items];
            tables.instance.limits().get(limit).items().forEach(item -> limitMembers[limit][item] = 1);
        }
        return limitMembers[limit];
    }

    private boolean add(PricedRow row) {
        return known.add(row.key) && rows.add(row);
    }

    /**
     * Turns the trial multipliers into whole prices, and returns the constant that the bound must give back. Any
     * non-negative multipliers give a true bound, so rounding and shrinking them is safe.
     */
    long price(long scale, Budget budget) {
        Arrays.fill(load, 0);
        double limits = 0;
        for (PricedRow row : rows) {
            load[row.key.capped()] += row.trial * scale;
            load[row.key.excusing()] += row.trial * scale * row.slope;
            limits += row.trial * scale * row.limit;
        }
        double heaviest = Arrays.stream(load).max().orElse(0);
        double reach = limits + heaviest * (2.0 * tables.goal.totalSeats() + 2.0 * tables.agents + tables.items);
        double shrink = Math.min(1, 0x1p60 / (reach + 1));
        grain = 1 + (long) (heaviest * shrink / 0x1p30);
        for (int[] row : prices) {
            Arrays.fill(row, 0);
        }
        long constant = 0;
        for (PricedRow row : rows) {
            int multiplier = (int) (row.trial * scale * shrink / (double) grain + 0.5);
            if (multiplier > 0) {
                row.charge(prices, multiplier);
                constant += multiplier * grain * row.limit;
                budget.spend(tables.items / 4 + 30);
            }
        }
        return constant;
    }
}
