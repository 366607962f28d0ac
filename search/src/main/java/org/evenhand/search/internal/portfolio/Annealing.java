package org.evenhand.search.internal.portfolio;

import java.util.Objects;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.local.Position;
import org.evenhand.search.internal.local.Walk;
import org.jspecify.annotations.Nullable;

/** A walk that sets out from the relaxation's flow, as soon as there is one. */
final class Annealing implements Task {
    private final Job job;
    private final Bounding bounding;
    private final long seed;
    private @Nullable Walk walk;

    Annealing(Job job, Bounding bounding, long seed) {
        this.job = job;
        this.bounding = bounding;
        this.seed = seed;
    }

    @Override
    public double share() {
        return bounding.advice() == null ? 0 : 1;
    }

    @Override
    public void run(Budget slice) {
        if (walk == null) {
            Position position = new Position(job.tables(), advice().start());
            slice.spend(20 * job.tables().cells());
            walk = new Walk(job, position, () -> advice().guide(), seed);
        }
        walk.run(slice);
    }

    private Bounding.Advice advice() {
        return Objects.requireNonNull(bounding.advice());
    }
}
