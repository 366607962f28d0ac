package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;

/** The counting arguments about one bundle or one item: its bounds, its pins, and the rows that lie within it. */
final class MemberCounts {
    /** What some rows within one member add up to, and which rows those are. */
    private record Tally(long total, List<RowGroup> groups) {}

    private final Ledger ledger;
    private final Problem problem;
    private final Side side;

    MemberCounts(Ledger ledger, Side side) {
        this.ledger = ledger;
        this.side = side;
        problem = ledger.problem;
    }

    /** Holds each member's minimum and its pins against its maximum. */
    Optional<Cause> bounds() {
        for (int member = 0; member < side.count(problem); member++) {
            int min = side.min(problem, member);
            int max = side.max(problem, member);
            // A minimum that is beyond even the whole other side is a shortage, and reads better as one.
            if (min > max && max < side.other().count(problem)) {
                int[] alike = IntStream.of(ledger.all(side))
                        .filter(other -> side.min(problem, other) == min && side.max(problem, other) == max)
                        .toArray();
                Blame needs = ledger.minima(side, alike);
                return Cause.counted(
                        ledger.needs(side, member) + ", but " + ledger.atMost(side, member) + ".",
                        needs.waive(),
                        ledger.maxima(side, alike).raise(min),
                        needs.lower(max));
            }
            int[] pins = ledger.pinned(side, member);
            if (pins.length > max) {
                int[] excess = Arrays.copyOfRange(pins, max, pins.length);
                return Cause.counted(
                        side.label(problem, member) + " " + ledger.atMost(side, member) + ", but is pinned to "
                                + side.other().list(problem, pins) + ".",
                        side == Side.AGENTS
                                ? Remedies.unpin(problem, member, excess)
                                : Remedies.unpinItem(problem, member, excess),
                        ledger.maxima(side, member).raise(pins.length));
            }
        }
        return Optional.empty();
    }

    /** Holds the rows within each member, such as time slots, against its own bounds. */
    Optional<Cause> rows() {
        Map<Integer, IntArrayList> groupsOf = new TreeMap<>();
        List<RowGroup> groups = problem.rows().groups();
        for (int number = 0; number < groups.size(); number++) {
            if (side.splits(groups.get(number))
                    && ledger.afford(10L * groups.get(number).rowCount())) {
                for (int member : side.of(groups.get(number)).members()) {
                    groupsOf.computeIfAbsent(member, unused -> new IntArrayList())
                            .add(number);
                }
            }
        }
        // Most members are under the same rows.
        Map<IntArrayList, Tally> least = new HashMap<>();
        Map<IntArrayList, Tally> most = new HashMap<>();
        for (Map.Entry<Integer, IntArrayList> entry : groupsOf.entrySet()) {
            int member = entry.getKey();
            Tally needed = least.computeIfAbsent(entry.getValue(), this::minimaOfDisjoint);
            if (needed.total > side.max(problem, member)) {
                return tooManyNeeded(member, needed);
            }
            if (side.min(problem, member) > 0) {
                Tally room = most.computeIfAbsent(entry.getValue(), this::roomWithin);
                if (!room.groups.isEmpty() && room.total < side.min(problem, member)) {
                    return tooLittleRoom(member, room);
                }
            }
        }
        return Optional.empty();
    }

    private Tally minimaOfDisjoint(IntList numbers) {
        BitSet taken = new BitSet();
        List<RowGroup> used = new ArrayList<>();
        long total = 0;
        for (RowGroup group : groups(numbers)) {
            int[] partners = group.sureMin() > 0 ? partners(group) : IntArrays.EMPTY_ARRAY;
            if (partners.length > 0 && IntStream.of(partners).noneMatch(taken::get)) {
                IntStream.of(partners).forEach(taken::set);
                total += group.min();
                used.add(group);
            }
        }
        return new Tally(total, used);
    }

    private Tally roomWithin(IntList numbers) {
        BitSet taken = new BitSet();
        List<RowGroup> used = new ArrayList<>();
        long total = side.other().count(problem);
        for (RowGroup group : groups(numbers)) {
            int[] fresh = IntStream.of(partners(group))
                    .filter(partner -> !taken.get(partner))
                    .toArray();
            if (fresh.length > group.max()) {
                IntStream.of(fresh).forEach(taken::set);
                total -= fresh.length - group.max();
                used.add(group);
            }
        }
        return new Tally(total, used);
    }

    private List<RowGroup> groups(IntList numbers) {
        return numbers.intStream().mapToObj(problem.rows().groups()::get).toList();
    }

    /** Returns a group's members on the other side, or none if the work has run out. */
    private int[] partners(RowGroup group) {
        Subset partners = side.other().of(group);
        return ledger.afford(10L + 2L * partners.size()) ? partners.members() : IntArrays.EMPTY_ARRAY;
    }

    private Optional<Cause> tooManyNeeded(int member, Tally needed) {
        Blame limits = blame(needed);
        return Cause.counted(
                side.label(problem, member) + " needs " + terms(problem).count(needed.total, side.unit) + limits.note()
                        + ", but " + ledger.atMost(side, member) + ".",
                widened(member, false).raise(needed.total),
                limits.lower(side.max(problem, member) / needed.groups.size()),
                limits.drop());
    }

    private Optional<Cause> tooLittleRoom(int member, Tally room) {
        Blame limits = blame(room);
        int tightest = room.groups.stream().mapToInt(RowGroup::max).min().orElseThrow();
        return Cause.counted(
                ledger.needs(side, member) + ", but can " + side.verb + " only " + room.total + limits.note() + ".",
                widened(member, true).lower(room.total),
                limits.raise(tightest + 1L),
                ledger.minima(side, member).waive(),
                limits.drop());
    }

    /** Blames the whole rule behind a member's bound, since the others under that rule mostly fare the same. */
    private Blame widened(int member, boolean minimum) {
        RowGroup source = minimum ? ledger.minSource(side, member) : ledger.maxSource(side, member);
        return source == null ? new Blame(problem) : new Blame(problem).add(source);
    }

    private Blame blame(Tally tally) {
        Blame blame = new Blame(problem);
        tally.groups.forEach(blame::add);
        return blame;
    }
}
