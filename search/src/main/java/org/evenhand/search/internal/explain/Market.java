package org.evenhand.search.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;
import org.evenhand.verifier.Limit.Per;
import org.jspecify.annotations.Nullable;

/**
 * What one side needs against the room that the other has: a transportation problem in which each allowed pair carries
 * at most one copy. Members of the supplying side may also share the room of a <em>pool</em>, as a supervisor's projects
 * do. By Hall's theorem the needs can be met unless some set of the needy has less room open to it than it needs.
 */
final class Market {
    static final int NO_POOL = -1;

    final Ledger ledger;
    final Side needy;
    final int[] need;
    final @Nullable RowGroup[] needSource;
    final int[] room;
    final @Nullable RowGroup[] roomSource;
    final int[] poolOf;
    final List<RowGroup> pools = new ArrayList<>();

    /** Whether only some of the other side count towards the needs. */
    final boolean restricted;

    /**
     * Makes the market of the bundle sizes and the holders, or one that groups narrow.
     *
     * @param minima a group with a row for each of the needy, whose minima are then the needs
     * @param maxima a group with a row for each supplier, which caps their room; only those whom it counts are then needy
     */
    Market(Ledger ledger, Side needy, @Nullable RowGroup minima, @Nullable RowGroup maxima) {
        this.ledger = ledger;
        this.needy = needy;
        Problem problem = ledger.problem;
        Side other = needy.other();
        restricted = minima != null;
        need = new int[needy.count(problem)];
        needSource = new RowGroup[need.length];
        for (int member : minima == null ? ledger.all(needy) : needy.of(minima).members()) {
            if (maxima == null || needy.of(maxima).contains(member)) {
                need[member] = minima == null ? needy.min(problem, member) : minima.min();
                needSource[member] = minima == null ? ledger.minSource(needy, member) : minima;
            }
        }
        room = new int[other.count(problem)];
        roomSource = new RowGroup[room.length];
        for (int supplier :
                minima == null ? ledger.all(other) : other.of(minima).members()) {
            room[supplier] = other.max(problem, supplier);
            roomSource[supplier] = ledger.maxSource(other, supplier);
            if (maxima != null
                    && maxima.max() < room[supplier]
                    && other.of(maxima).contains(supplier)) {
                room[supplier] = maxima.max();
                roomSource[supplier] = maxima;
            }
        }
        poolOf = new int[room.length];
        Arrays.fill(poolOf, NO_POOL);
        for (RowGroup total : problem.rows().groups()) {
            if (total.per() == Per.TOTAL && total.countsCopies() && total.max() != RowGroup.NO_MAX) {
                addPool(total);
            }
        }
    }

    /** Adds a total as a pool of those of its suppliers that have none yet, if it counts everyone in need. */
    private void addPool(RowGroup total) {
        Subset counted = needy.of(total);
        if (!counted.isAll()
                && !(ledger.afford(need.length) && IntStream.of(inNeed()).allMatch(counted::contains))) {
            return;
        }
        int[] free = IntStream.of(needy.other().of(total).members())
                .filter(supplier -> poolOf[supplier] == NO_POOL)
                .toArray();
        if (IntStream.of(free).mapToLong(supplier -> room[supplier]).sum() > total.max()) {
            IntStream.of(free).forEach(supplier -> poolOf[supplier] = pools.size());
            pools.add(total);
        }
    }

    int[] inNeed() {
        return IntStream.range(0, need.length)
                .filter(member -> need[member] > 0)
                .toArray();
    }

    long needOf(int[] members) {
        return IntStream.of(members).mapToLong(member -> need[member]).sum();
    }

    /** Returns what each pool's suppliers could give a set, and last, what those without a pool could. */
    long[] offers(int[] partners, int leastRoom) {
        long[] offers = new long[pools.size() + 1];
        for (int supplier = 0; supplier < room.length; supplier++) {
            int available = roomSource[supplier] == null ? room[supplier] : Math.max(room[supplier], leastRoom);
            offers[poolOf[supplier] == NO_POOL ? pools.size() : poolOf[supplier]] +=
                    Math.min(available, partners[supplier]);
        }
        return offers;
    }

    /**
     * Returns the room open to a set, were every supplier's bound and every pool's raised to at least these values.
     *
     * @param partners for each supplier, with how many of the set it may be paired
     */
    long roomFor(int[] partners, int leastRoom, int leastPool) {
        long[] offers = offers(partners, leastRoom);
        long total = offers[pools.size()];
        for (int pool = 0; pool < pools.size(); pool++) {
            total += Math.min(offers[pool], Math.max(pools.get(pool).max(), leastPool));
        }
        return total;
    }
}
