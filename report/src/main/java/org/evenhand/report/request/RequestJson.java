package org.evenhand.report.request;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/**
 * The JSON form of a {@link Request}, which the routes take.
 *
 * <pre>{@code
 * {"format": "evenhand-request/1", "task": "repair",
 *  "source": {"file": FILE, "options": {"copies": 3, "items": [FILE]}, "columnRules": [], "edits": []},
 *  "allocation": {"north": ["desk"]}, "options": {"keepSizes": true}}
 * }</pre>
 *
 * <p>A FILE has a {@code name}, and either its content in {@code base64} or the {@code id} under which a store keeps it.
 * No name is ever opened. An {@code instance} given whole may stand for the source, and an {@code allocationFile} for the
 * allocation. Without a {@code format} the version is 1, and without a {@code task} the route decides.
 */
public final class RequestJson {

    private static final String FORMAT = "evenhand-request/1";

    private final Function<RequestFields, byte[]> store;

    /** Takes what finds the content for a FILE that has an id. */
    public RequestJson(Function<RequestFields, byte[]> store) {
        this.store = store;
    }

    /** Reads a request, or throws an {@link InvalidInputException}. Any other key must be one of {@code moreKeys}. */
    public Request read(RequestFields request, Question task, String... moreKeys) {
        String format = request.optionalText("format").orElse(FORMAT);
        if (!format.equals(FORMAT)) {
            throw new InvalidInputException("The request has the format " + Location.quote(format)
                    + ", and this release reads " + FORMAT + ". Use the release that wrote it.");
        }
        Set<String> keys = new LinkedHashSet<>(List.of("format", "task", "instance", "source", "options"));
        keys.addAll(task.needsStart() ? List.of("allocation", "allocationFile") : List.of());
        keys.addAll(List.of(moreKeys));
        request.allow(keys.toArray(String[]::new));
        if (request.has("task") && Keyword.parse(Question.values(), request.text("task")) != task) {
            throw new InvalidInputException("The request's task is " + request.text("task") + ", not "
                    + Keyword.of(task) + "; post it to the route of that name.");
        }
        SearchSettings settings = new SearchSettings(options(request.object("options"), SearchSettings.takenBy(task)));
        return new Request(task, source(request), task.needsStart() ? allocation(request) : null, settings);
    }

    private InputFile allocation(RequestFields request) {
        requireOne(request, "allocation", "allocationFile");
        if (!request.has("allocationFile")) {
            return InputFile.of(Request.INLINE, request.document("allocation"));
        }
        InputFile file = file(request.object("allocationFile"));
        if (file.name().equals(Request.INLINE)) {
            throw new InvalidInputException("The name of \"allocationFile\" is empty; give the file's name.");
        }
        return file;
    }

    /** Reads what a request says of its instance. */
    public InstanceSource source(RequestFields request) {
        requireOne(request, "instance", "source");
        if (!request.has("source")) {
            return InstanceSource.of(InputFile.of("instance", request.document("instance")), OptionValues.NONE);
        }
        RequestFields source = request.object("source")
                .allow("file", "options", "columnRules", "edits", "sideFiles", "flags", "labels");
        OptionValues options = options(source.object("options"), Setting.all());
        // The page names options by their flags, and so does the work that browsers have stored.
        RequestFields sideFiles = source.object("sideFiles");
        for (String flag : sideFiles.keys()) {
            options = options.plus(Setting.fileNamed(flag), List.of(file(sideFiles.object(flag))));
        }
        for (RequestFields flag : source.objects("flags")) {
            options = Setting.add(
                    options, Setting.named(flag.allow("flag", "value").text("flag")), flag.text("value"));
        }
        List<ColumnRule> rules = source.objects("columnRules").stream()
                .map(RequestJson::columnRule)
                .toList();
        return new InstanceSource(file(source.object("file")), options, rules, source.objects("edits"));
    }

    private static void requireOne(RequestFields request, String key, String other) {
        if (request.has(key) && request.has(other)) {
            throw new InvalidInputException(
                    "The request has both " + Spelling.quote(key) + " and " + Spelling.quote(other) + "; give one.");
        }
    }

    private OptionValues options(RequestFields given, List<Option<?>> declared) {
        given.allow(declared.stream().map(Option::key).toArray(String[]::new));
        OptionValues values = OptionValues.NONE;
        for (Option<?> option : declared) {
            if (option.syntax().isPath()) {
                values = values.plus(
                        Setting.fileNamed(option.name()),
                        given.objects(option.key()).stream().map(this::file).toList());
            } else if (given.has(option.key())) {
                values = given.addTo(values, option);
            }
        }
        return values;
    }

    /** Reads a FILE. */
    public InputFile file(RequestFields file) {
        String name = file.allow("name", "id", "base64").text("name");
        if (!file.has("base64")) {
            return InputFile.stored(name, file.text("id"), () -> store.apply(file));
        }
        try {
            return InputFile.of(name, Base64.getDecoder().decode(file.text("base64")));
        } catch (IllegalArgumentException damaged) {
            throw new InvalidInputException("The content of " + Location.quote(name) + " is not text in Base64.");
        }
    }

    public static ColumnRule columnRule(RequestFields rule) {
        rule.allow("kind", "column", "value", "amount");
        return new ColumnRule(
                Keyword.parse(ColumnRule.Recipe.values(), rule.text("kind")),
                rule.text("column"),
                rule.optionalText("value").orElse(""),
                rule.optionalText("amount").orElse(""));
    }

    /** Returns the fields of a request, with the content of every file. */
    public static Json.Fields write(Request request) {
        return json -> {
            json.writeStringField("format", FORMAT);
            json.writeStringField("task", Keyword.of(request.task()));
            Json.field(json, "source", write(request.source(), true));
            InputFile allocation = request.allocation();
            if (allocation != null && allocation.name().equals(Request.INLINE)) {
                json.writeFieldName("allocation");
                json.writeRawValue(new String(allocation.content(), StandardCharsets.UTF_8));
            } else if (allocation != null) {
                Json.field(json, "allocationFile", write(allocation, true));
            }
            Json.field(json, "options", write(request.settings().values(), SearchSettings.all(), true));
        };
    }

    /** Returns a source's object. Without the content, each file has its digest as its id. */
    public static Map<String, Object> write(InstanceSource source, boolean withContent) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", write(source.file(), withContent));
        fields.put("options", write(source.options(), Setting.all(), withContent));
        fields.put(
                "columnRules",
                source.columnRules().stream().map(RequestJson::write).toList());
        fields.put("edits", source.edits().stream().map(RequestFields::toMap).toList());
        return fields;
    }

    private static Map<String, Object> write(ColumnRule rule) {
        return new TreeMap<>(Map.of(
                "kind",
                Keyword.of(rule.kind()),
                "column",
                rule.column(),
                "value",
                rule.value(),
                "amount",
                rule.amount()));
    }

    private static Map<String, Object> write(OptionValues values, List<Option<?>> declared, boolean withContent) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Option<?> option : declared) {
            if (values.has(option) && option.syntax().isPath()) {
                fields.put(
                        option.key(),
                        values.all(option).stream()
                                .map(file -> write((InputFile) file, withContent))
                                .toList());
            } else if (values.has(option)) {
                fields.put(option.key(), values.json(option));
            }
        }
        return fields;
    }

    private static Map<String, Object> write(InputFile file, boolean withContent) {
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("name", file.name()));
        fields.put(
                withContent ? "base64" : "id",
                withContent ? Base64.getEncoder().encodeToString(file.content()) : file.digest());
        return fields;
    }
}
