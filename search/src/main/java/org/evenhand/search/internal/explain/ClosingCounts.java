package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.jspecify.annotations.Nullable;

/**
 * The counting arguments about items that run with enough holders or not at all. Whichever of them are open, their holders
 * must add up to what the agents hold: thirteen do not go into teams of exactly four. The totals that can be reached are
 * a subset sum over intervals, kept as a sorted list of intervals.
 */
final class ClosingCounts {
    private record Interval(long low, long high) {}

    private final Ledger ledger;
    private final Problem problem;

    /** For each item, the "or none" group with the greatest minimum on all its holders, or null. */
    private final @Nullable RowGroup[] threshold;

    private final int[] most;
    private boolean any;

    ClosingCounts(Ledger ledger) {
        this.ledger = ledger;
        problem = ledger.problem;
        threshold = new RowGroup[problem.items()];
        most = ledger.partnersAmong(Side.AGENTS, ledger.all(Side.AGENTS));
        Arrays.setAll(most, item -> Math.min(most[item], problem.maxHolders(item)));
        for (RowGroup group : problem.rows().groups()) {
            if (group.conditional()
                    && Side.ITEMS.splits(group)
                    && group.agents().isAll()) {
                any = true;
                for (int item : group.items().members()) {
                    RowGroup known = threshold[item];
                    threshold[item] = known == null || known.min() < group.min() ? group : known;
                    most[item] = Math.min(most[item], group.max());
                }
            }
        }
    }

    Optional<Cause> find() {
        if (!any) {
            return Optional.empty();
        }
        Optional<Cause> cause = mustOpen().or(() -> totals(null));
        for (RowGroup group : problem.rows().groups()) {
            if (cause.isEmpty() && Side.AGENTS.splits(group) && group.sureMin() > 0) {
                cause = totals(group);
            }
        }
        return cause;
    }

    /** Names the bans that leave some of these items fewer takers than they have room for. */
    private String bans(int... items) {
        int[] takers = ledger.partnersAmong(Side.AGENTS, ledger.all(Side.AGENTS));
        return Bans.behind(
                problem,
                Side.ITEMS,
                IntStream.of(items)
                        .filter(item -> takers[item] < problem.maxHolders(item))
                        .toArray());
    }

    private boolean mustOpen(int item) {
        return problem.minHolders(item) > 0 || ledger.pinned(Side.ITEMS, item).length > 0;
    }

    private Optional<Cause> mustOpen() {
        for (int item = 0; item < most.length; item++) {
            RowGroup group = threshold[item];
            if (group != null && mustOpen(item) && most[item] < group.min()) {
                Blame limit = new Blame(problem).add(group);
                Blame room = ledger.maxima(Side.ITEMS, item);
                int[] pins = ledger.pinned(Side.ITEMS, item);
                boolean pinned = problem.minHolders(item) == 0;
                return Cause.counted(
                        (pinned
                                        ? Side.ITEMS.label(problem, item) + " is pinned to "
                                                + Side.AGENTS.list(problem, pins)
                                        : ledger.needs(Side.ITEMS, item))
                                + " and runs only with " + terms(problem).count(group.min(), "holder") + " or more"
                                + limit.note()
                                + ", but can have only " + most[item] + "." + bans(item),
                        pinned
                                ? Remedies.unpinItem(problem, item, pins)
                                : ledger.minima(Side.ITEMS, item).waive(),
                        most[item] == problem.maxHolders(item) ? room.raise(group.min()) : List.of(),
                        limit.lower(most[item]));
            }
        }
        return Optional.empty();
    }

    /** Looks at all the items, or at those of a group that has a minimum for each of its agents. */
    private Optional<Cause> totals(@Nullable RowGroup slot) {
        if (!ledger.afford(problem.agents() + problem.items())) {
            return Optional.empty();
        }
        long least = 0;
        long greatest = 0;
        for (int agent = 0; agent < problem.agents(); agent++) {
            boolean bounded = slot != null && slot.agents().contains(agent);
            least += slot == null ? problem.minSize(agent) : bounded ? slot.min() : 0;
            greatest += Math.min(problem.maxSize(agent), slot != null && bounded ? slot.max() : Integer.MAX_VALUE);
        }
        int[] items = slot == null ? ledger.all(Side.ITEMS) : slot.items().members();
        List<Interval> reachable = List.of(new Interval(0, 0));
        for (int item : items) {
            if (!ledger.afford(8L * reachable.size())) {
                return Optional.empty();
            }
            reachable = withItem(reachable, item);
        }
        long below = -1;
        long above = -1;
        for (Interval totals : reachable) {
            if (totals.high < least) {
                below = totals.high;
            } else if (totals.low <= greatest) {
                return Optional.empty();
            } else if (above < 0) {
                above = totals.low;
            }
        }
        return below < 0 && above < 0
                ? Optional.empty()
                : noTotalFits(slot, items, new Interval(least, greatest), below, above);
    }

    private List<Interval> withItem(List<Interval> before, int item) {
        RowGroup group = threshold[item];
        int least = Math.max(problem.minHolders(item), group == null ? 0 : group.min());
        List<Interval> all = new ArrayList<>(mustOpen(item) ? List.of() : before);
        if (least <= most[item]) {
            before.forEach(totals -> all.add(new Interval(totals.low + least, totals.high + most[item])));
        }
        all.sort(Comparator.comparingLong(Interval::low));
        List<Interval> merged = new ArrayList<>();
        for (Interval totals : all) {
            Interval last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && totals.low <= last.high + 1) {
                merged.set(merged.size() - 1, new Interval(last.low, Math.max(last.high, totals.high)));
            } else {
                merged.add(totals);
            }
        }
        return merged;
    }

    /** Says that the nearest totals, each -1 if there is none, lie on either side of what the agents hold. */
    private Optional<Cause> noTotalFits(@Nullable RowGroup slot, int[] items, Interval held, long below, long above) {
        int[] agents = ledger.all(Side.AGENTS);
        Blame needs = slot == null ? ledger.minima(Side.AGENTS, agents) : new Blame(problem).add(slot);
        Blame caps = slot == null ? ledger.maxima(Side.AGENTS, agents) : needs;
        Blame limits = new Blame(problem);
        IntStream.of(items).forEach(item -> limits.add(threshold[item], item));
        int highest = IntStream.of(items)
                .mapToObj(item -> threshold[item])
                .filter(Objects::nonNull)
                .mapToInt(RowGroup::min)
                .max()
                .orElse(0);
        String holds = below < 0
                ? "may hold at most " + terms(problem).count(held.high, "item") + " in all" + caps.note()
                : "must hold "
                        + Wording.range(
                                held.low,
                                above < 0 ? RowGroup.NO_MAX : held.high,
                                terms(problem).noun("item")) + " in all" + needs.note();
        String totals = below < 0
                ? "at least " + terms(problem).count(above, "holder")
                : above < 0
                        ? "only " + terms(problem).count(below, "holder")
                        : below + " or " + terms(problem).count(above, "holder") + " and no number between";
        int seats = IntStream.of(items).map(problem::maxHolders).max().orElse(0);
        return Cause.counted(
                terms(problem).say("The {agent*} ") + holds
                        + terms(problem).say(", but as each {item} runs with enough {holder*} or not at all")
                        + limits.note() + terms(problem).say(", the {item*} can have ") + totals + "." + bans(items),
                limits.lower(highest - 1L),
                below < 0
                        ? ledger.minima(Side.ITEMS, items).waive()
                        : ledger.maxima(Side.ITEMS, items).raise(seats + 1L),
                below < 0 ? List.of() : needs.drop(),
                limits.drop());
    }
}
