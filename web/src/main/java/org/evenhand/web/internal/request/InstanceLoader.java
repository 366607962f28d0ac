package org.evenhand.web.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Reading;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.report.answer.Question;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.InstanceSource;
import org.evenhand.report.request.Request;
import org.evenhand.report.request.RequestFields;
import org.evenhand.report.request.RequestJson;
import org.evenhand.report.request.RuleEdits;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.web.internal.http.RequestRefused;

/** Reads requests and their instances. A file's name is only a label; its content is found by its digest, in memory. */
public final class InstanceLoader {
    /** Rough sizes, for the cache's budget. */
    private static final int BYTES_A_NAME = 300;

    private static final int BYTES_A_LISTED_ITEM = 20;

    private final RecentMemory memory;
    private final RequestJson form = new RequestJson(this::content);

    public InstanceLoader(RecentMemory memory) {
        this.memory = memory;
    }

    /** Keeps a file for later requests, and returns the id by which they name it. */
    public String upload(byte[] content) {
        String id = InputFile.of("upload", content).digest();
        memory.remember(id, content, content.length);
        return id;
    }

    /** Reads the job in a call's fields, which may have these further keys. */
    public Request request(RequestFields fields, Question task, String... moreKeys) {
        return form.read(fields, task, moreKeys);
    }

    /** Loads the instance of a call that asks for no job. */
    public LoadedInstance load(RequestFields fields) {
        return load(source(fields), fields);
    }

    public InstanceSource source(RequestFields fields) {
        return form.source(fields);
    }

    /** Loads the instance of a source, which these fields gave. */
    public LoadedInstance load(InstanceSource source, RequestFields fields) {
        if (!fields.has("source")) {
            return read(source);
        }
        RequestFields labels = fields.object("source").object("labels");
        InstanceSource plain = source.withoutEdits();
        return cached(
                json -> Json.field(
                        json,
                        "edited",
                        List.of(RequestJson.write(source, false), labels.toMap(), source.valueColumns())),
                () -> {
                    LoadedInstance base = cached(
                            json -> Json.field(
                                    json, "read", List.of(RequestJson.write(plain, false), plain.valueColumns())),
                            () -> read(plain));
                    Instance edited = RuleEdits.apply(base.instance(), labels, source.edits());
                    return new LoadedInstance(base.title(), edited, base.reading(), base.options());
                });
    }

    public InputFile file(RequestFields file) {
        return form.file(file);
    }

    /** Reads the allocation in an uploaded file. */
    public Allocation allocationIn(RequestFields file, LoadedInstance loaded) {
        return Allocations.read(file.text("name"), form.file(file).content(), loaded.instance(), loaded.options());
    }

    private LoadedInstance cached(Json.Fields source, Supplier<LoadedInstance> maker) {
        String id = InputFile.of("source", Json.line(source).getBytes(UTF_8)).digest();
        return memory.recall(LoadedInstance.class, id).orElseGet(() -> {
            LoadedInstance made = maker.get();
            memory.remember(id, made, bytesOf(made.instance()));
            return made;
        });
    }

    /** Returns roughly how much memory an instance takes. */
    public static long bytesOf(Instance instance) {
        long bytes = (long) BYTES_A_NAME * (instance.agentCount() + instance.itemCount());
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            bytes += (long) BYTES_A_LISTED_ITEM * instance.listedRanking(agent).size();
        }
        return bytes;
    }

    private static LoadedInstance read(InstanceSource source) {
        Reading reading = source.read();
        return new LoadedInstance(source.file().name(), reading.instance(), reading, source.readOptions());
    }

    private byte[] content(RequestFields file) {
        String id = file.text("id");
        return memory.recall(byte[].class, id)
                .orElseThrow(() -> new RequestRefused(
                        HttpStatus.GONE_410,
                        "The content of " + file.text("name") + " is not here. Open the file again.",
                        json -> json.writeStringField("missing", id)));
    }
}
