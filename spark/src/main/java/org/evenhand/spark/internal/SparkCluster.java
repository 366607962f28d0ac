package org.evenhand.spark.internal;

import java.time.Duration;
import org.evenhand.cli.batch.run.Backend;
import org.evenhand.cli.batch.run.Cluster;
import org.evenhand.cli.batch.run.Work;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the batch command finds on the class path when it runs from this module's jar. */
public final class SparkCluster implements Cluster {
    @Override
    public Backend backend(@Nullable String master, Duration patience) {
        if (SparkCluster.class.getClassLoader().getResource("org/apache/spark/SparkContext.class") == null) {
            throw new InvalidInputException("This jar does not hold Spark itself. Start it with spark-submit.");
        }
        return work -> {
            Work.Pending first = work.next();
            if (first != null) {
                run(master, patience, first, work);
            }
        };
    }

    private static void run(@Nullable String master, Duration patience, Work.Pending first, Work work)
            throws InterruptedException {
        int threads = first.job().plan().search().threads();
        try (Connection connection = Connection.open(BatchConf.of(master, threads), patience, work::stopped)) {
            if (connection != null) {
                new Dispatcher(connection, work, new Parcel.Answering()).run(first);
            }
        }
    }
}
