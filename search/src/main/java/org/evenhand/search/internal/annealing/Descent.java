package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * A walk that sets out from the incumbent and never leaves the fair states. Given time it loses to annealing, but all
 * its progress counts, and it needs no flow: the sure way on an instance too large to anneal in the budget.
 */
final class Descent implements Task {
    /** A walk that has been overtaken starts again from the incumbent, once it has had this many times its set-up. */
    private static final int WORK_PER_SET_UP = 8;

    private final LocalSearch search;
    private final boolean greedy;
    private final FastRandom random;
    private @Nullable Walk walk;
    private long untilRestart;

    Descent(LocalSearch search, boolean greedy, long seed) {
        this.search = search;
        this.greedy = greedy;
        random = new FastRandom(seed);
    }

    /** Takes over a walk whose position is fair. */
    void continueWith(Walk fair) {
        fair.follow(new StayingFair(search.context.budget(), fair.position, search.levels, greedy));
        walk = fair;
        untilRestart = WORK_PER_SET_UP * search.space.setUpNanos();
    }

    @Override
    public double share() {
        return search.context.incumbent().allocation() == null ? 0 : 4;
    }

    @Override
    public void run(Budget slice) {
        Allocation best = search.context.incumbent().allocation();
        if (best != null && (walk == null || (untilRestart <= 0 && walk.fairStates.overtaken()))) {
            // The old walk's memory is free for the new one.
            walk = null;
            Walk made = search.walkFrom(best, random.nextLong());
            if (made != null) {
                continueWith(made);
            }
        }
        if (walk != null) {
            long before = slice.used();
            walk.run(slice);
            untilRestart -= slice.used() - before;
        }
    }
}
