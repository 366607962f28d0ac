package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.options.Command;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.instances.Reading;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.request.InstanceSource;
import org.evenhand.report.request.ProjectFile;
import org.evenhand.report.request.Request;
import org.evenhand.report.text.Dropouts;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A command whose first argument is an instance. */
abstract class InstanceCommand implements Command {

    static final Option<Path> INSTANCE = Option.of(
            "instance",
            ValueSyntax.path("INSTANCE"),
            "The rankings: a spreadsheet or form export (.csv, .tsv, .xlsx), JSON, a PrefLib file or the page's project (.evenhand); - for standard input. Without it, --agents and --items are allocated with no wishes.");

    static final Option<Path> ALLOCATION = Option.of(
            "allocation",
            ValueSyntax.path("ALLOCATION"),
            "Who holds what: a table, a JSON map or a result. A project has its own.");

    static final Option<Path> REPORT =
            Option.of("report", ValueSyntax.path("FILE.html"), "Write a page to look at, print or pass on.");

    /** Returns the options of a task, and then a command's own. */
    static List<Option<?>> optionsOf(Question task, Option<?>... own) {
        List<Option<?>> options = new ArrayList<>(Setting.all());
        options.addAll(SearchSettings.takenBy(task));
        options.addAll(List.of(own));
        return options;
    }

    static InputFile instanceFile(OptionValues given) {
        if (!given.has(INSTANCE)) {
            return InstanceSource.NO_WISHES;
        }
        Path file = given.get(INSTANCE);
        return InputFile.at(file.toString().equals("-") ? Path.of("/dev/stdin") : file);
    }

    static Request request(Question task, OptionValues given) {
        InputFile file = instanceFile(given);
        InputFile allocation = given.has(ALLOCATION) ? InputFile.at(given.get(ALLOCATION)) : null;
        if (file.name().endsWith(ProjectFile.EXTENSION)) {
            return ProjectFile.read(file.name(), file.content()).request(task, given, allocation);
        }
        if (task.needsStart() && allocation == null) {
            throw new InvalidInputException(
                    "ALLOCATION is missing; name the file of who holds what after " + file.name() + ".");
        }
        return Request.of(task, file, allocation, given);
    }

    /** Reads an instance, and says on standard error how it was read. */
    static Instance read(InstanceSource source, Terminal terminal) {
        return reading(source, terminal).instance();
    }

    /** As {@link #read}, for a command that needs more of the reading than its instance. */
    static Reading reading(InstanceSource source, Terminal terminal) {
        Reading reading = source.read();
        terminal.note("Read " + (source.hasWishes() ? source.file().name() : "the lists") + ": " + reading.summary());
        for (String warning : reading.warnings()) {
            terminal.warn(warning);
        }
        return reading;
    }

    static void warnOfDropouts(Instance instance, SearchSettings settings, Terminal terminal) {
        for (String warning : Dropouts.warnings(instance, settings.without(), new FlagWords())) {
            terminal.warn(warning);
        }
    }

    /** Returns the files that make up the instance, which no output may replace. */
    static List<Path> instanceFiles(OptionValues given) {
        List<Path> files = new ArrayList<>(given.all(INSTANCE));
        for (InputFile file : Setting.filesIn(given)) {
            files.add(Path.of(file.name()));
        }
        return files;
    }

    /** Returns those files, and the allocation's if there is one. */
    static List<Path> inputs(OptionValues given) {
        List<Path> files = instanceFiles(given);
        files.addAll(given.all(ALLOCATION));
        return files;
    }

    static void checkReport(OptionValues given, @Nullable Path out) {
        for (Path report : given.all(REPORT)) {
            if (out != null && Target.isSame(out, report)) {
                throw new InvalidInputException("--out and --report both name " + out + "; give each its own file.");
            }
            Target.check(report, inputs(given));
        }
    }

    /** Returns what a report calls the instance: its file's name, without the folders. */
    static String title(OptionValues given) {
        return String.valueOf((given.has(INSTANCE)
                        ? given.get(INSTANCE)
                        : Path.of(given.get(Setting.ITEMS).name()))
                .getFileName());
    }
}
