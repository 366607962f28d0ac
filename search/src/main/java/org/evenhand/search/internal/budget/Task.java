package org.evenhand.search.internal.budget;

/** One method of search, run a slice of time at a go so that several can share a core. */
public interface Task {
    /** Returns the task's claim on its core's time, relative to the other tasks there; 0 while it has nothing to do. */
    double share();

    /** Works until the slice is used up or there is nothing to do. The next call goes on from there. */
    void run(Budget slice);
}
