package org.evenhand.cli.batch.run;

/** Where jobs run. */
@FunctionalInterface
public interface Backend {
    /** Returns when every job has its row or the work has stopped, with no job still running. */
    void run(Work work) throws InterruptedException;
}
