package org.evenhand.search.internal.portfolio;

import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.local.Guide;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** Runs the root relaxation until it stalls, and from time to time leaves the walks a start and a guide. */
final class Bounding implements Task {
    /** What a walk needs to set out. */
    record Advice(Allocation start, Guide guide) {}

    private static final int FIRST_ADVICE_ROUND = 20;

    /** Beyond this fraction of the budget, the relaxation gives way to the other tasks. */
    private static final double PRIORITY_UNTIL = 0.25;

    final Relaxation relaxation;

    private final Job job;
    private final FastRandom random;
    private final boolean advises;
    private volatile @Nullable Advice advice;
    private volatile boolean atRest;
    private int rounds;
    private int nextAdvice = 1;

    Bounding(Job job, boolean advises, long seed) {
        this.job = job;
        this.advises = advises;
        random = new FastRandom(seed);
        relaxation = new Relaxation(job.tables(), job.incumbent());
    }

    /** Returns the latest advice, or null until the first flow is solved. */
    @Nullable
    Advice advice() {
        return advice;
    }

    /** Returns whether the relaxation has stopped for good, after which any thread may read it. */
    boolean atRest() {
        return atRest;
    }

    /** Returns whether the relaxation has had its fair part of the budget. */
    boolean overdue() {
        return rounds > 0
                && job.budget().used()
                        > PRIORITY_UNTIL / (1 - PRIORITY_UNTIL) * job.budget().remaining();
    }

    /** Stops the relaxation where it is. */
    void rest() {
        advise();
        atRest = true;
    }

    @Override
    public double share() {
        return atRest ? 0 : overdue() ? 0.5 : 4;
    }

    @Override
    public void run(Budget slice) {
        do {
            if (!relaxation.round(job.budget())) {
                return;
            }
            job.incumbent().raiseBound(relaxation.bound());
            if (relaxation.stalled()) {
                rest();
            } else if (++rounds == nextAdvice) {
                nextAdvice = Math.max(FIRST_ADVICE_ROUND, 2 * rounds);
                advise();
            }
        } while (!atRest && !slice.exhausted());
    }

    private void advise() {
        if (advises && !job.budget().exhausted()) {
            advice = new Advice(relaxation.allocation(), new Guide(job.tables(), relaxation, random));
            job.budget().spend(20 * job.tables().cells() + 600L * job.tables().items);
        }
    }
}
