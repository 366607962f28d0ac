package org.evenhand.web.internal.api;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.request.Request;
import org.evenhand.report.request.RequestFields;
import org.evenhand.report.text.Controls;
import org.evenhand.search.Progress;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.web.internal.api.RunningSearches.SearchTurn;
import org.evenhand.web.internal.http.Heartbeat;
import org.evenhand.web.internal.http.HttpCall;
import org.evenhand.web.internal.http.RequestRefused;
import org.evenhand.web.internal.request.InstanceLoader;
import org.evenhand.web.internal.request.LoadedInstance;
import org.evenhand.web.internal.request.RecentMemory;
import org.jspecify.annotations.Nullable;

/** Solve and repair. A search lasts as long as the connection that asked for it, unless the request names it. Then it waits a while for a
 * reloaded page, which follows it again by that name. */
final class SearchRoutes {
    private static final String LINES = "application/x-ndjson";

    /** JSON may begin with white space. */
    private static final byte[] PADDING = {' '};

    private static final Duration TIME_AN_EFFORT = Duration.ofMillis(10);

    private static final long RELOAD_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Map<String, SearchRun> running = new ConcurrentHashMap<>();
    private final InstanceLoader loader;
    private final RecentMemory memory;
    private final RunningSearches searches;

    SearchRoutes(InstanceLoader loader, RecentMemory memory, RunningSearches searches) {
        this.loader = loader;
        this.memory = memory;
        this.searches = searches;
    }

    /** One search, for whoever follows it. */
    private static final class SearchRun {
        final long began = System.nanoTime();
        final CompletableFuture<SearchAnswer> answer = new CompletableFuture<>();
        volatile @Nullable Progress latest;
        volatile long lastFollowed = began;
        volatile boolean isDeserted;

        SearchRun begin(Supplier<SearchAnswer> search) {
            CompletableFuture<SearchAnswer> unused =
                    answer.completeAsync(search, work -> new Thread(work, "search").start());
            return this;
        }

        boolean hasBeenDeserted() {
            if (System.nanoTime() - lastFollowed > RELOAD_PATIENCE_NANOS) {
                isDeserted = true;
            }
            return isDeserted;
        }
    }

    void search(HttpCall call, Question task) throws IOException {
        RequestFields fields = RequestFields.parse(call.body());
        boolean isFollowed = call.accepts(LINES);
        Request request = isFollowed ? loader.request(fields, task, "search") : loader.request(fields, task);
        String id =
                fields.optionalText("search").orElseGet(() -> UUID.randomUUID().toString());
        LoadedInstance loaded = loader.load(request.source(), fields);
        Allocation start = task.needsStart() ? request.readAllocation(loaded.instance()) : null;
        // Once the answer has begun, a misspelt name could no longer get its own status.
        request.settings().without().forEach(loaded.instance()::agentNumber);
        SearchRun run = findOrBegin(id, isFollowed, request.settings(), loaded, start);
        Heartbeat heartbeat = new Heartbeat(call.stream(isFollowed ? LINES : HttpCall.JSON), () -> {
            run.lastFollowed = System.nanoTime();
            return isFollowed
                    ? HttpCall.line(SearchDocuments.progress(id, run.began, run.latest, loaded.instance()))
                    : PADDING;
        });
        try {
            SearchAnswer answer = heartbeat.until(run.answer);
            Json.Fields result = json -> ResultJson.write(json, answer, loaded.options(), Controls.PLAIN);
            heartbeat.finish(HttpCall.line(isFollowed ? SearchDocuments.outcome(id, result, answer) : result));
        } catch (RuntimeException | Error thrown) {
            if (!call.hasBegunToAnswer()) {
                throw thrown;
            }
            heartbeat.finish(HttpCall.line(RequestRefused.of(thrown).document()));
        } finally {
            if (!fields.has("search")) {
                searches.stop(id);
            }
        }
    }

    private static SearchSettings byTheClock(SearchSettings settings) {
        List<Option<?>> others = new ArrayList<>(SearchSettings.all());
        others.remove(SearchSettings.EFFORT);
        return new SearchSettings(settings.values().only(others))
                .with(SearchSettings.TIME_LIMIT, TIME_AN_EFFORT.multipliedBy(settings.effort()));
    }

    private synchronized SearchRun findOrBegin(
            String id, boolean isKept, SearchSettings settings, LoadedInstance loaded, @Nullable Allocation start) {
        SearchRun known = running.get(id);
        if (known != null) {
            return known;
        }
        SearchRun run = new SearchRun();
        memory.recall(SearchAnswer.class, id).ifPresent(run.answer::complete);
        if (run.answer.isDone()) {
            return run;
        }
        Instance instance = loaded.instance();
        Function<SearchSettings, Answerer> answerer = asked -> Answerer.of(asked)
                .withValuesOf(loaded.reading())
                .withinHeap(searches.bytesForEach())
                .withListener(progress -> run.latest = progress);
        Answerer asAsked = answerer.apply(settings);
        SearchTurn turn = searches.admit(id);
        BooleanSupplier cancelled = () -> turn.isStopped() || (isKept && run.hasBeenDeserted());
        running.put(id, run);
        Supplier<SearchAnswer> search = () -> {
            try (turn) {
                SearchAnswer answer;
                try {
                    answer = asAsked.withCancelled(cancelled).search(instance, start);
                } catch (InvalidInputException refusal) {
                    // The page has no control for a time limit, which makes do with any heap.
                    if (!isKept || settings.effort() == 0 || !(refusal.getCause() instanceof OutOfMemoryError)) {
                        throw refusal;
                    }
                    answer = answerer.apply(byTheClock(settings))
                            .withCancelled(cancelled)
                            .search(instance, start);
                }
                if (isKept && !run.isDeserted) {
                    memory.remember(id, answer, InstanceLoader.bytesOf(instance));
                }
                return answer;
            } finally {
                running.remove(id);
            }
        };
        return run.begin(search);
    }
}
