package org.evenhand.web.internal.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Writes a little now and then during long work, since only a failed write tells a server that its client has left. */
public final class Heartbeat {
    private static final int INTERVAL_MILLIS = 250;

    private final OutputStream out;
    private final Supplier<byte[]> beat;

    public Heartbeat(OutputStream out, Supplier<byte[]> beat) {
        this.out = out;
        this.beat = beat;
    }

    /**
     * Waits for work that another thread does.
     *
     * @throws IOException if the client has left
     * @throws CompletionException around whatever the work threw
     */
    public <T> T until(CompletableFuture<T> outcome) throws IOException {
        while (!hasEnded(outcome)) {
            out.write(beat.get());
        }
        return outcome.join();
    }

    private static boolean hasEnded(CompletableFuture<?> outcome) throws InterruptedIOException {
        try {
            outcome.get(INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException failed) {
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The server is stopping");
        }
    }

    /** Writes the end of the answer. */
    public void finish(byte[] last) throws IOException {
        out.write(last);
        out.close();
    }
}
