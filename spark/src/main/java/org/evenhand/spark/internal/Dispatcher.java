package org.evenhand.spark.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.evenhand.cli.batch.run.Work;
import org.evenhand.report.answer.Failure;

/**
 * Keeps a cluster supplied from a window of the library. Waves overlap, so no core waits for a slow instance, and the
 * window is bounded in tasks and in bytes, so the driver's memory is too.
 *
 * <p>Spark retries a task whose executor was lost, but gives up a whole wave for one task that keeps failing. The
 * wave's other instances then go again, each as a wave of its own. One that fails there too may merely have shared an
 * executor with the culprit, so it gets a last try with the cluster to itself before it gets an error row.
 */
final class Dispatcher {
    private static final int LEAST_WINDOW = 256;
    private static final int TASKS_A_CORE = 4;
    private static final int WAVES_A_WINDOW = 4;

    private final Connection connection;
    private final Work work;
    private final Parcel.Answering answering;
    private final long mostBytes = Runtime.getRuntime().maxMemory() / 8;
    private final BlockingQueue<Wave.Arrival> arrivals = new LinkedBlockingQueue<>();
    private final List<Wave> waves = new ArrayList<>();
    private final Deque<Work.Pending> singles = new ArrayDeque<>();
    private final Deque<Work.Pending> suspects = new ArrayDeque<>();
    private boolean exhausted;
    private boolean isolating;

    Dispatcher(Connection connection, Work work, Parcel.Answering answering) {
        this.connection = connection;
        this.work = work;
        this.answering = answering;
    }

    void run(Work.Pending first) throws InterruptedException {
        singles.add(first);
        connection.submitted();
        while (!work.stopped()) {
            connection.requireService();
            supply();
            if (waves.isEmpty()) {
                return;
            }
            Wave.Arrival arrival = arrivals.poll(Connection.POLL_MILLIS, TimeUnit.MILLISECONDS);
            for (; arrival != null; arrival = arrivals.poll()) {
                work.keep(arrival.row());
                arrival.wave().arrived(arrival.task());
            }
            for (Wave wave : List.copyOf(waves)) {
                if (wave.openCount() == 0 || settleFailure(wave)) {
                    waves.remove(wave);
                }
            }
        }
    }

    private void supply() {
        int window = Math.max(LEAST_WINDOW, TASKS_A_CORE * connection.cores());
        int waveSize = window / WAVES_A_WINDOW;
        while ((!exhausted || !singles.isEmpty()) && hasRoom(window - waveSize)) {
            Wave wave = new Wave();
            if (singles.isEmpty()) {
                fill(wave, waveSize);
            } else {
                pack(singles.remove(), wave);
            }
            submit(wave);
        }
        while (waves.isEmpty() && !suspects.isEmpty()) {
            isolating = true;
            Wave wave = new Wave();
            pack(suspects.remove(), wave);
            submit(wave);
        }
    }

    private boolean hasRoom(int mostTasks) {
        return waves.stream().mapToInt(Wave::openCount).sum() <= mostTasks
                && waves.stream().mapToLong(Wave::bytes).sum() < mostBytes;
    }

    private void fill(Wave wave, int size) {
        while (!exhausted && wave.size() < size && wave.bytes() < mostBytes / (4 * WAVES_A_WINDOW)) {
            Work.Pending next = work.next();
            if (next == null) {
                exhausted = true;
            } else {
                pack(next, wave);
            }
        }
    }

    private void pack(Work.Pending pending, Wave wave) {
        try {
            wave.add(pending, new Parcel(pending.job(), pending.input().get()));
        } catch (OutOfMemoryError e) {
            work.keep(pending.job().fail(Failure.of(e)));
        }
    }

    private void submit(Wave wave) {
        if (wave.size() > 0) {
            wave.submit(connection.context(), answering, arrivals);
            connection.submitted();
            waves.add(wave);
        }
    }

    /** Returns whether the wave has failed, after passing on its unanswered instances. */
    private boolean settleFailure(Wave wave) throws InterruptedException {
        Throwable failure = wave.failure();
        // Rows that arrived before the failure come first.
        if (failure == null || !arrivals.isEmpty()) {
            return false;
        }
        connection.requireAble(work::stopped);
        if (isolating && !work.stopped()) {
            String message = "Spark could not run it: " + Connection.firstLine(failure);
            wave.unanswered()
                    .forEach(lost -> work.keep(lost.job().fail(new Failure(Failure.Fault.BAD_INPUT, message))));
        } else {
            (wave.size() > 1 ? singles : suspects).addAll(wave.unanswered());
        }
        return true;
    }
}
