package org.evenhand.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.portfolio.MemoryPlan;
import org.evenhand.search.internal.portfolio.Portfolio;
import org.evenhand.search.internal.problem.ImpliedSizes;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Parties;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.forms.WideBans;
import org.jspecify.annotations.Nullable;

/**
 * One solve or repair, from the user's options to the {@link Result}. The engines see the agents in an order drawn from
 * the seed, so that however they break ties, being listed first is no advantage.
 */
final class Search {
    /** Half of the time goes to the least envy, and half to the goals or the reason that follow it. */
    private static final double SHARE_FOR_LEAST_ENVY = 0.5;

    /** A repair that is to be improved leaves the rest of the time for that. */
    private static final double SHARE_BEFORE_IMPROVING = 0.7;

    private final SearchOptions options;
    private final @Nullable Allocation start;
    private final Budget budget;
    private final MemoryPlan memory;
    private final Instance instance;

    /** The same, in the form that the engines take best. */
    private final Instance stated;

    private final int[] order;
    private final Problem problem;
    private final GoalOrder goals;
    private final Trace trace;
    private final @Nullable Allocation sentinel;
    private final List<Allocation> known = new ArrayList<>();

    /** Prepares a repair of {@code start}, or without one, a solve. */
    Search(Instance whole, @Nullable Allocation start, SearchOptions options) {
        this(whole, start, options, null);
    }

    /** Prepares a search under test, in which no bound, cut or fixing may shut out a fair allocation that is known. */
    Search(Instance whole, @Nullable Allocation start, SearchOptions options, @Nullable Allocation sentinel) {
        this.options = options;
        this.start = start;
        budget = Budget.of(options.effort(), options.timeLimit(), options.cancelled());
        trace = new Trace(start == null ? options.objective().key() : SumGoal.MOVES, options.listener());

        instance = withoutDropouts(whole, options);
        order = new FastRandom(options.seed()).permutation(instance.agentCount());
        stated = WideBans.restated(
                instance, !options.leastEnvy() && options.fairness().maxEnvy() > 0);
        Instance shuffled = stated.withAgents(order);
        this.sentinel = sentinel == null ? null : restrict(sentinel, shuffled);
        if (start == null) {
            problem = compile(shuffled, null, true);
            goals = Goals.ofSolve(atLoosestStandard(), options);
        } else {
            Allocation kept = restrict(start, shuffled);
            known.add(kept);
            problem = compile(shuffled, kept, true);
            goals = Goals.ofRepair(atLoosestStandard(), start, kept, options.fill());
        }
        Stage first = goals.stage(problem, 0, null);
        memory = budget.repeatable() && options.heapShare() > 0
                ? new MemoryPlan(
                        options.memory(),
                        options.heapShare(),
                        () -> Portfolio.mostBytes(first, options.engine() == Engine.CHOCO))
                : new MemoryPlan(options.memory());
    }

    /** A goal may count on what fairness implies, so it is made for the most envy that this search may settle for. */
    private Problem atLoosestStandard() {
        return options.leastEnvy() ? problem.withMaxEnvy(Integer.MAX_VALUE) : problem;
    }

    static Instance withoutDropouts(Instance whole, SearchOptions options) {
        Set<Integer> gone = options.without().stream().map(whole::agentNumber).collect(Collectors.toSet());
        return gone.isEmpty()
                ? whole
                : whole.withAgents(IntStream.range(0, whole.agentCount())
                        .filter(agent -> !gone.contains(agent))
                        .toArray());
    }

    /** Returns the bundles of an instance's agents, found by name, without repeats. */
    private static Allocation restrict(Allocation allocation, Instance some) {
        int[][] bundles = new int[some.agentCount()][];
        Arrays.setAll(
                bundles,
                agent -> Arrays.stream(allocation.bundle(allocation.instance().agentNumber(some.agentName(agent))))
                        .distinct()
                        .toArray());
        return Allocation.of(some, bundles);
    }

    /** Compiles the rules, for a search with what they imply, or for a reason, which may name only what was asked. */
    private Problem compile(Instance ordered, @Nullable Allocation kept, boolean implied) {
        List<RowGroup> rows = new ArrayList<>(RuleCompiler.compile(ordered));
        if (kept != null && options.keepSizes()) {
            rows.addAll(RuleCompiler.keepSizes(ordered, kept::size));
        }
        if (implied) {
            rows.addAll(ImpliedSizes.of(ordered, rows));
        }
        // Choco's bound needs every pair written out, which its model does anyway.
        boolean full = options.engine() == Engine.CHOCO && AllocationModel.fits(ordered);
        Pairs pairs = new Pairs(ordered, kept, full || Pairs.cheapInFull(ordered), Parties.of(rows));
        return new Problem(pairs, rows, options.maxEnvy());
    }

