package org.evenhand.web.internal.api;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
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
import org.evenhand.web.internal.api.RunningSearches.SearchTurn;
import org.evenhand.web.internal.http.Heartbeat;
import org.evenhand.web.internal.http.HttpCall;
import org.evenhand.web.internal.http.RequestRefused;
import org.evenhand.web.internal.request.InstanceLoader;
import org.evenhand.web.internal.request.LoadedInstance;
import org.evenhand.web.internal.request.RecentMemory;
import org.jspecify.annotations.Nullable;

/** Solve and repair. A search lasts only as long as the connection that asked for it. */
final class SearchRoutes {
    private static final String LINES = "application/x-ndjson";

    /** JSON may begin with white space. */
    private static final byte[] PADDING = {' '};

    private final InstanceLoader loader;
    private final RecentMemory memory;
    private final RunningSearches searches;

    SearchRoutes(InstanceLoader loader, RecentMemory memory, RunningSearches searches) {
        this.loader = loader;
        this.memory = memory;
        this.searches = searches;
    }

    void search(HttpCall call, Question task) throws IOException {
        RequestFields fields = RequestFields.parse(call.body());
        Request request = loader.request(fields, task);
        try (SearchTurn turn = searches.admit()) {
            LoadedInstance loaded = loader.load(request.source(), fields);
            Allocation start = task.needsStart() ? request.readAllocation(loaded.instance()) : null;
            run(call, turn, loaded, request.settings(), start);
        }
    }

    private void run(
            HttpCall call, SearchTurn turn, LoadedInstance loaded, SearchSettings settings, @Nullable Allocation start)
            throws IOException {
        // Once the answer has begun, a misspelt name could no longer get its own status.
        settings.without().forEach(loaded.instance()::agentNumber);
        AtomicReference<Progress> latest = new AtomicReference<>();
        Answerer answerer = Answerer.of(settings)
                .withValuesOf(loaded.reading())
                .withinHeap(searches.bytesForEach())
                .withCancelled(turn::isStopped)
                .withListener(latest::set);
        boolean isFollowed = call.accepts(LINES);
        long began = System.nanoTime();
        Heartbeat heartbeat = isFollowed
                ? new Heartbeat(
                        call.stream(LINES),
                        () -> HttpCall.line(SearchDocuments.progress(turn.id, began, latest.get(), loaded.instance())))
                : new Heartbeat(call.stream(HttpCall.JSON), () -> PADDING);
        try {
            SearchAnswer answer = heartbeat.during(() -> answerer.search(loaded.instance(), start), turn::stop);
            Json.Fields result = json -> ResultJson.write(json, answer, loaded.options(), Controls.PLAIN);
            if (isFollowed) {
                memory.remember(turn.id, answer, InstanceLoader.bytesOf(answer.instance()));
            }
            heartbeat.finish(HttpCall.line(isFollowed ? SearchDocuments.outcome(turn.id, result, answer) : result));
        } catch (RuntimeException | Error thrown) {
            if (!call.hasBegunToAnswer()) {
                throw thrown;
            }
            heartbeat.finish(HttpCall.line(RequestRefused.of(thrown).document()));
        }
    }
}
