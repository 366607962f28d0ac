package org.evenhand.search.internal.goal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** A goal that is one cost, up to its sign and a constant. */
public final class SumGoal implements Goal {
    /** The name of the goal of handing out the most copies. */
    public static final String COPIES = "copies";

    /** The name of a repair's goal. */
    public static final String MOVES = "moves";

    private final String name;
    private final Cost cost;
    private final LongUnaryOperator figureOfCost;

    private SumGoal(String name, Cost cost, LongUnaryOperator figureOfCost) {
        this.name = name;
        this.cost = cost;
        this.figureOfCost = figureOfCost;
    }

    /** Returns the goal of handing out the most copies. */
    public static Goal copies(Problem problem) {
        Cost left = Cost.ofHolders(
                problem, (item, holders) -> (long) problem.maxHolders(item) - holders, Cost.Shape.COPIES_LEFT);
        return new SumGoal(COPIES, left, cost -> problem.seats() - cost);
    }

    /** Returns the goal of the least sum of ranks. */
    public static Goal rankSum(String name, Problem problem) {
        return new SumGoal(name, ranks(problem), LongUnaryOperator.identity());
    }

    /** Returns the cost that is the sum of ranks. */
    public static Cost ranks(Problem problem) {
        Pairs pairs = problem.pairs();
        int last = 1;
        for (int agent = 0; agent < problem.agents(); agent++) {
            last = Math.max(last, problem.instance().rankCount(agent));
        }
        return Cost.ofPairs(problem, 1, last, (agent, slot) -> pairs.ranks(agent)[slot])
                .shaped(Cost.Shape.RANKS);
    }

    /** Returns the goal of the least sum of grades. */
    public static Goal grades(String name, Problem problem) {
        Pairs pairs = problem.pairs();
        Instance instance = problem.instance();
        int worst = 1;
        for (int agent = 0; agent < problem.agents(); agent++) {
            int last = instance.rankCount(agent);
            worst = Math.max(worst, last == 0 ? 1 : instance.grade(agent, last));
        }
        Cost grades = Cost.ofPairs(problem, 1, worst, (agent, slot) -> {
            int rank = pairs.ranks(agent)[slot];
            return rank == 0 ? 0 : instance.grade(agent, rank);
        });
        return new SumGoal(name, grades, LongUnaryOperator.identity());
    }

    /** Returns the goal of the least sum of the squares of the items' holders. */
    public static Goal even(String name, Problem problem) {
        Cost squares = Cost.ofHolders(problem, (item, holders) -> (long) holders * holders);
        return new SumGoal(name, squares, LongUnaryOperator.identity());
    }

    /**
     * Returns the goal of a repair. An item's moves are the larger of holders gained and holders lost, which is the holders
     * gained plus any fall in their number.
     *
     * @param whole the start, with the agents that have dropped out
     * @param kept the start's bundles of the problem's agents, each of whose items has a slot
     */
    public static Goal moves(Problem problem, Allocation whole, Allocation kept) {
        int[] before = new int[problem.items()];
        for (int agent = 0; agent < whole.instance().agentCount(); agent++) {
            Arrays.stream(whole.bundle(agent)).distinct().forEach(item -> before[item]++);
        }
        Pairs pairs = problem.pairs();
        Cost gained = Cost.ofPairs(
                problem,
                0,
                1,
                (agent, slot) -> slot < pairs.rest(agent) && kept.holds(agent, pairs.items(agent)[slot]) ? 0 : 1);
        // The fall to the most holders that an item may have is the same for all allocations, and so is no cost.
        long unavoidable = 0;
        boolean mayFall = false;
        for (int item = 0; item < before.length; item++) {
            unavoidable += Math.max(0, before[item] - problem.maxHolders(item));
            before[item] = Math.min(before[item], problem.maxHolders(item));
            mayFall |= before[item] > problem.minHolders(item);
        }
        long constant = unavoidable;
        Cost moves = mayFall ? gained.plusHolders((item, holders) -> Math.max(0, before[item] - holders)) : gained;
        return new SumGoal(MOVES, moves, cost -> cost + constant);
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
    public UserFigure figure(Knowledge known) {
        return new UserFigure(
                (double) figureOfCost.applyAsLong(known.values()[0]),
                (double) figureOfCost.applyAsLong(known.bounds()[0]),
                null);
    }
}
