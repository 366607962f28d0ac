package org.evenhand.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
import org.evenhand.cli.options.Command;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** {@code evenhand batch}. */
public final class BatchCommand implements Command {
    private static final Option<String> PATHS = Option.of(
                    "paths",
                    ValueSyntax.text("PATH"),
                    "Instance files, folders, globs, .zip archives and .jsonl libraries.")
            .repeated();
    private static final Option<Path> OUT = Option.of(
                    "out", ValueSyntax.path("DIR"), "The folder for results.jsonl and results.csv.")
            .required();
    private static final Option<String> SHARD = Option.of(
                    "shard", ValueSyntax.text("K/N"), "Run only every Nth instance, from the Kth.")
            .byDefault(Shard.WHOLE.toString());
    private static final Option<Boolean> MERGE =
            Option.toggle("merge", "Run nothing, but join the shards whose folders are given as PATH.");
    private static final Option<Redo> REDO = Option.of(
                    "redo",
                    ValueSyntax.oneOf("ROWS", Redo.values()),
                    "On resuming, drop rows and run them again: changed (of instances that have changed or gone), errors, or"
                            + " both with a comma between.")
            .withCommas();
    private static final Option<Path> REPORT =
            Option.of("report", ValueSyntax.path("FILE.html"), "Write a page with a table and a plot.");

    @Override
    public Usage usage() {
        return new Usage(
                        List.of(
                                "Solve, repair, verify or count every instance of a library.",
                                "Each result is saved as it ends, and the same command resumes a run that was stopped."),
                        List.of(
                                "  evenhand batch library.zip --out results --time-limit 5s",
                                "  evenhand batch 'bids/**/*.cat' --out results --copies 3 --engine auto,choco",
                                "  evenhand batch sweep.jsonl --out shard-2 --shard 2/8",
                                "  evenhand batch --merge shard-* --out results",
                                "",
                                "Exit codes: 0 every instance was answered, whatever the answer; 2 there is an error row;",
                                "3 rows are still missing, as after Ctrl-C."),
                        List.of(PATHS),
                        List.of(
                                OUT,
                                BackendFlags.JOBS,
                                BackendFlags.SPARK,
                                BackendFlags.SPARK_TIMEOUT,
                                SHARD,
                                MERGE,
                                REDO,
                                REPORT,
                                JSON))
                .plus(PlanFlags.all());
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException, InterruptedException, ExecutionException {
        BatchEnding ending = new BatchEnding(terminal, given.get(JSON), given.find(REPORT));
        if (given.get(MERGE)) {
            return merge(given, terminal, ending);
        }
        List<String> paths = given.all(PATHS);
        Path out = given.get(OUT);
        Map<String, String> recorded = Folder.recordedOptions(out);
        List<Plan> plans = PlanFlags.plans(given, recorded);
        Shard part = Shard.parse(given.get(SHARD));
        BackendFlags where = new BackendFlags(given);
        where.check();
        Map<String, String> options = Plan.describe(plans);
        if (PlanFlags.predatesLengths(plans, recorded)) {
            options.remove(Plan.LENGTHS);
            plans = PlanFlags.plans(given.with(Setting.LENGTHS, 1), recorded);
        }
        Set<Path> ruleFiles = Setting.filesIn(given).stream()
                .map(file -> absolute(Path.of(file.name())))
                .collect(Collectors.toSet());
        try (Library library = new Library(
                        paths,
                        given.get(PlanFlags.TASK).needsStart(),
                        file -> Folder.isOutput(file) || ruleFiles.contains(absolute(file)));
                Folder folder = Folder.open(out, options, part, terminal::warn);
                Interrupt interrupt = Interrupt.watch()) {
            checkReport(given.find(REPORT));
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
            try (Journal journal = Journal.open(
                    folder,
                    Manifest.of(options, part, catalogue),
                    catalogue,
                    Set.copyOf(given.all(REDO)),
                    terminal::warn)) {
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

    private int merge(OptionValues given, Terminal terminal, BatchEnding ending) throws IOException {
        List<String> paths = given.all(PATHS);
        Path out = given.get(OUT);
        for (Option<?> option : usage().options()) {
            if (given.has(option) && !List.of(MERGE, OUT, REPORT, JSON).contains(option)) {
                throw new InvalidInputException(
                        "--merge takes the options from the shards; leave out " + option.flag() + ".");
            }
        }
        Merge shards = new Merge(paths.stream().map(Path::of).toList());
        Manifest whole = shards.manifest();
        long total = whole.librarySize() * whole.variants().size();
        try (Folder folder = Folder.open(out, whole.options(), Shard.WHOLE, terminal::warn);
                Journal journal = shards.into(folder, terminal::warn)) {
            checkReport(given.find(REPORT));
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
    private static void checkReport(@Nullable Path report) {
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
}
