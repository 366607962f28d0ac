package org.evenhand.instances.internal.limits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.verifier.Limit;
import org.jspecify.annotations.Nullable;

/** States the selected pairs of some agents and items as few limits as it can, without listing each pair where many agents are alike. */
@SuppressWarnings("ArrayAsKeyOfSetOrMap") // Agents who are alike share the very same array.
final class PairSets {
    /** The agents that a limit for each sort of item may list in all, before one limit with pairs is smaller. */
    private static final int MOST_LISTED = 1_000_000;

    /**
     * What one limit counts.
     *
     * @param pairs the agents who count each set of items; null where all agents count all items
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Block(int[] agents, int[] items, @Nullable Map<int[], IntArrayList> pairs) {
        void forEachRectangle(BiConsumer<int[], int[]> action) {
            if (pairs == null) {
                action.accept(agents, items);
            } else {
                pairs.forEach((counted, alike) -> action.accept(alike.toIntArray(), counted));
            }
        }

        /** Agents who are alike share one list of names. */
        @Nullable
        Map<String, List<String>> named(Scope scope) {
            if (pairs == null) {
                return null;
            }
            Map<String, List<String>> named = new LinkedHashMap<>();
            pairs.forEach((counted, alike) -> {
                List<String> names = scope.names(ListSide.ITEMS, counted);
                alike.forEach((int agent) -> named.put(scope.draft.agents.name(agent), names));
            });
            return named;
        }
    }

    private PairSets() {}

    /** Returns the agents by the array of items that counts for them. */
    static Map<int[], IntArrayList> alike(Selection selection, int[] agents) {
        Map<int[], IntArrayList> alike = new LinkedHashMap<>();
        for (int agent : agents) {
            alike.computeIfAbsent(selection.itemsOf(agent), unused -> new IntArrayList())
                    .add(agent);
        }
        return alike;
    }

    static List<Block> blocks(Selection selection, Limit.Per per, int[] agents, int[] items) {
        if (!selection.isByPair()) {
            return List.of(new Block(agents, items, null));
        }
        Map<int[], IntArrayList> pairs = new LinkedHashMap<>();
        alike(selection, agents)
                .forEach((counted, alike) -> pairs.put(
                        items.length == selection.of(ListSide.ITEMS).cardinality() ? counted : common(counted, items),
                        alike));
        List<Block> blocks = new ArrayList<>();
        if (selection.isJoin() && per == Limit.Per.AGENT) {
            Map<IntArrayList, IntArrayList> same = new LinkedHashMap<>();
            pairs.forEach(
                    (counted, alike) -> same.computeIfAbsent(IntArrayList.wrap(counted), unused -> new IntArrayList())
                            .addAll(alike));
            same.forEach((counted, alike) ->
                    blocks.add(new Block(alike.intStream().sorted().toArray(), counted.toIntArray(), null)));
        } else if (selection.isJoin() && per == Limit.Per.ITEM) {
            blocks.addAll(byItem(pairs, items));
        }
        return blocks.isEmpty() ? List.of(new Block(agents, items, pairs)) : blocks;
    }

    /** Returns a block for the items that count the same agents, or none if that would list too many. */
    private static List<Block> byItem(Map<int[], IntArrayList> pairs, int[] items) {
        if (pairs.keySet().stream().mapToLong(counted -> counted.length).sum() > MOST_LISTED) {
            return List.of();
        }
        List<IntArrayList> sorts = List.copyOf(pairs.values());
        List<IntArrayList> sortsOfItem =
                Arrays.stream(items).mapToObj(item -> new IntArrayList()).toList();
        int sort = 0;
        for (int[] counted : pairs.keySet()) {
            for (int item : counted) {
                sortsOfItem.get(Arrays.binarySearch(items, item)).add(sort);
            }
            sort++;
        }
        Map<IntArrayList, IntArrayList> same = new LinkedHashMap<>();
        for (int at = 0; at < items.length; at++) {
            same.computeIfAbsent(sortsOfItem.get(at), unused -> new IntArrayList())
                    .add(items[at]);
        }
        long listed = same.keySet().stream()
                .flatMapToInt(IntArrayList::intStream)
                .mapToLong(each -> sorts.get(each).size())
                .sum();
        List<Block> blocks = new ArrayList<>();
        if (listed <= MOST_LISTED) {
            same.forEach((counted, alike) -> blocks.add(new Block(
                    counted.intStream()
                            .flatMap(each -> sorts.get(each).intStream())
                            .sorted()
                            .toArray(),
                    alike.toIntArray(),
                    null)));
        }
        return blocks;
    }

    /** Returns a new array, in time proportional to the shorter of the two. */
    private static int[] common(int[] one, int[] other) {
        int[] longer = one.length < other.length ? other : one;
        return Arrays.stream(one.length < other.length ? one : other)
                .filter(member -> Arrays.binarySearch(longer, member) >= 0)
                .toArray();
    }
}
