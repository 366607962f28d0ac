package org.evenhand.spark.internal;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;

/** Spark's configuration for a batch: the user's {@code spark.*} properties, and defaults for the rest. */
final class BatchConf {
    private BatchConf() {}

    /** Takes the master, or null for the configured one, and the threads of a search, or 0 for a task's cores. */
    static SparkConf of(@Nullable String master, int threads) {
        SparkConf conf = new SparkConf();
        if (master != null) {
            conf.setMaster(master);
        }
        Master address = new Master(conf.get("spark.master"));
        // Jobs are records, which Kryo cannot rebuild.
        conf.set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "Evenhand batch")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.ui.retainedJobs", "100")
                .setIfMissing("spark.ui.retainedStages", "100")
                // A task carries its instance, so it may be as large as Spark allows.
                .setIfMissing("spark.rpc.message.maxSize", "2047")
                .setIfMissing("spark.driver.maxResultSize", "0");
        if (threads > 0) {
            conf.setIfMissing("spark.task.cpus", Integer.toString(threads));
        }
        if (address.isOnThisMachine()) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        // Under spark-submit the jar is on its way already.
        if (!address.isInProcess() && !conf.contains("spark.submit.deployMode")) {
            String others = conf.get("spark.jars", "");
            conf.set("spark.jars", others.isEmpty() ? ownJar() : others + "," + ownJar());
        }
        return conf;
    }

    private static String ownJar() {
        try {
            return Path.of(BatchConf.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toUri()
                    .toString()
                    .replace(",", "%2C");
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The jar has no usable location.", e);
        }
    }
}
