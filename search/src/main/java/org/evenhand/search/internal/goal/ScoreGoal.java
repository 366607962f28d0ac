package org.evenhand.search.internal.goal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/**
 * The greatest total of the input's scores. A score becomes a cost as its distance below the top score times the item's length, in units of the
 * last decimal place; the number of copies is settled first, so that keeps the order. If sums would grow too large, the
 * scores are rounded up to fewer places: bounds then stay true, but cannot prove an optimum.
 */
public final class ScoreGoal implements Goal {
    /** Leaves room in a long for the multipliers of the bounds. */
    private static final double LARGEST_SUM = 0x1p45;

    private final String name;
    private final Instance instance;
    private final Cost cost;
    private final long topScore;
    private int places = Integer.MIN_VALUE;
    private boolean exact = true;

    public ScoreGoal(String name, Problem problem) {
        this.name = name;
        instance = problem.instance();
        if (!instance.hasScores()) {
            throw new InvalidInputException("The objective is score, but the input gives no scores; use rank-sum.");
        }
        int longest = problem.pairs().lengths().longest();
        double lowest = 0;
        double highest = 0;
        double magnitude = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : instance.scoredItems(agent)) {
                double score = instance.score(agent, item);
                lowest = Math.min(lowest, score);
                highest = Math.max(highest, score);
                magnitude += Math.abs(score);
                if (score != 0) {
                    places = Math.max(
                            places,
                            BigDecimal.valueOf(score).stripTrailingZeros().scale());
                }
            }
        }
        // A bound may count the top score for every copy.
        if (!Double.isFinite(magnitude + highest * longest * (double) problem.seats())) {
            throw new InvalidInputException("The scores are too large to add up; divide them all by the same number.");
        }
        places = places == Integer.MIN_VALUE ? 0 : places;
        BigDecimal range = BigDecimal.valueOf(highest)
                .multiply(BigDecimal.valueOf(longest))
                .subtract(BigDecimal.valueOf(lowest));
        while (range.movePointRight(places).doubleValue() > Math.max(2, LARGEST_SUM / (problem.seats() + 1))) {
            places--;
            exact = false;
        }
        topScore = scaled(highest);
        long[][] costs = new long[problem.agents()][];
        for (int agent = 0; agent < costs.length; agent++) {
            costs[agent] = new long[problem.pairs().rest(agent) + 1];
            for (int slot = 0; slot < costs[agent].length; slot++) {
                costs[agent][slot] = topScore * problem.pairs().length(agent, slot);
            }
            for (int item : instance.scoredItems(agent)) {
                costs[agent][problem.pairs().slot(agent, item)] -= scaled(instance.score(agent, item));
            }
        }
        cost = Cost.ofPairs(
                problem, 0, Math.max(1, topScore * longest - scaled(lowest)), (agent, slot) -> costs[agent][slot]);
    }

    private long scaled(double score) {
        return BigDecimal.valueOf(score)
                .movePointRight(places)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Cost> costs() {
        return List.of(cost);
    }

    @Override
    public boolean exact() {
        return exact;
    }

    @Override
    public UserFigure figure(Knowledge known) {
        long most = known.mostHandedOut() * topScore - known.bounds()[0];
        return new UserFigure(
                exact ? unscaled(known.handedOut() * topScore - known.values()[0]) : total(known.best()),
                unscaled(most),
                null);
    }

    private double unscaled(long sum) {
        return BigDecimal.valueOf(sum).movePointLeft(places).doubleValue();
    }

    private double total(Allocation allocation) {
        BigDecimal total = BigDecimal.ZERO;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                total = total.add(BigDecimal.valueOf(instance.score(agent, item)));
            }
        }
        return total.doubleValue();
    }
}
