package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The items in classes that some limits cannot tell apart: a class lies in the same limits, with the same sizes. */
final class ItemClasses {
    private final int[] classOf;

    /** The items, class by class. */
    final int[] order;

    /** Each item's position in {@link #order}. */
    final int[] position;

    /** Where each class begins in {@link #order}, and then that array's length. */
    final int[] starts;

    /** Refines one class of all items by each limit in turn. */
    ItemClasses(List<Limit> limits, int itemCount) {
        int[] label = new int[itemCount];
        int labels = 1;
        for (Limit limit : limits) {
            Long2IntOpenHashMap split = new Long2IntOpenHashMap();
            for (int item : limit.items()) {
                long labelAndSize = (long) label[item] << 32 | (limit.pairs().isPresent() ? item : limit.size(item));
                if (!split.containsKey(labelAndSize)) {
                    split.put(labelAndSize, labels++);
                }
                label[item] = split.get(labelAndSize);
            }
        }
        long[] keys = new long[itemCount];
        Arrays.setAll(keys, item -> (long) label[item] << 32 | item);
        Arrays.sort(keys);
        classOf = new int[itemCount];
        order = new int[itemCount];
        position = new int[itemCount];
        IntArrayList begins = new IntArrayList();
        for (int at = 0; at < itemCount; at++) {
            int item = (int) keys[at];
            if (at == 0 || label[item] != label[order[at - 1]]) {
                begins.add(at);
            }
            order[at] = item;
            position[item] = at;
            classOf[item] = begins.size() - 1;
        }
        begins.add(itemCount);
        starts = begins.toIntArray();
    }

    int count() {
        return starts.length - 1;
    }

    int classOf(int item) {
        return classOf[item];
    }

    /** Returns an item that stands for its class. */
    int member(int itemClass) {
        return order[starts[itemClass]];
    }
}
