package org.evenhand.search.internal.portfolio;

import java.util.Objects;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.local.Guide;
import org.evenhand.search.internal.local.Position;
import org.evenhand.search.internal.local.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A walk that sets out from the incumbent and never leaves the fair states. Given time it loses to annealing, but all
 * its progress counts, and it needs no flow: the sure way on an instance too large to anneal in the budget.
 */
final class Descent implements Task {
    private final Job job;
    private final Bounding bounding;
    private final FastRandom random;
    private @Nullable Guide plainGuide;
    private @Nullable Walk walk;

    Descent(Job job, Bounding bounding, long seed) {
        this.job = job;
        this.bounding = bounding;
        random = new FastRandom(seed);
    }

    @Override
    public double share() {
        return job.incumbent().allocation() == null ? 0 : 4;
    }

    @Override
    public void run(Budget slice) {
        if (walk == null || job.incumbent().cost() < walk.bestCost()) {
            Position position = new Position(
                    job.tables(), Objects.requireNonNull(job.incumbent().allocation()));
            slice.spend(Annealing.SETUP_NANOS_PER_CELL * job.tables().cells());
            walk = Walk.amongFairStates(job, position, this::guide, random.nextLong());
        }
        walk.run(slice);
    }

    private Guide guide() {
        Bounding.Advice advice = bounding.advice();
        if (advice != null) {
            plainGuide = null;
            return advice.guide();
        }
        if (plainGuide == null) {
            plainGuide = new Guide(job.tables(), null, random);
        }
        return plainGuide;
    }
}
