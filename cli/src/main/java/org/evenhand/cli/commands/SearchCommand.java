package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.evenhand.cli.options.EngineFlag;
import org.evenhand.cli.options.SearchFlags;
import org.evenhand.cli.options.UploadFlag;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.cli.text.LiveProgress;
import org.evenhand.instances.Allocations;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.html.Reports;
import org.evenhand.report.json.Json;
import org.evenhand.report.json.ResultJson;
import org.evenhand.report.text.AnswerText;
import org.evenhand.report.text.GoalWords;
import org.evenhand.search.Progress;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What solve and repair share: check the outputs, search with live progress until done or interrupted, then print and
 * write.
 *
 * @param <T> what the search starts from
 */
abstract class SearchCommand<T> extends InstanceCommand {
    /** The most agents, items or moves that the text lists when it is all that the user gets. */
    private static final int MOST_ROWS = 1000;

    /** The same when the allocation also goes to a file. */
    private static final int MOST_ROWS_BESIDE_A_FILE = 200;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    EngineFlag engine = new EngineFlag();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result (FILE.json), or the allocation as a table (FILE.csv, FILE.tsv, FILE.xlsx).")
    @Nullable
    Path out;

    @Mixin
    UploadFlag upload = new UploadFlag();

    @Mixin
    OutputFlags output = new OutputFlags();

    /** Adds the command's own flags. */
    abstract SearchSettings adjust(SearchSettings settings);

    /** Returns the files that are read besides the instance. {@code --out} may replace one with a better allocation. */
    abstract List<Path> starts();

    abstract T prepare(Instance instance);

    abstract SearchAnswer search(Answerer answerer, T subject);

    @Override
    final int run(Terminal terminal) throws IOException {
        SearchSettings settings = adjust(search.settings().withEngine(engine.value()));
        if (out != null) {
            Target.check(out, inputs());
            Allocations.checkWritable(out);
        }
        output.checkReport(out, inputs(starts().toArray(new Path[0])));
        Instance instance = readInstance(terminal);
        upload.check(out, instance, input.options());
        T subject = prepare(instance);
        warnOfDropouts(instance, settings, terminal);
        if (instance.agentCount() > MOST_ROWS && out == null && !output.json) {
            terminal.warn(
                    "There are too many agents to list, so only a summary will be printed. To keep the allocation, add --out FILE.csv.");
        }
        try (Interrupt interrupt = Interrupt.watch()) {
            SearchAnswer answer = watch(instance, subject, Answerer.of(settings), interrupt, terminal);
            Json.Fields fields = json -> ResultJson.write(json, answer, input.options(), new FlagWords());
            // Printed first, so that a file that fails after all does not cost the search.
            if (output.json) {
                Json.document(terminal.out(), fields);
            } else {
                AnswerText.of(answer, new FlagWords(), out == null ? MOST_ROWS : MOST_ROWS_BESIDE_A_FILE)
                        .forEach(terminal::say);
            }
            if (out != null) {
                save(out, answer, fields, terminal);
            }
            if (output.report != null) {
                TextFile.write(output.report, page -> Reports.write(page, title(), answer, new FlagWords(), interrupt));
                terminal.wrote(output.report);
            }
            return ExitCode.of(answer.result().status());
        }
    }

    private SearchAnswer watch(
            Instance instance, T subject, Answerer answerer, Interrupt interrupt, Terminal terminal) {
        AtomicReference<Progress> latest =
                new AtomicReference<>(new Progress(Duration.ZERO, OptionalDouble.empty(), OptionalDouble.empty()));
        return LiveProgress.during(
                terminal.statusLine(),
                interrupt,
                () -> GoalWords.state(Objects.requireNonNull(latest.get()), instance),
                () -> search(answerer.withCancelled(interrupt).withListener(latest::set), subject));
    }

    private void save(Path file, SearchAnswer answer, Json.Fields fields, Terminal terminal) {
        Optional<Allocation> found = answer.result().allocation();
        boolean isStart = starts().stream().anyMatch(start -> Target.isSame(file, start));
        if (found.isEmpty() && (isStart || upload.isGiven() || !Target.isJson(file))) {
            terminal.warn(file + " was not written, since there is no allocation.");
            return;
        }
        if (upload.isGiven()) {
            upload.write(found.orElseThrow(), input.options(), answer.start().orElse(null), file);
        } else if (Target.isJson(file)) {
            Target.writeJson(file, fields);
        } else {
            Allocations.write(found.orElseThrow(), file);
        }
        terminal.wrote(file);
    }
}
