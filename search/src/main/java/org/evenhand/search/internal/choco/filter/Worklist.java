package org.evenhand.search.internal.choco.filter;

/** A queue of the numbers below a bound, each at most once. */
public final class Worklist {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int size;

    /** Makes a queue that holds all the numbers, ascending. */
    public Worklist(int bound) {
        ring = new int[bound];
        queued = new boolean[bound];
        addAll();
    }

    public void addAll() {
        for (int number = 0; number < ring.length; number++) {
            add(number);
        }
    }

    public void add(int number) {
        if (!queued[number]) {
            queued[number] = true;
            int tail = head + size++;
            ring[tail < ring.length ? tail : tail - ring.length] = number;
        }
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int take() {
        int number = ring[head];
        head = head + 1 < ring.length ? head + 1 : 0;
        size--;
        queued[number] = false;
        return number;
    }
}
