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
    static final int SETUP_NANOS_PER_CELL = 60;

    /** Without time to anneal, only a start with no more violations than this for each copy can be mended. */
    private static final int MENDABLE = 3;

    private final Job job;
    private final boolean hurried;
    private boolean hopeless;
    private final Bounding bounding;
    private final long seed;
    private @Nullable Walk walk;

    Annealing(Job job, Bounding bounding, boolean hurried, long seed) {
        this.hurried = hurried;
        this.job = job;
        this.bounding = bounding;
        this.seed = seed;
    }

    @Override
    public double share() {
        return hopeless || bounding.advice() == null ? 0 : 1;
    }

    @Override
    public void run(Budget slice) {
        if (walk == null) {
            Position position = new Position(job.tables(), advice().start());
            slice.spend(SETUP_NANOS_PER_CELL * job.tables().cells());
            hopeless = hurried
                    && position.violations() > MENDABLE * job.tables().goal.totalSeats();
            if (hopeless) {
                return;
            }
            walk = new Walk(job, position, () -> advice().guide(), seed);
        }
        walk.run(slice);
    }

    private Bounding.Advice advice() {
        return Objects.requireNonNull(bounding.advice());
    }
}
