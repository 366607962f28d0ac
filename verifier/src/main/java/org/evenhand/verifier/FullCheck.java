package org.evenhand.verifier;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs a scan for every agent. Agents are independent, so a large check is shared between threads. */
final class FullCheck {
    /** Fewer entries than this take less time than waking a thread. */
    private static final long ENTRIES_PER_THREAD = 400_000;

    private static final int ENTRIES_PER_CLAIM = 50_000;

    private final Allocation allocation;
    private final Holders holders;
    private final int floor;
    private final int @Nullable [] envy;
    private final AtomicInteger next = new AtomicInteger();
    private volatile boolean exceeded;
    private int claim = Integer.MAX_VALUE / 4;

    private FullCheck(Allocation allocation, Holders holders, int floor, int @Nullable [] envy) {
        this.allocation = allocation;
        this.holders = holders;
        this.floor = floor;
        this.envy = envy;
    }

    /** Returns whether nobody's envy is above {@code maxEnvy}, stopping at the first that is. */
    static boolean isWithin(Allocation allocation, Holders holders, int maxEnvy, int threads) {
        if (holders.largest() <= maxEnvy && !allocation.instance().hasChores()) {
            return true;
        }
        FullCheck check = new FullCheck(allocation, holders, maxEnvy, null);
        check.run(threads);
        return !check.exceeded;
    }

    /** Returns each agent's largest envy. */
    static int[] envyByAgent(Allocation allocation, Holders holders, int threads) {
        int[] envy = new int[allocation.bundles.length];
        new FullCheck(allocation, holders, 0, envy).run(threads);
        return envy;
    }

    private void run(int threads) {
        int n = allocation.bundles.length;
        // The first, middle and last agents stand for all: the split affects speed only.
        long row = 1 + (rowLength(0) + rowLength(n / 2) + rowLength(n - 1)) / 3;
        int extra = (int) Math.max(0, Math.min(Math.min(threads, n), row * n / ENTRIES_PER_THREAD) - 1);
        if (extra > 0) {
            claim = (int) Math.max(1, ENTRIES_PER_CLAIM / row);
        }
        ForkJoinTask<?>[] helpers = new ForkJoinTask<?>[extra];
        for (int k = 0; k < extra; k++) {
            helpers[k] = ForkJoinTask.adapt(this::work).fork();
        }
        work();
        for (ForkJoinTask<?> helper : helpers) {
            helper.join();
        }
    }

    private long rowLength(int agent) {
        Instance instance = allocation.instance();
        long holdersPerItem = Math.max(1, holders.agents.length / Math.max(1, instance.itemCount()));
        return instance.agent(agent).ranking.explicit.size() * holdersPerItem;
    }

    private void work() {
        Instance instance = allocation.instance();
        int[] soleHolder = holders.soleHolder;
        if (soleHolder != null && instance.isPlain()) {
            PlainScan scan = new PlainScan(allocation, holders.bySize, soleHolder);
            for (int from = next.getAndAdd(claim); isOpen(from); from = next.getAndAdd(claim)) {
                for (int agent = from; agent < from + claim && isOpen(agent); agent++) {
                    record(agent, scan.worst(agent, floor, envy == null));
                }
            }
        } else {
            GeneralScan scan = new GeneralScan(allocation, holders);
            for (int from = next.getAndAdd(claim); isOpen(from); from = next.getAndAdd(claim)) {
                for (int agent = from; agent < from + claim && isOpen(agent); agent++) {
                    record(agent, scan.worst(agent, floor));
                }
            }
        }
    }

    private boolean isOpen(int agent) {
        return agent < allocation.bundles.length && !exceeded;
    }

    private void record(int agent, int worst) {
        if (envy != null) {
            envy[agent] = worst;
        } else if (worst > floor) {
            exceeded = true;
        }
    }
}
