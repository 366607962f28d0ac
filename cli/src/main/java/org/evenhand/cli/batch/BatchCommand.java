package org.evenhand.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.evenhand.cli.batch.folder.Folder;
import org.evenhand.cli.batch.folder.Journal;
import org.evenhand.cli.batch.folder.Manifest;
import org.evenhand.cli.batch.folder.Merge;
import org.evenhand.cli.batch.folder.Redo;
import org.evenhand.cli.batch.library.Catalogue;
import org.evenhand.cli.batch.library.Library;
import org.evenhand.cli.batch.library.Shard;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.options.EnumWords;
import org.evenhand.cli.options.InputFlags;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code evenhand batch}. */
@Command(
        name = "batch",
        description = {
            "Solve, repair, verify or count every instance of a library.",
            "Each result is saved as it ends, and the same command resumes a run that was stopped."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand batch library.zip --out results --time-limit 5s",
            "  evenhand batch 'bids/**/*.cat' --out results --copies 3 --engine auto,choco",
            "  evenhand batch sweep.jsonl --out shard-2 --shard 2/8",
            "  evenhand batch --merge shard-* --out results",
            "",
            "Exit codes: 0 every instance was answered, whatever the answer; 2 there is an error row;",
            "3 rows are still missing, as after Ctrl-C."
        })
@SuppressWarnings("NullAway.Init")
public final class BatchCommand implements Callable<Integer> {
    private static final Set<String> MERGE_FLAGS = Set.of("--merge", "--out", "--report", "--json");

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Instance files, folders, globs, .zip archives and .jsonl libraries.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for results.jsonl and results.csv.")
    Path out;

    @Mixin
    BackendFlags where = new BackendFlags();

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only every Nth instance, from the Kth.")
    String shard = Shard.WHOLE.toString();

    @Option(names = "--merge", description = "Run nothing, but join the shards whose folders are given as PATH.")
    boolean merge;

    @Option(
            names = "--redo",
            paramLabel = "ROWS",
            split = ",",
            converter = Redos.class,
            completionCandidates = Redos.class,
            description = "On resuming, drop rows and run them again: changed (of instances that have changed or"
                    + " gone), errors, or both with a comma between.")
    Set<Redo> redo = new HashSet<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with a table and a plot.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the summary as one JSON document.")
    boolean json;

    @Mixin
    PlanFlags what = new PlanFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Terminal terminal = Terminal.of(spec);
        BatchEnding ending = new BatchEnding(terminal, json, report);
        if (merge) {
            return merge(terminal, ending);
        }
        List<Plan> plans = what.plans(input.options(), Folder.recordedOptions(out));
        Shard part = Shard.parse(shard);
        where.check();
        Map<String, String> options = Plan.describe(plans);
        Set<Path> ruleFiles = input.files().stream().map(BatchCommand::absolute).collect(Collectors.toSet());
        try (Library library = new Library(
                        paths,
                        what.task.needsStart(),
                        file -> Folder.isOutput(file) || ruleFiles.contains(absolute(file)));
                Folder folder = Folder.open(out, options, part, terminal::warn);
                Interrupt interrupt = Interrupt.watch()) {
            checkReport();
            notePassedOver(library.passedOver(), terminal);
            long began = System.nanoTime();
            Catalogue catalogue;
            try (StatusLine line = terminal.statusLine()) {
                line.show("Reading the library");
                catalogue = Catalogue.of(library, part, interrupt);
            }
            if (interrupt.getAsBoolean()) {
                return stopped(terminal);
            } else if (catalogue.librarySize() == 0) {
                throw new InvalidInputException("There is no instance in " + String.join(", ", paths) + ".");
            }
            try (Journal journal =
                    Journal.open(folder, Manifest.of(options, part, catalogue), catalogue, redo, terminal::warn)) {
                int resumed = journal.done();
                int threads = plans.get(0).search().threads();
                new Runner(library, plans, journal, interrupt).run(where.backend(journal.total(), threads), terminal);
                String how = " after " + ProgressBar.spell(Duration.ofNanos(System.nanoTime() - began))
                        + (resumed > 0 ? ", " + resumed + " of them from an earlier run." : ".");
                int code = ending.write(folder, journal, journal.total(), how);
                if (journal.done() == journal.total()) {
                    return code;
                }
                return interrupt.getAsBoolean() ? stopped(terminal) : changedMeanwhile(terminal);
            }
        }
    }

    private int merge(Terminal terminal, BatchEnding ending) throws IOException {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (!MERGE_FLAGS.contains(option.longestName())) {
                throw new InvalidInputException(
                        "--merge takes the options from the shards; leave out " + option.longestName() + ".");
            }
        }
        Merge shards = new Merge(paths.stream().map(Path::of).toList());
        Manifest whole = shards.manifest();
        long total = whole.librarySize() * whole.engines().size();
        try (Folder folder = Folder.open(out, whole.options(), Shard.WHOLE, terminal::warn);
                Journal journal = shards.into(folder, terminal::warn)) {
            checkReport();
            int code = ending.write(folder, journal, total, " from " + English.count(paths.size(), "folder") + ".");
            if (journal.done() == total) {
                return code;
            }
            terminal.warn("Shards are missing or unfinished. Merge again when they are done, or run the batch"
                    + " without --shard on " + out + " to do the rest.");
            return ExitCode.UNKNOWN;
        }
    }

    /** The report may lie in the output folder, so this comes after that is made. */
    private void checkReport() {
        if (report != null) {
            if (!report.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
                throw new InvalidInputException("--report " + report + ": give a name that ends in .html.");
            }
            AtomicFile.checkWritable(report);
        }
    }

    private static void notePassedOver(List<String> files, Terminal terminal) {
        if (!files.isEmpty()) {
            terminal.note("Passed over " + English.count(files.size(), "file") + " of no known format"
                    + (files.size() == 1 ? ": " : ", such as ") + files.get(0));
        }
    }

    private static int stopped(Terminal terminal) {
        terminal.note("Stopped. Run the same command to resume.");
        return ExitCode.UNKNOWN;
    }

    private static int changedMeanwhile(Terminal terminal) {
        terminal.warn("Some instances changed during the run and have no row. Run the same command again.");
        return ExitCode.UNKNOWN;
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    static final class Redos extends EnumWords<Redo> {
        Redos() {
            super(Redo.values());
        }
    }
}
