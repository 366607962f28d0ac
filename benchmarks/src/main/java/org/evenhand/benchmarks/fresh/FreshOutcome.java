package org.evenhand.benchmarks.fresh;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FreshRun} came to. Its allocation, if any, has passed the full check and lies in the run's file.
 *
 * @param status a search's status in lower case, or {@code too-large}, {@code killed} or {@code failed}
 * @param readSeconds the time taken to read the files
 * @param moments each improvement, and last of all the state at the end; none if there is no allocation
 * @param seconds the time taken after reading
 * @param bound the proved limit on the first goal after the copies, or on the moves
 * @param liveBytes the most heap that a full collection left, if that was watched
 */
public record FreshOutcome(
        String status,
        double readSeconds,
        List<Moment> moments,
        double seconds,
        @Nullable Double bound,
        long liveBytes) implements Serializable {
    /** The copies handed out at one time, and the figure of the first goal after them. */
    public record Moment(double seconds, long copies, double value) implements Serializable {}

    static FreshOutcome without(String status) {
        return new FreshOutcome(status, 0, List.of(), 0, null, 0);
    }

    public boolean answered() {
        return !moments.isEmpty();
    }

    public boolean failed() {
        return status.equals("failed");
    }

    public boolean optimal() {
        return status.equals("optimal");
    }

    public Moment last() {
        return moments.get(moments.size() - 1);
    }

    /** Returns when it first had as many copies as the yardstick, at a value within a share of the yardstick's. */
    public OptionalDouble secondsToWithin(double share, Moment yardstick) {
        return moments.stream()
                .filter(moment -> moment.copies >= yardstick.copies && moment.value <= (1 + share) * yardstick.value)
                .mapToDouble(Moment::seconds)
                .findFirst();
    }
}