    /** Makes the search end no worse than an allocation, if that meets its demands. */
    Search knowing(Allocation allocation) {
        known.add(restrict(allocation, problem.instance()));
        return this;
    }

    Result run() {
        if (!options.leastEnvy()) {
            return optimise(new Fairness(options.maxEnvy()), Optional.empty());
        }
        EnvySearch search = new EnvySearch(problem, options, memory, 0);
        search.run(known, budget, goals.asked().isEmpty() ? 1 : SHARE_FOR_LEAST_ENVY);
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
        Attempt attempt = new Attempt(problem.withMaxEnvy(fairness.maxEnvy()), goals, memory, trace, sentinel);
        boolean improves = start != null && options.improve();
        attempt.run(known, options, improves ? budget.share(SHARE_BEFORE_IMPROVING) : budget);
        if (attempt.infeasible() && !options.explanation()) {
            return infeasible(attempt, Optional.empty());
        }
        if (attempt.infeasible()) {
            EnvySearch search = new EnvySearch(problem, options, memory, attempt.problem.maxEnvy() + 1);
            search.run(known, Reasons.forLeastEnvy(problem, budget.share(SHARE_FOR_LEAST_ENVY)), 1);
            // Where the rules clash among themselves, that is the cause, and envy has no part in it.
            return infeasible(search.rulesAlone.infeasible() ? search.rulesAlone : attempt, search.leastEnvy());
        }
        Progress end = trace.read(attempt.board);
        Allocation best = attempt.board.allocation();
        if (best == null) {
            return without(Status.UNKNOWN, end.bound(), Optional.empty(), least);
        }
        List<GoalOutcome> outcomes = new ArrayList<>(end.goals());
        if (improves) {
            Problem around = compile(problem.instance(), best, true).withMaxEnvy(fairness.maxEnvy());
            Improving improving = Improving.of(best, around, options, memory, budget);
            best = improving.allocation();
            outcomes.add(improving.outcome());
        }
        Allocation allocation = inUsersOrder(best);
        List<Move> moves = start == null ? List.of() : Moves.between(start, allocation);
        Verdict verdict = Verifier.verify(allocation, fairness, options.threads());
        if (!verdict.fair()) {
            throw new IllegalStateException("The search ended on an allocation that fails the full check: " + verdict);
        }
        boolean optimal = !goals.asked().isEmpty()
                && least.map(LeastEnvy::proved).orElse(true)
                && outcomes.stream().allMatch(GoalOutcome::proved);
        return new Result(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                Optional.of(allocation),
                Optional.of(
                        options.envyIgnored()
                                ? Verifier.verify(allocation, options.fairness(), options.threads())
                                : verdict),
                improves ? OptionalDouble.of(moves.size()) : end.objective(),
                end.bound(),
                moves,
                Optional.empty(),
                least,
                trace.points(),
                trace.elapsed(),
                outcomes,
                optimal ? List.of() : omissions());
    }

    private Result infeasible(Attempt attempt, Optional<LeastEnvy> least) {

        Problem inUsersOrder = compile(stated, start == null ? null : restrict(start, stated), false);
        Reason reason = Reasons.explain(
                inUsersOrder.withMaxEnvy(attempt.problem.maxEnvy()),
                (options.leastEnvy() ? attempt.problem : problem).maxEnvy(),
                least,
                budget.share(options.explanation() ? 1 : 0));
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
                trace.elapsed(),
                List.of(),
                status == Status.UNKNOWN ? omissions() : List.of());
    }

    private List<Omission> omissions() {
        return memory.omitted().stream()
                .map(part -> switch (part) {
                    case BOUND -> Omission.BOUND;
                    case LOCAL_SEARCH -> Omission.LOCAL_SEARCH;
                    case EXACT_SEARCH -> Omission.EXACT_SEARCH;
                })
                .toList();
    }

    private Allocation inUsersOrder(Allocation shuffled) {
        int[][] bundles = new int[order.length][];
        for (int agent = 0; agent < order.length; agent++) {
            bundles[order[agent]] = shuffled.bundle(agent);
        }
        return Allocation.of(instance, bundles);
    }
}
