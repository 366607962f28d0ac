package org.evenhand.search.internal.goal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.LengthRoom;
import org.evenhand.search.internal.problem.Lengths;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** A goal that is one cost, up to its sign and a constant. */
public final class SumGoal implements Goal {
    /** The name of the goal of handing out the most copies. */
    public static final String COPIES = "copies";

    /** The name of a repair's goal. */
    public static final String MOVES = "moves";

    /** Leaves room in a long for the weights that fold costs together. */
    private static final double LARGEST_SQUARES = 0x1p60;

    private final String name;
    private final Cost cost;
    private final LongUnaryOperator figureOfCost;

    private SumGoal(String name, Cost cost, LongUnaryOperator figureOfCost) {
        this.name = name;
        this.cost = cost;
        this.figureOfCost = figureOfCost;
    }

    /** Returns the goal of handing out the most copies, each counted by its length. */
    public static Goal copies(Problem problem) {
        Instance instance = problem.instance();
        Cost left = Cost.ofHolders(
                        problem, (item, holders) -> ((long) problem.maxHolders(item) - holders) * instance.length(item))
                .shaped(instance.hasLengths() ? Cost.Shape.LENGTH_LEFT : Cost.Shape.COPIES_LEFT);
        long least = Math.max(
                (problem.seats() - problem.maxHandedOut())
                        * problem.pairs().lengths().shortest(),
                instance.hasLengths() ? left.largest() - LengthRoom.of(problem) : 0);
        return new SumGoal(COPIES, left.atLeast(handedOut -> least), cost -> left.largest() - cost);
    }

    /** Returns goals that any trade serves which helps somebody, hurts nobody and leaves no more over. Lengths play no part. */
    public static List<Goal> gains(Problem problem) {
        Cost left = Cost.ofHolders(problem, (item, holders) -> (long) problem.maxHolders(item) - holders)
                .shaped(Cost.Shape.COPIES_LEFT)
                .atLeast(handedOut -> problem.seats() - problem.maxHandedOut());
        int last = lastRank(problem);
        // Ranks count from each agent's last good, so that a chore is dearer than any good, whoever holds them.
        Cost ranks = Cost.ofPairs(
                problem,
                0,
                2L * last,
                (agent, slot) -> last
                        + (long) problem.pairs().ranks(agent)[slot]
                        - problem.instance().goodTiers(agent));
        return List.of(
                new SumGoal(COPIES, left, cost -> problem.seats() - cost),
                new SumGoal("ranks", ranks, LongUnaryOperator.identity()));
    }

    private static int lastRank(Problem problem) {
        return IntStream.range(0, problem.agents())
                .map(problem.instance()::rankCount)
                .reduce(1, Math::max);
    }

    /** Returns the goal of the least sum of ranks. */
    public static Goal rankSum(String name, Problem problem) {
        return new SumGoal(name, ranks(problem), LongUnaryOperator.identity());
    }

    /** Returns the cost that is the sum of ranks. */
    public static Cost ranks(Problem problem) {
        Pairs pairs = problem.pairs();
        return Cost.ofUnits(problem, 1, lastRank(problem), (agent, slot) -> pairs.ranks(agent)[slot]);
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
        Cost grades = Cost.ofUnits(problem, 1, worst, (agent, slot) -> {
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

    /** Returns the goal of the least sum of the squares of the bundles' sizes, in which a copy counts by its length. */
    static Goal evenLoads(String name, Problem problem) {
        Instance instance = problem.instance();
        long n = problem.agents();
        Lengths lengths = problem.pairs().lengths();
        long most = (long) largestSize(problem) * lengths.longest();
        if ((double) most * (double) most * (double) n > LARGEST_SQUARES && instance.hasLengths()) {
            throw new InvalidInputException(
                    "The items' lengths are too large to even the loads; divide them all by the same number.");
        }
        Cost squares = instance.hasLengths()
                ? Cost.ofLoads(
                        problem,
                        new Loads(
                                Loads.Spread.SQUARES,
                                new int[problem.agents()],
                                (agent, item) -> instance.length(item),
                                most,
                                lengths.longest()))
                : Cost.ofSizes(problem, (agent, size) -> (long) size * size);
        LongUnaryOperator evenSplit = copies -> {
            long units = copies * lengths.shortest();
            return n * (units / n) * (units / n) + units % n * (2 * (units / n) + 1);
        };
        return new SumGoal(name, squares.atLeast(evenSplit), LongUnaryOperator.identity());
    }

    private static int largestSize(Problem problem) {
        return IntStream.range(0, problem.agents()).map(problem::maxSize).max().orElse(0);
    }

    /** Returns the tie-break of a repair that spreads its changes: the least sum of squares of what each agent gains and loses. */
    public static Goal spreadChanges(Problem problem, Allocation kept) {
        int[] sizes = IntStream.range(0, problem.agents()).map(kept::size).toArray();
        long most = (long) largestSize(problem) + Arrays.stream(sizes).max().orElse(0);
        Loads changes =
                new Loads(Loads.Spread.SQUARES, sizes, (agent, item) -> kept.holds(agent, item) ? -1 : 1, most, 1);
        return new SumGoal("spread", Cost.ofLoads(problem, changes), LongUnaryOperator.identity());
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
