package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.cli.options.InputFlags;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.text.Dropouts;
import org.evenhand.verifier.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command whose first argument is an instance. Picocli sets the fields. */
@SuppressWarnings("NullAway.Init")
abstract class InstanceCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "The rankings: a spreadsheet or form export (.csv, .tsv, .xlsx), JSON or a PrefLib file;"
                    + " - for standard input.")
    Path instanceFile;

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    public final Integer call() throws IOException {
        return run(Terminal.of(spec));
    }

    /** Does the work and returns the exit code. */
    abstract int run(Terminal terminal) throws IOException;

    final Instance readInstance(Terminal terminal) {
        return input.read(instanceFile.toString().equals("-") ? Path.of("/dev/stdin") : instanceFile, terminal);
    }

    static void warnOfDropouts(Instance instance, SearchSettings settings, Terminal terminal) {
        for (String warning : Dropouts.warnings(instance, settings.without(), new FlagWords())) {
            terminal.warn(warning);
        }
    }

    /** Returns the files that make up the instance, and these others. */
    final List<Path> inputs(Path... others) {
        List<Path> files = new ArrayList<>(input.files());
        files.add(instanceFile);
        files.addAll(List.of(others));
        return files;
    }

    /** Returns what a report calls the instance: its file's name, without the folders. */
    final String title() {
        return String.valueOf(instanceFile.getFileName());
    }
}
