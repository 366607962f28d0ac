package org.evenhand.search.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/**
 * The most length that the agents have room for. One item in each of two slots is at most a length of 2, if an item that
 * fills both has that length. In general, rows on a bundle whose coefficients add up to at least each item's length bound
 * the bundle's length by the sum of their maxima. The time is linear in the rows' agents and items.
 */
public final class LengthRoom {
    private LengthRoom() {}

    /** Returns a total length that no allocation exceeds. */
    public static long of(Problem problem) {
        long[] room = new long[problem.agents()];
        for (int agent = 0; agent < room.length; agent++) {
            room[agent] =
                    (long) problem.maxSize(agent) * problem.pairs().lengths().longest();
        }
        Map<Boolean, List<RowGroup>> byWhetherUnit = problem.groups().stream()
                .filter(group -> group.per() == Limit.Per.AGENT && group.countsSizes())
                .filter(group -> group.max() != RowGroup.NO_MAX)
                .collect(Collectors.partitioningBy(RowGroup::countsCopies));
        List<RowGroup> slots = byWhetherUnit.getOrDefault(true, List.of()).stream()
                .filter(group -> group.agents().isAll() && !group.items().isAll())
                .toList();
        if (cover(problem.instance(), slots)) {
            long most = slots.stream().mapToLong(RowGroup::max).sum();
            IntStream.range(0, room.length).forEach(agent -> room[agent] = Math.min(room[agent], most));
        }
        for (RowGroup budget : byWhetherUnit.getOrDefault(false, List.of())) {
            if (cover(problem.instance(), List.of(budget))) {
                for (int agent : budget.agents().members()) {
                    room[agent] = Math.min(room[agent], budget.max());
                }
            }
        }
        return Arrays.stream(room).sum();
    }

    private static boolean cover(Instance instance, List<RowGroup> groups) {
        long[] counted = new long[instance.itemCount()];
        for (RowGroup group : groups) {
            for (int item : group.items().members()) {
                counted[item] += group.size(item);
            }
        }
        return IntStream.range(0, counted.length).allMatch(item -> counted[item] >= instance.length(item));
    }
}
