package org.evenhand.search.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.model.Feasibility;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Tries remedies out, as far as a budget allows. Those that are proved to be enough come first, then those that could not
 * be tested. One that is proved not to be enough is kept only if there is no other, since it still removes this cause.
 */
public final class RemedyTrials {
    /** A reader weighs no more remedies than these. */
    private static final int MOST_OFFERED = 3;
    /** Each trial is a search, so only the likeliest remedies get one. */
    static final int MOST_TRIED = 12;
    /** One hard trial must leave time for the next. */
    private static final double SHARE_PER_TRIAL = 0.25;

    /** How many steps further a number is changed if the first change is not enough. */
    private static final int FURTHER_STEPS = 3;

    private final Problem problem;
    private final Budget budget;

    private RemedyTrials(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    /** Returns the few remedies that are worth offering, the likeliest first. */
    public static List<Remedy> select(Problem problem, List<Remedy> candidates, Budget budget) {
        RemedyTrials trials = new RemedyTrials(problem, budget);
        List<Remedy> enough = new ArrayList<>();
        List<Remedy> untested = new ArrayList<>();
        List<Remedy> tooLittle = new ArrayList<>();
        for (Remedy candidate : candidates.subList(0, Math.min(MOST_TRIED, candidates.size()))) {
            if (!liftsBan(candidate)
                    && enough.size() < MOST_OFFERED
                    && enough.stream().noneMatch(known -> sameIdea(known, candidate))) {
                trials.sort(candidate, enough, untested, tooLittle);
            }
        }
        List<Remedy> offered = new ArrayList<>();
        for (Remedy remedy : enough.isEmpty() && untested.isEmpty()
                ? tooLittle
                : Stream.concat(enough.stream(), untested.stream()).toList()) {
            if (offered.size() < MOST_OFFERED && offered.stream().noneMatch(known -> sameIdea(known, remedy))) {
                offered.add(remedy);
            }
        }
        // A ban may be a conflict of interest, so lifting one only ever follows another way out.
        List<Remedy> lifts = new ArrayList<>();
        for (Remedy candidate : candidates) {
            if (liftsBan(candidate) && !offered.isEmpty() && offered.size() < MOST_OFFERED && lifts.isEmpty()) {
                trials.sort(candidate, lifts, lifts, new ArrayList<>());
            }
        }
        offered.addAll(lifts);
        return offered;
    }

    /** Returns whether a remedy allows pairs that are forbidden by name, such as conflicts of interest. */
    private static boolean liftsBan(Remedy remedy) {
        return remedy instanceof Remedy.Drop drop && drop.rule() == Rule.FORBIDDEN;
    }

    private static boolean sameIdea(Remedy one, Remedy other) {
        return one.equals(other)
                || (one instanceof Remedy.SetWeights && other instanceof Remedy.SetWeights)
                || (other instanceof Remedy.Drop drop && loosens(one, drop.rule(), drop.owners()));
    }

    private static boolean loosens(Remedy remedy, Rule rule, List<String> owners) {
        return (remedy instanceof Remedy.Raise raise
                        && raise.rule() == rule
                        && raise.owners().equals(owners))
                || (remedy instanceof Remedy.Lower lower
                        && lower.rule() == rule
                        && lower.owners().equals(owners));
    }

    private void sort(Remedy candidate, List<Remedy> enough, List<Remedy> untested, List<Remedy> tooLittle) {
        Remedy remedy = candidate;
        for (int step = 0; remedy != null && step <= FURTHER_STEPS; step++, remedy = further(remedy)) {
            Feasibility outcome;
            try {
                outcome = budget.remaining() < buildingCost() || budget.exhausted()
                        ? Feasibility.UNKNOWN
                        : Clashes.test(changed(remedy), EnvyPairs.ALL, budget.share(SHARE_PER_TRIAL));
            } catch (InvalidInputException contradiction) {
                // Such as a good that is no longer forbidden, and would now rank below a chore.
                return;
            }
            if (outcome != Feasibility.INFEASIBLE) {
                (outcome == Feasibility.FEASIBLE ? enough : untested).add(remedy);
                return;
            }
        }
        tooLittle.add(candidate);
    }

    private long buildingCost() {
        return Rates.DRAW * (problem.pairs().count() + problem.agents() + problem.items());
    }

    private static @Nullable Remedy further(Remedy remedy) {
        if (remedy instanceof Remedy.Raise raise && raise.value() < Integer.MAX_VALUE - 1) {
            return new Remedy.Raise(raise.rule(), raise.owners(), raise.value() + 1);
        }
        if (remedy instanceof Remedy.Lower lower && lower.value() > 1) {
            return new Remedy.Lower(lower.rule(), lower.owners(), lower.value() - 1);
        }
        return null;
    }

    private Problem changed(Remedy remedy) {
        budget.spend(buildingCost());
        Instance instance = remedy.applyTo(problem.instance());
        List<RowGroup> groups = new ArrayList<>(RuleCompiler.compile(instance));
        if (!(remedy instanceof Remedy.FreeSizes)) {
            problem.groups().stream()
                    .filter(group -> group.origin().rule() == null)
                    .forEach(groups::add);
        }
        return new Problem(Pairs.of(instance, null), groups, problem.maxEnvy());
    }
}
