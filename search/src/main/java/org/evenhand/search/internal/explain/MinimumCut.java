package org.evenhand.search.internal.explain;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.flow.ArcList;
import org.evenhand.search.internal.flow.MaximumFlow;

/**
 * Finds the members of a {@link Market} whose needs cannot all be met, as the source's side of a minimum cut:
 *
 * <pre>
 *   need → needy ─1→ supplier ─room→ pool → its maximum      (or a supplier takes its room itself)
 * </pre>
 *
 * In a large market, a wide member that may take most of the wide suppliers reaches them through a hub, so no table of all
 * pairs is made. That may hide a shortage, and never shows one that is not there.
 */
final class MinimumCut {
    /** Up to this many pairs, each has an arc. */
    private static final long MOST_SPELLED_OUT = 250_000;

    /** A maximum flow reads each arc about this often. */
    private static final int PASSES = 3;

    private MinimumCut() {}

    /** Returns the needy on the source's side, ascending. There are none if all needs can be met or the work ran out. */
    static int[] find(Market market) {
        Ledger ledger = market.ledger;
        int firstSupplier = market.need.length;
        int firstPool = firstSupplier + market.room.length;
        int hub = firstPool + market.pools.size();
        ArcList arcs = new ArcList();
        IntStream.rangeClosed(0, hub).forEach(node -> arcs.addNode());
        long[] supply = new long[hub + 1];
        int[] needy = market.inNeed();
        int[] wide = IntStream.range(0, market.room.length)
                .filter(supplier -> market.room[supplier] > 0 && ledger.isWide(market.needy.other(), supplier))
                .toArray();
        boolean small = (long) needy.length * wide.length <= MOST_SPELLED_OUT;
        int drawing = 0;
        for (int member : needy) {
            supply[member] = market.need[member];
            IntStream.of(ledger.allowed(market.needy, member))
                    .forEach(supplier -> arcs.add(member, firstSupplier + supplier, 0, 1));
            int[] barred = ledger.forbidden(market.needy, member);
            if (ledger.isWide(market.needy, member) && (small || 2 * barred.length >= wide.length)) {
                IntStream.of(wide)
                        .filter(supplier -> Arrays.binarySearch(barred, supplier) < 0)
                        .forEach(supplier -> arcs.add(member, firstSupplier + supplier, 0, 1));
            } else if (ledger.isWide(market.needy, member)) {
                arcs.add(member, hub, 0, wide.length);
                drawing++;
            }
        }
        for (int k = 0; drawing > 0 && k < wide.length; k++) {
            arcs.add(hub, firstSupplier + wide[k], 0, drawing);
        }
        for (int supplier = 0; supplier < market.room.length; supplier++) {
            int pool = market.poolOf[supplier];
            if (pool == Market.NO_POOL) {
                supply[firstSupplier + supplier] = -market.room[supplier];
            } else {
                arcs.add(firstSupplier + supplier, firstPool + pool, 0, market.room[supplier]);
                supply[firstPool + pool] = -market.pools.get(pool).max();
            }
        }
        if (!ledger.afford((long) PASSES * (arcs.size() + hub))) {
            return IntArrays.EMPTY_ARRAY;
        }
        return MaximumFlow.stranded(arcs, supply, Budget.ofEffort(Long.MAX_VALUE, () -> false)).stream()
                .filter(node -> node < firstSupplier)
                .toArray();
    }
}
