package org.evenhand.web.internal.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Changes;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.json.ChangesJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.VerdictJson;
import org.evenhand.report.json.Version;
import org.evenhand.report.request.Request;
import org.evenhand.report.request.RequestFields;
import org.evenhand.report.request.RequestJson;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.web.internal.http.ApiRoute;
import org.evenhand.web.internal.http.HttpCall;
import org.evenhand.web.internal.request.InstanceLoader;
import org.evenhand.web.internal.request.LoadedInstance;
import org.evenhand.web.internal.request.ProjectFolder;
import org.evenhand.web.internal.request.RecentMemory;

/** The routes by name. Solve, repair and verify are promised to other programs; the rest serve the page alone. */
public final class ApiRoutes {
    private final RecentMemory memory;
    private final InstanceLoader loader;
    private final RunningSearches searches;
    private final ProjectFolder projects;
    private final int uploadBytes;

    public ApiRoutes(RecentMemory memory, RunningSearches searches, ProjectFolder projects, int uploadBytes) {
        this.projects = projects;
        this.memory = memory;
        this.loader = new InstanceLoader(memory);
        this.searches = searches;
        this.uploadBytes = uploadBytes;
    }

    public Map<String, ApiRoute> byName() {
        SearchRoutes searchRoutes = new SearchRoutes(loader, memory, searches);
        ProjectRoutes projectRoutes = new ProjectRoutes(projects, loader);
        return Map.ofEntries(
                Map.entry("projects", projectRoutes::list),
                Map.entry("open", projectRoutes::open),
                Map.entry("import", projectRoutes::read),
                Map.entry("save", projectRoutes::save),
                Map.entry("delete", projectRoutes::delete),
                Map.entry("compare", this::compare),
                Map.entry("cells", this::cells),
                Map.entry("sheet", this::sheet),
                Map.entry("changes", this::changes),
                Map.entry("columns", this::columns),
                Map.entry("sentence", this::sentence),
                Map.entry("solve", call -> searchRoutes.search(call, Question.SOLVE)),
                Map.entry("repair", call -> searchRoutes.search(call, Question.REPAIR)),
                Map.entry("verify", this::verify),
                Map.entry("stop", this::stop),
                Map.entry("about", this::about),
                Map.entry("upload", this::upload),
                Map.entry("read", this::read),
                Map.entry("allocation", this::allocation),
                Map.entry("review", this::review),
                Map.entry("wishes", this::wishes),
                Map.entry("download", new DownloadRoute(loader, memory)),
                Map.entry("forget", this::forget));
    }

    private static RequestFields request(HttpCall call, String... keys) throws IOException {
        return RequestFields.parse(call.body()).allow(keys);
    }

    private CheckAnswer check(HttpCall call, BiFunction<Answerer, Allocation, CheckAnswer> check) throws IOException {
        RequestFields fields = RequestFields.parse(call.body());
        Request request = loader.request(fields, Question.VERIFY);
        LoadedInstance loaded = loader.load(request.source(), fields);
        return check.apply(
                Answerer.of(request.settings()).withValuesOf(loaded.reading()),
                request.readAllocation(loaded.instance()));
    }

    private void verify(HttpCall call) throws IOException {
        CheckAnswer answer = check(call, Answerer::verify);
        call.send(json -> VerdictJson.write(json, answer));
    }

    private void review(HttpCall call) throws IOException {
        call.send(new ReviewDocument(check(call, Answerer::check)));
    }

    private void compare(HttpCall call) throws IOException {
        RequestFields fields = RequestFields.parse(call.body());
        Request request = loader.request(fields, Question.VERIFY, "replaced");
        Instance instance = loader.load(request.source(), fields).instance();
        call.send(new ComparisonDocument(
                request.settings().remaining(request.readAllocation(instance)),
                request.settings().remaining(Allocations.read("replaced", fields.document("replaced"), instance))));
    }

    private void cells(HttpCall call) throws IOException {
        call.send(TableDocuments.cells(loader.file(request(call, "file").object("file"))));
    }

    private void sheet(HttpCall call) throws IOException {
        RequestFields request = request(call, "file", "sheet", "separator", "encoding");
        call.send(TableDocuments.sheet(loader.file(request.object("file")), request));
    }

    private void changes(HttpCall call) throws IOException {
        RequestFields request = request(call, "source", "file");
        InputFile older = loader.file(request.object("source").object("file"));
        InputFile newer = loader.file(request.object("file"));
        Changes changes = Changes.between(
                older.name(),
                older.content(),
                newer.name(),
                newer.content(),
                loader.load(request).options());
        call.send(json -> {
            ChangesJson.write(json, changes);
            Json.field(json, "lines", changes.lines());
        });
    }

    private void columns(HttpCall call) throws IOException {
        List<Map<String, Object>> columns = SentenceDocuments.columns(loader.source(request(call, "source")));
        call.send(json -> Json.field(json, "columns", columns));
    }

    private void sentence(HttpCall call) throws IOException {
        String sentence = RequestJson.columnRule(RequestFields.parse(call.body()))
                .sentence()
                .orElse("");
        call.send(json -> json.writeStringField("sentence", sentence));
    }

    private void stop(HttpCall call) throws IOException {
        boolean wasRunning = searches.stop(request(call, "search").text("search"));
        call.send(json -> json.writeBooleanField("stopped", wasRunning));
    }

    private void about(HttpCall call) throws IOException {
        request(call);
        call.send(json -> {
            json.writeStringField("version", Version.current());
            Json.field(json, "limits", Map.of("uploadBytes", uploadBytes, "searches", searches.most()));
        });
    }

    private void upload(HttpCall call) throws IOException {
        String id = loader.upload(call.body());
        call.send(json -> json.writeStringField("id", id));
    }

    private void read(HttpCall call) throws IOException {
        RequestFields request = request(call, "source");
        try {
            call.send(new ReadingDocument(loader.load(request)));
        } catch (DoubtException doubt) {
            call.send(TableDocuments.doubt(doubt));
        }
    }

    private void allocation(HttpCall call) throws IOException {
        RequestFields request = request(call, "source", "file");
        Allocation allocation = loader.allocationIn(request.object("file"), loader.load(request));
        call.send(json -> Json.field(json, "allocation", allocation.toMap()));
    }

    private void wishes(HttpCall call) throws IOException {
        RequestFields request = request(call, "source", "agent", "item");
        Instance instance = loader.load(request).instance();
        call.send(new WishesDocument(
                instance,
                request.optionalText("agent").map(instance::agentNumber),
                request.optionalText("item").map(instance::itemNumber)));
    }

    private void forget(HttpCall call) throws IOException {
        request(call);
        memory.forgetAll();
        call.send(json -> {});
    }
}
