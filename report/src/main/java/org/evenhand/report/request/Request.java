package org.evenhand.report.request;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Objects;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/**
 * One job. The flags, the routes and the batch all build this value, and {@link RequestJson} gives its JSON form.
 *
 * @param allocation what a repair starts from, or what a check is about
 * @param settings the options; those that the task does not take are dropped
 */
public record Request(
        Question task, InstanceSource source, @Nullable InputFile allocation, SearchSettings settings)
        implements Serializable {

    /** The name of an allocation that a request's JSON gives whole. It is no file, so no option of reading applies to it. */
    static final String INLINE = "";

    /** Refuses, before anything is read, options that the task would. */
    public Request {
        settings = new SearchSettings(settings.values().only(SearchSettings.takenBy(task)));
        if (task == Question.SOLVE && !source.hasWishes() && !settings.values().has(SearchSettings.OBJECTIVE)) {
            settings = settings.withTyped(SearchSettings.OBJECTIVE, "even-loads");
        }
        settings.toOptions();
        source = source.withValueColumns(settings.valueColumns());
        if (task == Question.VERIFY) {
            settings.fairness().fixed();
        }
    }

    /** Takes the values of reading and of searching from among these. */
    public static Request of(Question task, InputFile instance, @Nullable InputFile allocation, OptionValues given) {
        return new Request(task, InstanceSource.of(instance, given), allocation, new SearchSettings(given));
    }

    /** Returns the same job for other files. */
    public Request on(InputFile instance, @Nullable InputFile start) {
        return new Request(
                task,
                new InstanceSource(instance, source.options(), source.columnRules(), source.edits()),
                start,
                settings);
    }

    /** Reads the allocation, for the instance that the source gave. */
    public Allocation readAllocation(Instance instance) {
        InputFile file = Objects.requireNonNull(allocation, "This request has no allocation.");
        if (!file.isOnDisk() && file.name().equals(INLINE)) {
            return Allocations.read("allocation", file.content(), instance);
        }
        return file.isOnDisk()
                ? Allocations.read(Path.of(file.name()), instance, source.readOptions())
                : Allocations.read(file.name(), file.content(), instance, source.readOptions());
    }
}
