package org.evenhand.spark.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.evenhand.cli.batch.run.Work;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job, with a task for each instance. Each row is handed over as its task ends. */
final class Wave {
    /** A task's row, on its way from Spark's scheduler to the dispatcher's thread. */
    @SuppressWarnings("ArrayRecordComponent")
    record Arrival(Wave wave, int task, byte[] row) {}

    private final List<Work.Pending> members = new ArrayList<>();
    private final List<Parcel> parcels = new ArrayList<>();
    private final BitSet open = new BitSet();
    private long bytes;
    private @Nullable FutureAction<BoxedUnit> action;

    void add(Work.Pending pending, Parcel parcel) {
        open.set(members.size());
        members.add(pending);
        parcels.add(parcel);
        bytes += parcel.input().size();
    }

    void submit(JavaSparkContext context, Parcel.Answering answering, Queue<Arrival> arrivals) {
        List<Object> tasks =
                IntStream.range(0, size()).<Object>mapToObj(task -> task).toList();
        action = context.sc()
                .submitJob(
                        context.parallelize(parcels, size()).rdd(),
                        answering,
                        CollectionConverters.asScala(tasks).toSeq(),
                        (task, row) -> {
                            arrivals.add(new Arrival(this, (Integer) task, row));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    void arrived(int task) {
        open.clear(task);
    }

    int size() {
        return members.size();
    }

    /** Returns the bytes that the driver holds until the whole wave has ended. */
    long bytes() {
        return bytes;
    }

    int openCount() {
        return open.cardinality();
    }

    List<Work.Pending> unanswered() {
        return open.stream().mapToObj(members::get).toList();
    }

    /** Returns why Spark gave up on the wave, or null if it has not. */
    @Nullable
    Throwable failure() {
        boolean failed =
                action != null && action.isCompleted() && action.value().get().isFailure();
        return action != null && failed ? action.value().get().failed().get() : null;
    }
}
