package org.evenhand.search.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.model.Feasibility;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Rule;

/**
 * Narrows an infeasible problem down to a minimal unsatisfiable set of demands, by deletion. It drops whole rules, then
 * whole agents or limits, then single demands, each time by halving, and only ever on a proof that the rest still clash.
 * So it can stop at any moment. A demand without which the rest could hold stays needed in every smaller clash. Finding k
 * demands among N takes about k log(N/k) tests, each a search of its own.
 */
public final class Clashes {
    /** A clash is shown in families rather than at more than this length. */
    private static final int READABLE = 40;

    /** A clash that is not irreducible is worth more lines than its families only up to this length. */
    private static final int SHORT = 12;

    /** The part of the time that one test gets at first. It doubles when tests stay undecided. */
    private static final double FIRST_SHARE = 0.02;

    private final Problem problem;
    private final Budget budget;
    private final Set<ClashMember> needed = new HashSet<>();

    /** The members whose test ran out of work, at the present amount for a test. */
    private final Set<ClashMember> undecided = new HashSet<>();

    private List<ClashMember> clash;

    /** The clash to show if narrowing does not end in an irreducible one of readable length. */
    private List<ClashMember> readable;

    private long nanosPerTest;

    private Clashes(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        clash = ClashMember.families(problem);
        readable = clash;
        long cells = (long) problem.agents() * problem.items();
        nanosPerTest = Math.max((long) (FIRST_SHARE * budget.remaining()), Rates.ROUTINE * cells);
    }

    /** Returns a clash for a problem that is already proved infeasible. */
    public static Cause explain(Problem problem, Budget budget) {
        Clashes clashes = new Clashes(problem, budget);
        if (Feasibility.fits(problem.instance())) {
            clashes.narrow();
        }
        return clashes.cause();
    }

    /** Decides whether some rows and bounds on envy can be kept: by counting if that will do, and by search otherwise. */
    static Feasibility test(Problem problem, EnvyPairs bounded, Budget budget) {
        budget.spend(Rates.MODEL
                + Rates.DRAW * (problem.groups().size() + problem.agents() + problem.items())
                + Rates.SORTED * problem.pairs().count());
        if (CountingArguments.find(bounded.all() ? problem : problem.withMaxEnvy(problem.items()))
                .isPresent()) {
            return Feasibility.INFEASIBLE;
        }
        return Feasibility.fits(problem.instance()) ? Feasibility.of(problem, bounded, budget) : Feasibility.UNKNOWN;
    }

    private void narrow() {
        while (!isIrreducible() && !budget.exhausted()) {
            dropByKind(clash.stream()
                    .filter(member -> !needed.contains(member) && !undecided.contains(member))
                    .toList());
            // Finer members are no gain to a reader if it is no longer known that each plays a part.
            if (clash.size() <= SHORT && (needed.containsAll(clash) || !needed.containsAll(readable))) {
                readable = clash;
            } else if (clash.size() > READABLE && needed.containsAll(clash)) {
                // Each of these keeps a part in any finer clash, which so would be too long as well.
                return;
            }
            if (clash.stream().allMatch(ClashMember::isSingle)) {
                nanosPerTest = 2 * Math.min(nanosPerTest, budget.remaining()) + 1;
                undecided.clear();
            } else if (!budget.exhausted()) {
                split();
            }
        }
    }

    /** Splits the limits first, as their names say most, then a family that leaves the clash readable, and else all. */
    private void split() {
        List<ClashMember> families =
                clash.stream().filter(member -> !member.isSingle()).toList();
        int room = READABLE - clash.size() + 1;
        Optional<ClashMember> only = families.stream()
                .filter(ClashMember::isLimit)
                .findFirst()
                .or(() -> families.stream()
                        .filter(family -> family.parts().count() <= room)
                        .findFirst());
        List<ClashMember> finer = new ArrayList<>();
        for (ClashMember member : clash) {
            List<ClashMember> parts =
                    only.map(member::equals).orElse(true) ? member.parts().toList() : List.of(member);
            if (parts.size() == 1 && needed.contains(member)) {
                needed.addAll(parts);
            }
            finer.addAll(parts);
        }
        clash = finer;
    }

    /** Tries the last kind first. That is envy, so that a clash of plain rules is preferred. */
    private void dropByKind(List<ClashMember> members) {
        for (int to = members.size(), from = to - 1; from >= 0; from--) {
            if (from == 0
                    || !members.get(from - 1).kind().equals(members.get(from).kind())) {
                drop(members.subList(from, to));
                to = from;
            }
        }
    }

    /** Drops as many of these members as can go. */
    private void drop(List<ClashMember> members) {
        if (budget.exhausted()) {
            return;
        }
        Set<ClashMember> dropped = new HashSet<>(members);
        List<ClashMember> rest =
                clash.stream().filter(member -> !dropped.contains(member)).toList();
        List<RowGroup> groups = new ArrayList<>();
        BitSet[] unenvied = new BitSet[problem.agents()];
        Arrays.setAll(unenvied, agent -> new BitSet());
        rest.forEach(member -> member.addTo(groups, unenvied));
        Feasibility outcome = test(
                new Problem(problem.pairs(), groups, problem.maxEnvy()).withClaimants(PriorityMember.claimants(rest)),
                EnvyPairs.of(unenvied),
                budget.slice(nanosPerTest));
        if (outcome == Feasibility.INFEASIBLE) {
            clash = rest;
        } else if (members.size() > 1) {
            drop(members.subList(members.size() / 2, members.size()));
            drop(members.subList(0, members.size() / 2));
        } else {
            (outcome == Feasibility.FEASIBLE ? needed : undecided).add(members.get(0));
        }
    }

    private boolean isIrreducible() {
        return clash.stream().allMatch(member -> member.isSingle() && needed.contains(member));
    }

    private Cause cause() {
        List<ClashMember> members = isIrreducible() && clash.size() <= READABLE ? clash : readable;
        boolean allNeeded = needed.containsAll(members);
        Set<String> said = new HashSet<>();
        String text;
        if (members.size() == 1) {
            text = "This demand cannot be met.";
        } else if (allNeeded) {
            text = "These " + members.size()
                    + " demands cannot all be met, though without any one the rest of them can.";
        } else {
            text = "These demands cannot all be met. The search stopped before narrowing them down, so some may play"
                    + " no part.";
        }
        return new Cause(
                text,
                members.stream().map(member -> member.describe(said)).toList(),
                allNeeded && members.stream().allMatch(ClashMember::isSingle),
                remedies(members));
    }

    /** The more special a rule, the likelier it is to give way, and the members end with the most special. */
    private List<Remedy> remedies(List<ClashMember> members) {
        Set<Remedy> remedies = new LinkedHashSet<>();
        if (members.stream().anyMatch(member -> member instanceof EnvyMember)) {
            remedies.addAll(Remedies.fitWeights(problem));
        }
        for (int at = members.size() - 1; at >= 0; at--) {
            remedies.addAll(members.get(at).remedies());
        }
        // Whoever set priorities would rather change a rule.
        Remedy dropPriorities = new Remedy.Drop(Rule.PRIORITIES, List.of(), List.of());
        if (remedies.remove(dropPriorities)) {
            return Stream.concat(remedies.stream().limit(RemedyTrials.MOST_TRIED - 1), Stream.of(dropPriorities))
                    .toList();
        }
        return List.copyOf(remedies);
    }
}
