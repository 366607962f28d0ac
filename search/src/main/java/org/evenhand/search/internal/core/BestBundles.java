package org.evenhand.search.internal.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.RankTable;

/**
 * The goal of a solve: hand out the most copies, then get the least rank sum or the greatest score. A copy left over
 * costs more than all held copies together, which puts the two aims in that order.
 *
 * <p>Scores become costs as their distance below the top score, in units of their last decimal place. If that would make
 * sums too large, they are rounded up to fewer places: bounds then stay true, but cannot prove an optimum.
 */
public final class BestBundles extends Goal {
    private static final double MAX_CEILING = 0x1p45;

    private final boolean byScore;
    private final long seats;
    private final long maxCost;
    private int places;
    private long topScore;
    private boolean exact = true;

    public BestBundles(Instance instance, boolean byScore) {
        super(instance);
        this.byScore = byScore;
        this.seats = totalSeats();
        this.maxCost = byScore ? scaleScores() : lastRank();
    }

    private long lastRank() {
        int last = 1;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            last = Math.max(last, instance.listedRanking(agent).tierCount() + 1);
        }
        return last;
    }

    private long scaleScores() {
        double lowest = 0;
        double highest = 0;
        places = Integer.MIN_VALUE;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : instance.scoredItems(agent)) {
                double score = instance.score(agent, item);
                lowest = Math.min(lowest, score);
                highest = Math.max(highest, score);
                if (score != 0) {
                    places = Math.max(
                            places,
                            BigDecimal.valueOf(score).stripTrailingZeros().scale());
                }
            }
        }
        places = places == Integer.MIN_VALUE ? 0 : places;
        double room = Math.max(2, MAX_CEILING / (seats + 1) / (instance.leftovers() ? seats + 1 : 1));
        BigDecimal range = BigDecimal.valueOf(highest).subtract(BigDecimal.valueOf(lowest));
        while (range.movePointRight(places).doubleValue() > room) {
            places--;
            exact = false;
        }
        topScore = scaled(highest);
        return Math.max(1, topScore - scaled(lowest));
    }

    private long scaled(double score) {
        return BigDecimal.valueOf(score)
                .movePointRight(places)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    @Override
    public long[] costs(RankTable table, int agent) {
        long[] costs = new long[instance.itemCount()];
        if (byScore) {
            Arrays.fill(costs, topScore);
            for (int item : instance.scoredItems(agent)) {
                costs[item] -= scaled(instance.score(agent, item));
            }
        } else {
            int[] ranks = table.rank[agent];
            for (int item = 0; item < costs.length; item++) {
                costs[item] = ranks[item];
            }
        }
        return costs;
    }

    @Override
    public long maxCost() {
        return maxCost;
    }

    @Override
    public long leftoverCost() {
        return instance.leftovers() ? seats * maxCost + 1 : 0;
    }

    @Override
    public int freeLeftovers(int item) {
        return 0;
    }

    @Override
    public long maxLeft(long cost) {
        return instance.leftovers() ? instance.totalCopies() - seats + Math.min(seats, cost / leftoverCost()) : 0;
    }

    @Override
    public long floor() {
        return byScore ? 0 : seats;
    }

    @Override
    public boolean exact() {
        return exact;
    }

    @Override
    public long cost(Allocation allocation) {
        long cost = (seats - allocation.handedOut()) * leftoverCost();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int value : byScore ? allocation.bundle(agent) : allocation.ranks(agent)) {
                cost += byScore ? topScore - scaled(instance.score(agent, value)) : value;
            }
        }
        return cost;
    }

    @Override
    public double objective(Allocation allocation) {
        if (!byScore) {
            return (double) (cost(allocation) - (seats - allocation.handedOut()) * leftoverCost());
        }
        BigDecimal total = BigDecimal.ZERO;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                total = total.add(BigDecimal.valueOf(instance.score(agent, item)));
            }
        }
        return total.doubleValue();
    }

    @Override
    public double objectiveBound(long costBound, int handedOut) {
        long held = instance.leftovers() ? handedOut : seats;
        long heldCost = costBound - (seats - held) * leftoverCost();
        if (!byScore) {
            return (double) Math.max(held, heldCost);
        }
        // Until the count is proved, the best allocation may hand out every copy at the top score.
        long best = heldCost < 0 ? seats * topScore : held * topScore - heldCost;
        return BigDecimal.valueOf(best).movePointLeft(places).doubleValue();
    }
}
