package org.evenhand.search.internal.annealing;

import java.util.function.BooleanSupplier;
import org.evenhand.search.internal.budget.Task;

/** A solver from outside that chooses the steps of a stage's {@link LocalSearch}. */
public interface StageSolver {
    /** Returns the task of one solver, which waits until it is {@code ready}. It cannot pause: once run, it goes on until the context's budget ends. */
    Task task(LocalSearch search, BooleanSupplier ready, long seed);

    /**
     * Returns the solver that runs on OptaPlanner. Its package is built on the search's API, so it is a plug-in, loaded by
     * name, and the search does not depend on it.
     */
    static StageSolver optaPlanner() {
        try {
            var constructor = Class.forName("org.evenhand.search.optaplanner.OptaPlannerEngine")
                    .asSubclass(StageSolver.class)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The OptaPlanner engine could not be loaded.", e);
        }
    }
}
