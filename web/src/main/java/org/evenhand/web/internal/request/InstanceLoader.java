package org.evenhand.web.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.report.answer.Keyword;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.web.internal.http.RequestRefused;

/**
 * Gets a request's instance: either its {@code instance}, given whole, or its {@code source}, which says how to make one
 * from uploaded files. A file's name is only a label; its content is found by its digest, in memory.
 */
public final class InstanceLoader {
    /** Rough sizes, for the cache's budget. */
    private static final int BYTES_A_NAME = 300;

    private static final int BYTES_A_LISTED_ITEM = 20;

    private final RecentMemory memory;

    public InstanceLoader(RecentMemory memory) {
        this.memory = memory;
    }

    /** Keeps a file for later requests, and returns the id by which they name it. */
    public String upload(byte[] content) {
        String id = RecentMemory.idOf(content);
        memory.remember(id, content, content.length);
        return id;
    }

    public LoadedInstance load(RequestFields request) {
        if (request.has("source") && request.has("instance")) {
            throw new InvalidInputException("The request has both \"instance\" and \"source\"; give one.");
        }
        if (!request.has("source")) {
            return read("instance", request.document("instance"), ReadOptions.defaults());
        }
        RequestFields source =
                request.object("source").allow("file", "sideFiles", "flags", "columnRules", "labels", "edits");
        String asRead = source.fingerprint("file", "sideFiles", "flags", "columnRules");
        return cached(asRead + source.fingerprint("labels", "edits"), () -> {
            LoadedInstance base = cached(asRead, () -> read(source));
            Instance edited = RuleEdits.apply(base.instance(), source.object("labels"), source.objects("edits"));
            return new LoadedInstance(base.title(), edited, base.reading(), base.options());
        });
    }

    /** Reads the allocation that a request gives whole under a key. */
    public static Allocation allocation(RequestFields request, String key, Instance instance) {
        return Allocations.read(key, request.document(key), instance);
    }

    /** Reads the allocation in an uploaded file. */
    public Allocation allocationIn(RequestFields file, LoadedInstance loaded) {
        return Allocations.read(file.text("name"), content(file), loaded.instance(), loaded.options());
    }

    private LoadedInstance cached(String fingerprint, Supplier<LoadedInstance> maker) {
        String id = RecentMemory.idOf(fingerprint.getBytes(UTF_8));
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

    private LoadedInstance read(RequestFields source) {
        ReadOptions options = ReadOptions.defaults();
        RequestFields sideFiles = source.object("sideFiles");
        for (String flag : sideFiles.keys()) {
            RequestFields file = sideFiles.object(flag);
            options = options.with(flag, file.text("name"), content(file));
        }
        for (RequestFields flag : source.objects("flags")) {
            options = options.with(flag.allow("flag", "value").text("flag"), flag.text("value"));
        }
        for (RequestFields rule : source.objects("columnRules")) {
            options = options.withColumnRule(columnRule(rule));
        }
        RequestFields file = source.object("file");
        return read(file.text("name"), content(file), options);
    }

    private static LoadedInstance read(String name, byte[] content, ReadOptions options) {
        Reading reading = Instances.read(name, content, options);
        return new LoadedInstance(name, reading.instance(), reading, options);
    }

    private static ColumnRule columnRule(RequestFields rule) {
        rule.allow("kind", "column", "value", "amount");
        return new ColumnRule(
                Keyword.parse(ColumnRule.Recipe.values(), rule.text("kind")),
                rule.text("column"),
                rule.optionalText("value").orElse(""),
                rule.optionalText("amount").orElse(""));
    }

    private byte[] content(RequestFields file) {
        String id = file.allow("name", "id").text("id");
        return memory.recall(byte[].class, id)
                .orElseThrow(() -> new RequestRefused(
                        HttpStatus.GONE_410,
                        "The content of " + file.text("name") + " is not here. Open the file again.",
                        json -> json.writeStringField("missing", id)));
    }
}
