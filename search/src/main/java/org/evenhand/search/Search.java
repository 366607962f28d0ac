package org.evenhand.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.BestBundles;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.FewestMoves;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * One solve or repair, from the user's options to the {@link Result}. The engines see the agents in an order drawn from
 * the seed, so that however they break ties, being listed first is no advantage.
 */
final class Search {
    private static final double SHARE_FOR_LEAST_ENVY = 0.5;
    private static final double SHARE_BEFORE_POLISH = 0.98;
    private static final double SHARE_FOR_POLISH = 0.05;

    private final SearchOptions options;
    private final @Nullable Allocation start;
    private final Budget budget;
    private final Instance instance;
    private final Problem problem;
    private final Goal goal;
    private final boolean optimises;
    private final Trace trace;
    private final List<Allocation> known = new ArrayList<>();

    /** Prepares a repair of {@code start}, or without one, a solve. */
    Search(Instance whole, @Nullable Allocation start, SearchOptions options) {
        this.options = options;
        this.start = start;
        budget = Budget.of(options.effort(), options.timeLimit(), options.cancelled());
        instance = withoutDropouts(whole, options);
        Instance shuffled = instance.withAgents(new FastRandom(options.seed()).permutation(instance.agentCount()));
        int[] keptSizes = null;
        if (start != null) {
            FewestMoves moves = FewestMoves.of(start, shuffled);
            known.add(moves.start());
            keptSizes = options.keepSizes()
                    ? IntStream.range(0, shuffled.agentCount())
                            .map(moves.start()::size)
                            .toArray()
                    : null;
            goal = moves;
        } else if (options.objective() == Objective.SCORE && !whole.hasScores()) {
            throw new InvalidInputException("The objective is score, but the input gives no scores; use rank-sum.");
        } else {
            goal = new BestBundles(shuffled, options.objective() == Objective.SCORE);
        }
        problem = new Problem(shuffled, options.fairness().maxEnvy(), keptSizes);
        optimises = start != null || options.objective() != Objective.NONE;
        trace = new Trace(goal, optimises, options.listener());
    }

    static Instance withoutDropouts(Instance whole, SearchOptions options) {
        Set<Integer> gone = options.without().stream().map(whole::agentNumber).collect(Collectors.toSet());
        return gone.isEmpty()
                ? whole
                : whole.withAgents(IntStream.range(0, whole.agentCount())
                        .filter(agent -> !gone.contains(agent))
                        .toArray());
    }

    Result run() {
        if (!options.leastEnvy()) {
            return optimise(options.fairness(), Optional.empty());
        }
        EnvySearch search = new EnvySearch(problem, options, 0);
        search.run(known, budget, optimises ? SHARE_FOR_LEAST_ENVY : 1);
        Optional<LeastEnvy> least = search.leastEnvy();
        if (least.isEmpty()) {
            return search.rulesAlone.infeasible()
                    ? infeasible(search.rulesAlone, least)
                    : without(Status.UNKNOWN, OptionalDouble.empty(), Optional.empty(), least);
        }
        search.allocation().ifPresent(known::add);
        return optimise(new Fairness(least.get().envy()), least);
    }

    private Result optimise(Fairness fairness, Optional<LeastEnvy> least) {
        Attempt attempt = new Attempt(problem.withMaxEnvy(fairness.maxEnvy()), goal, !optimises, trace);
        long allowed = budget.remaining();
        attempt.run(known, options, budget.share(start == null ? 1 : SHARE_BEFORE_POLISH));
        Allocation best = attempt.incumbent.allocation();
        if (attempt.infeasible() && !options.explanation()) {
            return infeasible(attempt, Optional.empty());
        }
        if (attempt.infeasible()) {
            EnvySearch search = new EnvySearch(problem, options, attempt.problem.maxEnvy() + 1);
            search.run(known, budget.share(SHARE_FOR_LEAST_ENVY), 1);
            // Where the rules clash among themselves, that is the cause, and envy has no part in it.
            return infeasible(search.rulesAlone.infeasible() ? search.rulesAlone : attempt, search.leastEnvy());
        }
        if (best == null) {
            return without(Status.UNKNOWN, trace.bound(attempt.incumbent), Optional.empty(), least);
        }
        if (start != null && options.engine() != Engine.ROUND_ROBIN) {
            best = attempt.polished(best, budget.slice((long) (SHARE_FOR_POLISH * allowed)));
        }
        Allocation allocation = inUsersOrder(best);
        Verdict verdict = Verifier.verify(allocation, fairness, options.threads());
        if (!verdict.fair()) {
            throw new IllegalStateException("The search ended on an allocation that fails the full check: " + verdict);
        }
        boolean envySettled = least.map(LeastEnvy::proved).orElse(true);
        boolean optimal = optimises && envySettled && goal.exact() && attempt.incumbent.proved();
        return new Result(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                Optional.of(allocation),
                Optional.of(verdict),
                OptionalDouble.of(goal.objective(best)),
                trace.bound(attempt.incumbent),
                start == null ? List.of() : Moves.between(start, allocation),
                Optional.empty(),
                least,
                trace.points(),
                trace.elapsed());
    }

    private Result infeasible(Attempt attempt, Optional<LeastEnvy> least) {
        Reason reason = attempt.counted.orElseGet(
                () -> Clashes.explain(attempt.problem, budget.share(options.explanation() ? 1 : 0)));
        return without(Status.INFEASIBLE, OptionalDouble.empty(), Optional.of(reason), least);
    }

    /** Returns a result without an allocation. */
    private Result without(Status status, OptionalDouble bound, Optional<Reason> reason, Optional<LeastEnvy> least) {
        return new Result(
                status,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                bound,
                List.of(),
                reason,
                least,
                trace.points(),
                trace.elapsed());
    }

    private Allocation inUsersOrder(Allocation shuffled) {
        int[][] bundles = new int[instance.agentCount()][];
        Arrays.setAll(bundles, agent -> shuffled.bundle(shuffled.instance().agentNumber(instance.agentName(agent))));
        return Allocation.of(instance, bundles);
    }
}
