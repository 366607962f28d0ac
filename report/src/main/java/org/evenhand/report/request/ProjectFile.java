package org.evenhand.report.request;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work as one file, which the page keeps and the commands open.
 *
 * <pre>{@code
 * {"format": "evenhand-project/1", "request": REQUEST, "allocation": {"north": ["desk"]}, "standard": "sd-ef1",
 *  "files": {DIGEST: BASE64}, "page": {...}}
 * }</pre>
 *
 * <p>The request is the {@linkplain RequestJson solve} that the page would run, and names its files by their digests. It
 * is missing while the preferences cannot be read. The standard is the one that the allocation is held to. Only the page
 * reads {@code page}, which has its controls, its history, the last search's proof and the record of uploads.
 */
public final class ProjectFile {
    public static final String EXTENSION = ".evenhand";

    private static final String FAMILY = "evenhand-project/";
    private static final String FORMAT = FAMILY + 1;

    private final String name;
    private final RequestFields fields;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final @Nullable Request solve;

    private ProjectFile(String name, RequestFields fields) {
        this.name = name;
        this.fields = fields.allow("format", "request", "allocation", "standard", "files", "page");
        fields.document("page");
        RequestFields stored = fields.object("files");
        for (String digest : stored.keys()) {
            files.put(digest, decoded(digest, stored.text(digest)));
        }
        solve = fields.has("request")
                ? new RequestJson(this::content).read(fields.object("request"), Question.SOLVE)
                : null;
    }

    /** Reads a project, or throws an {@link InvalidInputException} if it is damaged or of a later version. */
    public static ProjectFile read(String name, byte[] content) {
        String format;
        try {
            RequestFields fields = RequestFields.parse(content, "the project");
            format = fields.optionalText("format").orElse("");
            if (format.equals(FORMAT)) {
                return new ProjectFile(name, fields);
            }
        } catch (InvalidInputException fault) {
            throw Location.of(name).error("This project is damaged; open another copy of it. " + fault.getMessage());
        }
        throw Location.of(name)
                .error(
                        format.startsWith(FAMILY)
                                ? "This project has the format " + Location.quote(format) + ", and this release reads "
                                        + FORMAT + ". Open it with the later release that wrote it."
                                : "This is no project; give a file that the page saved.");
    }

    private static byte[] decoded(String digest, String base64) {
        byte[] content;
        try {
            content = Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException damaged) {
            throw new InvalidInputException("A file in it is not text in Base64.");
        }
        if (!InputFile.of("", content).digest().equals(digest)) {
            throw new InvalidInputException("A file in it has changed since it was saved.");
        }
        return content;
    }

    private byte[] content(RequestFields file) {
        byte[] content = files.get(file.text("id"));
        if (content == null) {
            throw Location.of(name)
                    .error("This project is damaged; open another copy of it. It lacks "
                            + Location.quote(file.text("name")) + ".");
        }
        return content;
    }

    /** Returns the content of every file in the project. */
    public List<byte[]> contents() {
        return List.copyOf(files.values());
    }

    /** Returns the project's job. Options that are given take the place of its own, and so does an allocation. */
    public Request request(Question task, OptionValues given, @Nullable InputFile allocation) {
        if (solve == null) {
            throw Location.of(name)
                    .error("The preferences in this project could not be read; open it in the page, and see why.");
        }
        SearchSettings settings = solve.settings();
        if (task != Question.SOLVE && task != Question.REPAIR) {
            settings = settings.withTyped(SearchSettings.FAIRNESS, fields.text("standard"));
        }
        InstanceSource own = solve.source();
        InstanceSource source = new InstanceSource(
                own.file(), overridden(own.options(), given, Setting.all()), own.columnRules(), own.edits());
        InputFile start = allocation == null && task.needsStart() ? allocation() : allocation;
        return new Request(
                task, source, start, new SearchSettings(overridden(settings.values(), given, SearchSettings.all())));
    }

    private InputFile allocation() {
        if (!fields.has("allocation")) {
            throw Location.of(name).error("This project has no allocation yet; name one after it, or solve it first.");
        }
        return InputFile.of(Request.INLINE, fields.document("allocation"));
    }

    private static OptionValues overridden(OptionValues own, OptionValues given, List<Option<?>> declared) {
        List<Option<?>> typed = declared.stream().filter(given::has).toList();
        OptionValues values = own.only(declared.stream()
                .filter(option -> typed.stream()
                        .noneMatch(other -> option.excluded().contains(other)
                                || other.excluded().contains(option)))
                .toList());
        for (Option<?> option : typed) {
            values = overridden(values, given, option);
        }
        return values;
    }

    /** Whoever is gone stays gone when one more is named. */
    private static <T> OptionValues overridden(OptionValues own, OptionValues given, Option<T> option) {
        return option.repeats() && !option.takesCommas() && !option.syntax().isPath()
                ? own.plus(option, given.all(option))
                : own.withAll(option, given.all(option));
    }
}
