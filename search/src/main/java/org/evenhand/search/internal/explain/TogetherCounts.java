package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;

/**
 * The counting arguments about agents who hold each item all or none, and so have the same bundle. Such groups that share
 * an agent are one party. A party needs as many items as its neediest member, each with room for all of it.
 */
final class TogetherCounts {
    private final Ledger ledger;
    private final Problem problem;

    TogetherCounts(Ledger ledger) {
        this.ledger = ledger;
        problem = ledger.problem;
    }

    Optional<Cause> find() {
        List<RowGroup> ties = problem.rows().groups().stream()
                .filter(group -> Side.ITEMS.splits(group) && group.items().isAll())
                .filter(group -> group.allOrNone() && group.agents().size() > 0)
                .toList();
        int[] leader = ledger.all(Side.AGENTS);
        for (RowGroup tie : ties) {
            for (int agent : tie.agents().members()) {
                leader[root(leader, agent)] = root(leader, tie.agents().get(0));
            }
        }
        Map<Integer, List<RowGroup>> parties = new LinkedHashMap<>();
        ties.forEach(tie -> parties.computeIfAbsent(root(leader, tie.agents().get(0)), unused -> new ArrayList<>())
                .add(tie));
        long spare = IntStream.of(ledger.all(Side.AGENTS))
                        .mapToLong(problem::maxSize)
                        .sum()
                - problem.minHandedOut();
        return parties.values().stream()
                .flatMap(party -> check(party, spare).stream())
                .findFirst();
    }

    private static int root(int[] leader, int agent) {
        int root = agent;
        while (leader[root] != root) {
            leader[root] = leader[leader[root]];
            root = leader[root];
        }
        return root;
    }

    /** Checks one party, given how many places in all the bundles may stay empty. */
    private Optional<Cause> check(List<RowGroup> ties, long spare) {
        int[] party = ties.stream()
                .flatMapToInt(tie -> IntStream.of(tie.agents().members()))
                .distinct()
                .sorted()
                .toArray();
        int neediest = party[0];
        int smallest = party[0];
        for (int agent : party) {
            neediest = least(agent, spare) > least(neediest, spare) ? agent : neediest;
            smallest = problem.maxSize(agent) < problem.maxSize(smallest) ? agent : smallest;
        }
        long needed = least(neediest, spare);
        if (needed <= 0
                || !ledger.afford(4L * problem.items()
                        + (long) party.length * problem.rows().groups().size())) {
            return Optional.empty();
        }
        Blame together = new Blame(problem);
        ties.forEach(together::add);
        String needs = needed == problem.minSize(neediest)
                ? ledger.needs(Side.AGENTS, neediest)
                : Side.AGENTS.name(problem, neediest) + " needs "
                        + terms(problem).count(needed, "item")
                        + terms(problem).say(" for all {copy*} to be handed out");
        for (RowGroup tie : ties) {
            if (tie.min() > tie.agents().size()) {
                Blame limit = new Blame(problem).add(tie);
                return Cause.counted(
                        needs + " and can hold one only with a group of " + tie.min() + limit.note()
                                + ", which has only "
                                + Side.AGENTS.list(problem, tie.agents().members()) + " left.",
                        tie.agents().size() > 1 ? limit.lower(tie.agents().size()) : List.of(),
                        limit.drop());
            }
        }
        String opening = Side.AGENTS.list(problem, party) + " must stay together" + together.note() + " and " + needs;
        if (needed > problem.maxSize(smallest)) {
            return Cause.counted(
                    opening + ", but " + Side.AGENTS.name(problem, smallest) + " "
                            + ledger.atMost(Side.AGENTS, smallest) + ".",
                    ledger.maxima(Side.AGENTS, smallest).raise(needed),
                    together.drop());
        }
        return fewItems(party, needed, opening, together);
    }

    private long least(int agent, long spare) {
        return Math.max(problem.minSize(agent), problem.maxSize(agent) - spare);
    }

    private Optional<Cause> fewItems(int[] party, long needed, String opening, Blame together) {
        int[] takers = ledger.partnersAmong(Side.AGENTS, party);
        BitSet usable = new BitSet();
        IntStream.range(0, takers.length)
                .filter(item -> takers[item] == party.length)
                .forEach(usable::set);
        boolean fewAllowed = usable.cardinality() < needed;
        Blame obstacles = new Blame(problem);
        for (RowGroup group : problem.rows().groups()) {
            if (Side.ITEMS.splits(group)
                    && IntStream.of(party).filter(group.agents()::contains).count() > group.max()) {
                int before = usable.cardinality();
                IntStream.of(group.items().members()).forEach(usable::clear);
                obstacles.add(
                        usable.cardinality() < before ? group : null,
                        group.agents().get(0));
            }
        }
        int[] small = usable.stream()
                .filter(item -> problem.maxHolders(item) < party.length)
                .toArray();
        int left = usable.cardinality() - small.length;
        if (left >= needed) {
            return Optional.empty();
        }
        List<Remedy> dropObstacles = obstacles.drop();
        IntStream.of(small).forEach(item -> obstacles.add(ledger.maxSource(Side.ITEMS, item), item));
        return Cause.counted(
                opening + ", but "
                        + (left == 0
                                ? terms(problem).say("no {item}")
                                : "only " + terms(problem).count(left, "item"))
                        + (fewAllowed ? (left > 1 ? " are" : " is") + " allowed to" : " can take")
                        + (party.length == 2 ? " both" : " all " + party.length) + (fewAllowed ? "" : obstacles.note())
                        + "."
                        + (IntStream.of(takers).anyMatch(count -> count < party.length)
                                ? Bans.behind(problem, Side.AGENTS, party)
                                : ""),
                together.drop(),
                dropObstacles,
                ledger.maxima(Side.ITEMS, small).raise(party.length),
                fewAllowed ? Remedies.allowMore(problem, Side.AGENTS, party) : List.of());
    }
}
