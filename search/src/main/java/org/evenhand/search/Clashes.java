package org.evenhand.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.exact.Demands;
import org.evenhand.search.internal.exact.Feasibility;
import org.evenhand.verifier.Instance;

/**
 * Narrows an infeasible problem down to a few demands that clash. It drops whole kinds of demand, then whole agents,
 * then single demands, each time by halving, and only ever on a proof that the rest still clash. So it can stop at any
 * moment. A demand without which the rest could hold stays needed in every smaller clash.
 */
final class Clashes {
    /** A clash that is not irreducible is shown in families rather than at more than this length. */
    private static final int READABLE = 40;

    private static final double FIRST_SHARE = 0.02;
    private static final long NANOS_PER_CELL = 2_000;

    private final Problem problem;
    private final Budget budget;
    private final Set<ClashMember> needed = new HashSet<>();
    private List<ClashMember> clash;
    private List<ClashMember> readable;
    private long nanosPerTest;

    private Clashes(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        clash = ClashMember.families(problem);
        readable = clash;
        long cells = (long) problem.instance().agentCount() * problem.instance().itemCount();
        nanosPerTest = Math.max((long) (FIRST_SHARE * budget.remaining()), NANOS_PER_CELL * cells);
    }

    /** Returns a clash for a problem that is already proved infeasible. */
    static Reason explain(Problem problem, Budget budget) {
        Clashes clashes = new Clashes(problem, budget);
        if (Feasibility.fits(problem.instance())) {
            clashes.narrow();
        }
        return clashes.reason();
    }

    private void narrow() {
        while (!isIrreducible() && !budget.exhausted()) {
            List<ClashMember> untested = new ArrayList<>(clash);
            untested.removeIf(needed::contains);
            if (!untested.isEmpty()) {
                dropByKind(untested);
            }
            if (clash.size() <= READABLE) {
                readable = clash;
            }
            if (clash.stream().allMatch(ClashMember::isSingle)) {
                nanosPerTest = 2 * Math.min(nanosPerTest, budget.remaining()) + 1;
            } else if (!budget.exhausted()) {
                clash = clash.stream().flatMap(member -> member.parts(problem)).toList();
            }
        }
    }

    private void dropByKind(List<ClashMember> members) {
        for (int from = 0, to = 1; from < members.size(); to++) {
            if (to == members.size()
                    || members.get(to).kind() != members.get(from).kind()) {
                drop(members.subList(from, to));
                from = to;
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
        Feasibility outcome = Feasibility.of(demands(rest), budget.slice(nanosPerTest));
        if (outcome == Feasibility.INFEASIBLE) {
            clash = rest;
        } else if (members.size() > 1) {
            drop(members.subList(members.size() / 2, members.size()));
            drop(members.subList(0, members.size() / 2));
        } else if (outcome == Feasibility.FEASIBLE) {
            needed.add(members.get(0));
        }
    }

    private Demands demands(List<ClashMember> members) {
        Instance instance = problem.instance();
        Demands demands = new Demands(instance);
        BitSet[] envied = new BitSet[instance.agentCount()];
        Arrays.setAll(envied, agent -> new BitSet());
        members.forEach(member -> member.addTo(problem, demands, envied));
        long pairs = Arrays.stream(envied).mapToLong(BitSet::cardinality).sum();
        if (pairs > 0) {
            demands.envy(problem.maxEnvy(), (agent, other) -> envied[agent].get(other));
        }
        if (pairs == envied.length * (envied.length - 1L) && demands.asksAllCopies()) {
            demands.addQuotas(instance.totalCopies());
        } else {
            demands.addPartialQuotas();
        }
        budget.spend(2_000 + 100L * members.size() + 2L * instance.agentCount() * instance.itemCount());
        return demands;
    }

    private boolean isIrreducible() {
        return clash.stream().allMatch(member -> member.isSingle() && needed.contains(member));
    }

    private Reason reason() {
        boolean irreducible = isIrreducible();
        List<ClashMember> members = irreducible || clash.size() <= READABLE ? clash : readable;
        String text;
        if (members.size() == 1) {
            text = "This demand cannot be met.";
        } else if (irreducible) {
            text = "These " + members.size()
                    + " demands cannot all be met, though without any one the rest of them can.";
        } else {
            text = "These demands cannot all be met. The search stopped before narrowing them down, so some may play"
                    + " no part.";
        }
        // Rules read best before the envy that they cause.
        List<Reason.Demand> demands = members.stream()
                .sorted((one, other) -> other.kind().compareTo(one.kind()))
                .map(member -> member.describe(problem))
                .toList();
        return new Reason.Clash(text, demands, irreducible);
    }
}
