package org.evenhand.search.internal.choco.guided;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.lns.neighbors.INeighbor;
import org.chocosolver.solver.search.loop.move.MoveLNS;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Neighbourhoods for Choco's large neighbourhood search: each keeps most of the best allocation's pairs, and frees the
 * rest. A kind of neighbourhood grows while its trees are searched to the end, and shrinks while they are not.
 */
public final class BundleNeighbourhoods implements INeighbor {
    private enum Kind {
        /** The bundles of agents that want each other's items. */
        TRADERS,
        /** The bundles of all who hold or most want a few items. */
        ITEMS,
        /** The items in a stretch of one agent's ranking, whoever holds them. */
        STRETCH,
        /** Mostly the pairs that a relaxation does without. */
        DISAGREEMENT
    }

    /** Few enough for a tree to end, whatever the rules. */
    private static final double FIRST_FREED_SEATS = 20;

    /** A neighbourhood doubles or halves within five tries. */
    private static final double RESIZE = 1.15;

    /** A pair that the relaxation does without is this many times as likely to be freed as one drawn blindly. */
    private static final double DISAGREEMENT_ODDS = 4;

    /** A pair that it holds wholly is freed this much as often as one that it does without. */
    private static final double AGREEMENT_ODDS = 0.02;

    private final Solver solver;
    private final BoolVar[][] holds;
    private final Problem problem;
    private final int failsEach;
    private final FastRandom random;
    private final RelatedBundles related;

    /** By kind, the part of the allocation to free. */
    private final Map<Kind, Double> freed = new EnumMap<>(Kind.class);

    private final double firstFreed;

    private Supplier<@Nullable Allocation> elsewhere = () -> null;
    private @Nullable Allocation best;
    private @Nullable Hints hints;
    private @Nullable Kind current;
    private long failsBefore;
    private boolean started;
    private boolean whole;

    /** Makes neighbourhoods of which each is given up after so many dead ends. */
    public BundleNeighbourhoods(Solver solver, BoolVar[][] holds, Problem problem, int failsEach, long seed) {
        this.solver = solver;
        this.holds = holds;
        this.problem = problem;
        this.failsEach = failsEach;
        random = new FastRandom(seed);
        related = new RelatedBundles(problem, random);
        firstFreed = Math.min(0.5, FIRST_FREED_SEATS / problem.seats());
    }

    /**
     * Makes the solver search these neighbourhoods with the branching that it has. Until there is an allocation, a
     * neighbourhood is the whole problem.
     *
     * @param afresh whether the first is the whole problem in any case
     */
    public void install(boolean afresh) {
        started = !afresh;
        MoveLNS move = new MoveLNS(solver.getMove(), this, new FailCounter(solver.getModel(), failsEach));
        solver.setMove(move);
        // Choco begins with neighbourhoods only once it has been given a solution, if only an empty one.
        move.loadFromSolution(new Solution(solver.getModel(), new BoolVar[0]), solver);
    }

    /** Goes on from the best allocation of a wider search, and by a relaxation's hints, where there are any. */
    public void follow(Supplier<@Nullable Allocation> incumbent, @Nullable Hints latest) {
        elsewhere = incumbent;
        hints = latest;
    }

    @Override
    public void recordSolution() {
        best = read(BoolVar::getValue);
    }

    @Override
    public void loadFromSolution(Solution solution) {
        if (solution.exists()) {
            best = read(solution::getIntVal);
        }
    }

    private Allocation read(ToIntFunction<BoolVar> value) {
        return Allocation.of(
                problem.instance(),
                Arrays.stream(holds)
                        .map(row -> IntStream.range(0, row.length)
                                .filter(item -> value.applyAsInt(row[item]) == 1)
                                .toArray())
                        .toArray(int[][]::new));
    }

    @Override
    public void fixSomeVariables() throws ContradictionException {
        Allocation shared = elsewhere.get();
        Allocation from = shared == null ? best : shared;
        whole = true;
        failsBefore = solver.getFailCount();
        current = null;
        if (from == null || !started) {
            started = true;
            return;
        }
        Kind kind = Kind.values()[random.below(Kind.values().length - (hints == null ? 1 : 0))];
        current = kind;
        PairTest frees = draw(kind, from, freed.getOrDefault(kind, firstFreed));
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item : from.bundle(agent)) {
                // Pruning at the root may have shown that nothing better holds the pair.
                if (!frees.test(agent, item) && holds[agent][item].getUB() == 1) {
                    whole &= holds[agent][item].isInstantiated();
                    holds[agent][item].instantiateTo(1, this);
                }
            }
        }
    }

    private interface PairTest {
        boolean test(int agent, int item);
    }

    private PairTest draw(Kind kind, Allocation from, double part) {
        Hints shares = hints;
        if (kind == Kind.DISAGREEMENT && shares != null) {
            return (agent, item) ->
                    random.unit() < part * DISAGREEMENT_ODDS * (1 + AGREEMENT_ODDS - shares.share(agent, item));
        }
        if (kind == Kind.STRETCH) {
            int judge = random.below(problem.agents());
            int tiers = Arrays.stream(problem.pairs().ranks(judge)).max().orElse(0);
            double middle = 1 + random.unit() * tiers;
            double reach = Math.max(0.5, part * tiers / 2);
            return (agent, item) -> Math.abs(problem.pairs().rank(judge, item) - middle) <= reach
                    && random.unit() < part * tiers / (2 * reach);
        }
        boolean[] chosen = related.draw(from, Math.max(2, part * problem.agents()), kind == Kind.ITEMS);
        return (agent, item) -> chosen[agent];
    }

    @Override
    public boolean isSearchComplete() {
        return whole;
    }

    /** Choco calls this at the end of every neighbourhood. */
    @Override
    public void restrictLess() {
        if (current != null) {
            boolean ended = solver.getFailCount() - failsBefore < failsEach;
            freed.put(current, Math.min(1, freed.getOrDefault(current, firstFreed) * (ended ? RESIZE : 1 / RESIZE)));
        }
    }
}
