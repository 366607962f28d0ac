package org.evenhand.spark.internal;

import java.io.Serializable;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.cli.batch.run.BatchJob;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** All that one task needs: a job and the bytes of its instance. */
record Parcel(BatchJob job, Input input) implements Serializable {
    /** What an executor runs. A class, since Spark would inspect a lambda's bytecode at each submission. */
    static class Answering extends AbstractFunction1<Iterator<Parcel>, byte[]> implements Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public byte[] apply(Iterator<Parcel> partition) {
            Parcel parcel = partition.next();
            TaskContext task = TaskContext.get();
            // Its successor, which allows fractions of a core, is missing before Spark 4.3.
            @SuppressWarnings("deprecation")
            int cores = Math.max(1, task.cpus());
            int asked = parcel.job.plan().search().threads();
            // An executor runs as many tasks at once as its cores allow, and they share its heap.
            int executorCores = SparkEnv.get()
                    .conf()
                    .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
            byte[] row = parcel.job.answer(
                    parcel::input,
                    asked == 0 ? cores : Math.min(asked, cores),
                    Math.max(1, executorCores / cores),
                    task::isInterrupted);
            if (task.isInterrupted()) {
                throw new TaskKilledException("The search was cut short.");
            }
            return row;
        }
    }
}
