package org.evenhand.web.internal.api;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.HttpStatus;
import org.evenhand.web.internal.http.RequestRefused;

/** The searches under way, of which there may be only so many. */
public final class RunningSearches {
    /** Long enough for a search that was just stopped to give up its turn. */
    private static final int PATIENCE_MILLIS = 300;

    private final Map<String, SearchTurn> running = new ConcurrentHashMap<>();
    private final Semaphore turns;
    private final int most;
    private final long bytesForEach;

    public RunningSearches(int most, long bytesForEach) {
        this.turns = new Semaphore(most);
        this.most = most;
        this.bytesForEach = bytesForEach;
    }

    /** The right to run one search. Close it once the search has ended. */
    final class SearchTurn implements AutoCloseable {
        final String id;
        private volatile boolean stopped;

        SearchTurn(String id) {
            this.id = id;
        }

        void stop() {
            stopped = true;
        }

        boolean isStopped() {
            return stopped;
        }

        @Override
        public void close() {
            running.remove(id);
            turns.release();
        }
    }

    SearchTurn admit(String id) {
        if (!awaitTurn()) {
            String busy = most == 1 ? "A search is" : most + " searches are";
            throw new RequestRefused(
                    HttpStatus.TOO_MANY_REQUESTS_429,
                    busy + " running already, and no more may run at once. Stop one, or wait for it to end.");
        }
        SearchTurn turn = new SearchTurn(id);
        running.put(turn.id, turn);
        return turn;
    }

    private boolean awaitTurn() {
        try {
            return turns.tryAcquire(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Asks a search to end with the best that it has, and returns whether it was still running. */
    boolean stop(String id) {
        SearchTurn turn = running.get(id);
        if (turn != null) {
            turn.stop();
        }
        return turn != null;
    }

    public void stopAll() {
        running.values().forEach(SearchTurn::stop);
    }

    public int count() {
        return running.size();
    }

    int most() {
        return most;
    }

    long bytesForEach() {
        return bytesForEach;
    }
}
