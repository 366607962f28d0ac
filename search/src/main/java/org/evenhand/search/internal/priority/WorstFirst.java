package org.evenhand.search.internal.priority;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** A heap of numbers with their standings, the worst standing on top. */
final class WorstFirst {
    private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

    static WorstFirst[] array(int count) {
        WorstFirst[] heaps = new WorstFirst[count];
        Arrays.setAll(heaps, unused -> new WorstFirst());
        return heaps;
    }

    void add(int standing, int number) {
        heap.enqueue(~((long) standing << Integer.SIZE | number));
    }

    int size() {
        return heap.size();
    }

    /** Returns the worst standing, or -1 if there is none. */
    int worst() {
        return heap.isEmpty() ? -1 : (int) (~heap.firstLong() >>> Integer.SIZE);
    }

    int take() {
        return (int) ~heap.dequeueLong();
    }

    void clear() {
        heap.clear();
    }
}
