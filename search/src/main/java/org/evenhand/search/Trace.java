package org.evenhand.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** Turns the incumbent's changes into {@link Progress}, for the listener and for the result. */
final class Trace implements Consumer<Incumbent> {
    /** Points closer than this fraction of the elapsed time are merged, which keeps the list short. */
    private static final double RESOLUTION = 0.01;

    private final long start = System.nanoTime();
    private final List<Progress> points = new ArrayList<>();
    private final Goal goal;
    private final boolean bounded;
    private final Consumer<Progress> listener;
    private @Nullable Allocation seen;
    private OptionalDouble objective = OptionalDouble.empty();
    private long lastPointOpened;

    Trace(Goal goal, boolean bounded, Consumer<Progress> listener) {
        this.goal = goal;
        this.bounded = bounded;
        this.listener = listener;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only a new object can have a new objective, and comparing is slow.
    public void accept(Incumbent incumbent) {
        Allocation best = incumbent.allocation();
        if (best == null && incumbent.proved()) {
            return;
        }
        if (best != null && best != seen) {
            seen = best;
            objective = OptionalDouble.of(goal.objective(best));
        }
        Progress progress = new Progress(elapsed(), objective, bound(incumbent));
        long now = progress.elapsed().toNanos();
        if (points.size() > 1 && now - lastPointOpened < RESOLUTION * now) {
            points.remove(points.size() - 1);
        } else {
            lastPointOpened = now;
        }
        points.add(progress);
        listener.accept(progress);
    }

    /** Returns the proved limit on the objective. With leftovers it depends on how many copies are handed out. */
    OptionalDouble bound(Incumbent incumbent) {
        Allocation best = incumbent.allocation();
        if (!bounded || (best == null && goal.maxLeft(Long.MAX_VALUE) > 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(goal.objectiveBound(incumbent.bound(), best == null ? 0 : best.handedOut()));
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    List<Progress> points() {
        return points;
    }
}
