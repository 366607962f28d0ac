package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.cli.text.LiveProgress;
import org.evenhand.cli.text.SearchLog;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.html.Reports;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.request.Request;
import org.evenhand.report.text.AnswerText;
import org.evenhand.report.text.GoalWords;
import org.evenhand.search.Progress;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/**
 * {@code evenhand solve} and {@code evenhand repair}: check the outputs, search with live progress until done or
 * interrupted, then print and write.
 */
public final class SearchCommand extends InstanceCommand {

    /** The most agents, items or moves that the text lists when it is all that the user gets. */
    private static final int MOST_ROWS = 1000;

    /** The same when the allocation also goes to a file. */
    private static final int MOST_ROWS_BESIDE_A_FILE = 200;

    private static final Option<Path> OUT = Option.of(
            "out",
            ValueSyntax.path("FILE"),
            "Write the result (FILE.json), or the allocation as a table (FILE.csv, FILE.tsv, FILE.xlsx).");

    private static final Option<Boolean> LOG = Option.toggle(
                    "log",
                    "Print a line on standard error for each better allocation or bound: the time, the goal, its value and bound, and the method.")
            .listedIn(Option.Listing.FULL_HELP);

    private final Question task;

    public SearchCommand(Question task) {
        this.task = task;
    }

    @Override
    public Usage usage() {
        List<Option<?>> options = optionsOf(
                task, OUT, UploadFlag.OUT_FORMAT, REPORT, ScheduleFiles.TIMETABLE, ScheduleFiles.CALENDARS, JSON, LOG);
        if (task == Question.SOLVE) {
            return new Usage(
                    List.of(
                            "Find the best fair allocation.",
                            "Hands out as many copies as fairness allows, then serves the most agents, then seeks the best grades and ranks."
                                    + " Ctrl-C prints"
                                    + " the best found so far. Exits with 0 if one is found, 1 if none exists and 3 if time"
                                    + " runs out first."),
                    List.of(
                            "  evenhand solve responses.csv --out allocation.xlsx --report report.html",
                            "  evenhand solve bids.csv --copies 3 --max-items 8 --time-limit 1m",
                            "  evenhand solve projects.csv --max-items 1 --leftovers --effort 500 --seed 7"),
                    List.of(INSTANCE),
                    options);
        }
        return new Usage(
                List.of(
                        "Make an allocation fair in the fewest moves.",
                        "The start may be unfair, incomplete or against the rules. Ctrl-C prints the best found so far."
                                + " Exits with 0 if a repair is found, 1 if none exists and 3 if time runs out first."),
                List.of(
                        "  evenhand repair responses.csv draft.csv --out allocation.csv",
                        "  evenhand repair responses.csv draft.csv --keep-sizes",
                        "  evenhand repair bids.csv result.json --copies 3 --without reviewer-3"),
                List.of(INSTANCE, ALLOCATION),
                options);
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Request request = request(task, given);
        SearchSettings settings = request.settings();
        ReadOptions reading = request.source().readOptions();
        Path out = given.find(OUT);
        if (out != null) {
            // It may replace a repair's start with a better allocation.
            Target.check(out, instanceFiles(given));
            Allocations.checkWritable(out);
        }
        checkReport(given, out);
        Reading read = reading(request.source(), terminal);
        Instance instance = read.instance();
        ScheduleFiles files = new ScheduleFiles(given, read.schedule());
        files.check(List.of(OUT, REPORT));
        UploadFlag.check(given.find(UploadFlag.OUT_FORMAT), out, instance, reading);
        Allocation start = task.needsStart() ? request.readAllocation(instance) : null;
        if (start != null) {
            UploadFlag.checkFinished(given, start, settings.without(), terminal);
        }
        warnOfDropouts(instance, settings, terminal);
        if (instance.agentCount() > MOST_ROWS && out == null && !given.get(JSON)) {
            terminal.warn(
                    "There are too many agents to list, so only a summary will be printed. To keep the allocation, add --out FILE.csv.");
        }
        try (Interrupt interrupt = Interrupt.watch()) {
            Answerer answerer = Answerer.of(settings).withValuesOf(read).withCancelled(interrupt);
            String headline = start == null ? settings.toOptions().objective().key() : "moves";
            SearchAnswer answer = given.get(LOG)
                    ? answerer.withListener(new SearchLog(terminal, headline)).search(instance, start)
                    : watch(instance, start, answerer, interrupt, terminal);
            Json.Fields fields = json -> ResultJson.write(json, answer, reading, new FlagWords());
            // Printed first, so that a file that fails after all does not cost the search.
            if (given.get(JSON)) {
                Json.document(terminal.out(), fields);
            } else {
                AnswerText.of(answer, new FlagWords(), out == null ? MOST_ROWS : MOST_ROWS_BESIDE_A_FILE)
                        .forEach(terminal::say);
            }
            if (answer.result().allocation().isPresent()) {
                files.write(answer.result().allocation().get(), terminal);
            }
            if (out != null) {
                save(given, reading, answer, fields, terminal);
            }
            for (Path report : given.all(REPORT)) {
                TextFile.write(report, page -> Reports.write(page, title(given), answer, new FlagWords(), interrupt));
                terminal.wrote(report);
            }
            return ExitCode.of(answer.result().status());
        }
    }

    private static SearchAnswer watch(
            Instance instance, @Nullable Allocation start, Answerer answerer, Interrupt interrupt, Terminal terminal) {
        AtomicReference<Progress> latest =
                new AtomicReference<>(new Progress(Duration.ZERO, OptionalDouble.empty(), OptionalDouble.empty()));
        return LiveProgress.during(
                terminal.statusLine(),
                interrupt,
                () -> GoalWords.state(Objects.requireNonNull(latest.get()), instance),
                () -> answerer.withListener(latest::set).search(instance, start));
    }

    private static void save(
            OptionValues given, ReadOptions reading, SearchAnswer answer, Json.Fields fields, Terminal terminal) {
        Path file = given.get(OUT);
        AllocationFormat upload = given.find(UploadFlag.OUT_FORMAT);
        Optional<Allocation> found = answer.result().allocation();
        boolean isStart = given.has(ALLOCATION) && Target.isSame(file, given.get(ALLOCATION));
        if (found.isEmpty() && (isStart || upload != null || !Target.isJson(file))) {
            terminal.warn(file + " was not written, since there is no allocation.");
            return;
        }
        if (upload != null) {
            Allocations.write(
                    found.orElseThrow(), upload, reading, answer.start().orElse(null), file);
            UploadFlag.warnOfChanges(upload, given, answer, terminal);
        } else if (Target.isJson(file)) {
            Target.writeJson(file, fields);
        } else {
            Allocations.write(found.orElseThrow(), file);
        }
        terminal.wrote(file);
    }
}
