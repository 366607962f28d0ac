package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;

/** The counting arguments that add up sizes, such as credits or hours, and those about one total. */
final class SumCounts {
    private final Ledger ledger;
    private final Problem problem;

    SumCounts(Ledger ledger) {
        this.ledger = ledger;
        problem = ledger.problem;
    }

    /** Holds the pinned pairs against each row's maximum. */
    Optional<Cause> pins() {
        Rows rows = problem.rows();
        Rows.Lookup lookup = rows.lookup();
        Int2LongOpenHashMap counts = new Int2LongOpenHashMap();
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : ledger.pinned(Side.AGENTS, agent)) {
                for (int at = lookup.find(agent, item) - 1; at >= 0; at--) {
                    long count = counts.addTo(lookup.row[at], lookup.size[at]) + lookup.size[at];
                    int max = rows.groups().get(lookup.group[at]).max();
                    if (max != RowGroup.NO_MAX && count > max) {
                        return overPinned(rows.row(lookup.row[at]), agent, item);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Cause> overPinned(RowGroup row, int lastAgent, int lastItem) {
        List<String> pins = new ArrayList<>();
        long count = 0;
        for (int agent : row.agents().members()) {
            for (int item : ledger.pinned(Side.AGENTS, agent)) {
                if (row.coefficient(agent, item) > 0) {
                    pins.add(Side.AGENTS.name(problem, agent) + " to " + Side.ITEMS.label(problem, item));
                    count += row.coefficient(agent, item);
                }
            }
        }
        Blame limit = new Blame(problem).add(row);
        return Cause.counted(
                "Pinning " + Wording.list(pins) + " makes a count of " + count + ", but at most " + row.max()
                        + " is allowed" + limit.note() + ".",
                Remedies.unpin(problem, lastAgent, lastItem),
                row.origin().limit() == null ? List.of() : limit.raise(count));
    }

    /** Holds the agents' pins and minima together against the copies. */
    Optional<Cause> pinsAndMinima() {
        int[] agents = ledger.all(Side.AGENTS);
        long asked = IntStream.of(agents)
                .mapToLong(agent -> Math.max(problem.minSize(agent), ledger.pinned(Side.AGENTS, agent).length))
                .sum();
        if (asked <= problem.seats()) {
            return Optional.empty();
        }
        Blame minima = ledger.minima(Side.AGENTS, agents);
        Blame copies = ledger.maxima(Side.ITEMS, ledger.all(Side.ITEMS));
        int largest = IntStream.of(agents).map(problem::minSize).max().orElse(0);
        return Cause.counted(
                "The pins and the least bundle sizes" + minima.note() + " together ask for "
                        + terms(problem).count(asked, "copy") + ", but only " + problem.seats() + " can be handed out"
                        + copies.note() + ".",
                minima.lower(largest - 1L),
                List.of(new Remedy.Drop(Rule.PINNED, List.of(), List.of())));
    }

    /** Holds each limit against what single bundles can and must count, and then against what all can and must. */
    Optional<Cause> limits() {
        for (RowGroup group : problem.rows().groups()) {
            boolean sums = group.countsSizes() && (!group.countsCopies() || group.per() == Per.TOTAL);
            if (sums && group.origin().limit() != null && ledger.afford(20L * (problem.agents() + problem.items()))) {
                Optional<Cause> cause = bundles(group).or(() -> tooMuch(group)).or(() -> tooLittle(group));
                if (cause.isPresent()) {
                    return cause;
                }
            }
        }
        return Optional.empty();
    }

    /** A bundle of the least size counts at least the smallest sizes, and a full one at most the largest. */
    private Optional<Cause> bundles(RowGroup group) {
        if (group.per() != Per.AGENT) {
            return Optional.empty();
        }
        long[] smallest = smallestSums(group);
        Blame limit = new Blame(problem).add(group);
        for (int agent : group.agents().members()) {
            long least = leastCount(smallest, agent);
            if (group.max() != RowGroup.NO_MAX && least > group.max()) {
                return Cause.counted(
                        ledger.needs(Side.AGENTS, agent) + ", and even the smallest count " + least + ", but at most "
                                + group.max() + " is allowed" + limit.note() + ".",
                        limit.raise(least),
                        ledger.minima(Side.AGENTS, group.agents().members()).lower(problem.minSize(agent) - 1L));
            }
            long most = mostCount(smallest, agent);
            if (most < group.sureMin()) {
                return Cause.counted(
                        Side.AGENTS.name(problem, agent) + " " + ledger.atMost(Side.AGENTS, agent)
                                + ", and even the largest count only " + most + ", but " + group.min() + " is needed"
                                + limit.note() + ".",
                        limit.lower(most),
                        ledger.maxima(Side.AGENTS, group.agents().members()).raise(problem.maxSize(agent) + 1L));
            }
        }
        return Optional.empty();
    }

    /** Returns, for each k, the sum of the k smallest sizes, where an item outside the group has size 0. */
    private long[] smallestSums(RowGroup group) {
        long[] sums = new long[problem.items() + 1];
        for (int item : group.items().members()) {
            sums[item + 1] = group.size(item);
        }
        Arrays.sort(sums);
        Arrays.parallelPrefix(sums, Long::sum);
        return sums;
    }

    private long leastCount(long[] smallest, int agent) {
        return smallest[Math.min(problem.minSize(agent), problem.items())];
    }

    private long mostCount(long[] smallest, int agent) {
        return smallest[problem.items()] - smallest[problem.items() - problem.maxSize(agent)];
    }

    private Optional<Cause> tooMuch(RowGroup group) {
        if (group.max() == RowGroup.NO_MAX) {
            return Optional.empty();
        }
        int[] agents = group.agents().members();
        int[] items = group.items().members();
        int outsiders = problem.agents() - agents.length;
        long[] smallest = smallestSums(group);
        long byItems = IntStream.of(items)
                .mapToLong(item -> (long) group.size(item) * Math.max(0, holdersNeeded(item) - outsiders))
                .sum();
        long byAgents = Math.max(
                IntStream.of(agents)
                        .mapToLong(agent -> leastCount(smallest, agent))
                        .sum(),
                smallestCopies(
                        group, IntStream.of(agents).mapToLong(problem::minSize).sum()));
        long forced = Math.max(byItems, byAgents);
        long allowed = (long) group.max() * group.rowCount();
        if (forced <= allowed) {
            return Optional.empty();
        }
        Blame needs = byItems >= byAgents ? ledger.minima(Side.ITEMS, items) : ledger.minima(Side.AGENTS, agents);
        Blame limit = new Blame(problem).add(group);
        return Cause.counted(
                (byItems >= byAgents
                                ? terms(problem).say("The {copy*} that must be handed out")
                                : terms(problem).say("The {item*} that the {agent*} need"))
                        + needs.note() + " count at least " + English.number(forced) + " in all, but at most "
                        + English.number(allowed) + " is allowed"
                        + each(group, group.max()) + limit.note() + ".",
                limit.raise((forced + group.rowCount() - 1) / group.rowCount()),
                needs.waive(),
                byItems >= byAgents ? List.of() : needs.lower(problem.minSize(agents[0]) - 1L),
                limit.drop());
    }

    /** Returns the sum of the sizes of so many of the smallest copies that a group's agents can hold. */
    private long smallestCopies(RowGroup group, long count) {
        Map<Integer, Long> copiesBySize = new TreeMap<>();
        for (int item = 0; item < problem.items(); item++) {
            long copies = Math.min(problem.maxHolders(item), group.agents().size());
            copiesBySize.merge(group.items().contains(item) ? group.size(item) : 0, copies, Long::sum);
        }
        long sum = 0;
        long left = count;
        for (Map.Entry<Integer, Long> size : copiesBySize.entrySet()) {
            long taken = Math.min(left, size.getValue());
            sum += taken * size.getKey();
            left -= taken;
        }
        return sum;
    }

    private int holdersNeeded(int item) {
        return Math.min(problem.minHolders(item), problem.agents());
    }

    private Optional<Cause> tooLittle(RowGroup group) {
        if (group.sureMin() == 0) {
            return Optional.empty();
        }
        int[] agents = group.agents().members();
        int[] items = group.items().members();
        int[] takers = ledger.partnersAmong(Side.AGENTS, agents);
        long[] smallest = smallestSums(group);
        long byItems = IntStream.of(items)
                .mapToLong(item -> (long) group.size(item) * Math.min(problem.maxHolders(item), takers[item]))
                .sum();
        long byAgents = IntStream.of(agents)
                .mapToLong(agent -> mostCount(smallest, agent))
                .sum();
        long possible = Math.min(byItems, byAgents);
        long needed = (long) group.min() * group.rowCount();
        if (possible >= needed) {
            return Optional.empty();
        }
        Blame room = byItems <= byAgents ? ledger.maxima(Side.ITEMS, items) : ledger.maxima(Side.AGENTS, agents);
        Blame limit = new Blame(problem).add(group);
        return Cause.counted(
                "A count of " + needed + " is needed in all" + each(group, group.min()) + limit.note() + ", but "
                        + (byItems <= byAgents
                                ? terms(problem).say("the {copy*} that can be handed out")
                                : "full bundles")
                        + room.note()
                        + " count only " + possible + "."
                        + (byItems <= byAgents
                                ? Bans.behind(
                                        problem,
                                        Side.ITEMS,
                                        IntStream.of(items)
                                                .filter(item -> takers[item]
                                                        < Math.min(agents.length, problem.maxHolders(item)))
                                                .toArray())
                                : ""),
                limit.lower(possible / group.rowCount()),
                limit.waive(),
                limit.drop());
    }

    private String each(RowGroup group, int bound) {
        return switch (group.per()) {
            case AGENT -> ", at " + bound + " for each of " + terms(problem).count(group.rowCount(), "agent");
            case ITEM -> ", at " + bound + " for each of " + terms(problem).count(group.rowCount(), "item");
            case TOTAL -> "";
        };
    }
}
