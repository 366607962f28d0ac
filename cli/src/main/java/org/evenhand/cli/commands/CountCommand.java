package org.evenhand.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.LiveProgress;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CountAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.json.CountJson;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.Request;
import org.evenhand.report.text.AnswerText;
import org.evenhand.report.text.BundleText;
import org.evenhand.search.Engine;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** {@code evenhand count}. */
public final class CountCommand extends InstanceCommand {
    private static final Option<Boolean> LIST =
            Option.toggle("list", "Print each allocation as it is found, or write it to --out.");
    private static final Option<Path> OUT =
            Option.of("out", ValueSyntax.path("FILE.json"), "Write the count, and any list, as JSON.");

    /** Accepted so that one set of flags serves every search, but only exact search can count. */
    private static final Option<Engine> ENGINE = Option.of("engine", SearchSettings.ENGINE.syntax(), "")
            .byDefault(Engine.AUTO)
            .listedIn(Option.Listing.NO_HELP);

    @Override
    public Usage usage() {
        return new Usage(
                List.of(
                        "Count the fair allocations, or list them.",
                        "Exits with 0 when it has finished, even if there are none, and with 3 if it was stopped first."),
                List.of("  evenhand count estate.json --fairness sd-ef", "  evenhand count estate.json --list | head"),
                List.of(INSTANCE),
                optionsOf(Question.COUNT, LIST, ENGINE, OUT, JSON));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException {
        Request request = request(Question.COUNT, given);
        SearchSettings settings = request.settings();
        Engine engine = given.get(ENGINE);
        Path out = given.find(OUT);
        if (engine != Engine.AUTO && engine != Engine.CHOCO) {
            throw new InvalidInputException("The engine " + Keyword.of(engine) + " cannot count; leave out --engine.");
        }
        if (out != null) {
            Target.checkJson(out, inputs(given));
        }
        Instance instance = read(request.source(), terminal);
        warnOfDropouts(instance, settings, terminal);

        try (Interrupt interrupt = Interrupt.watch()) {
            CountAnswer count = countAndPrint(
                    new CountRun(
                            instance,
                            request.source().readOptions(),
                            settings,
                            terminal,
                            interrupt,
                            given.get(LIST) && out == null),
                    given);
            if (out != null) {
                terminal.wrote(out);
            }
            return count.count().complete() ? ExitCode.OK : ExitCode.UNKNOWN;
        }
    }

    private static CountAnswer countAndPrint(CountRun counting, OptionValues given) throws IOException {
        Path out = given.find(OUT);
        boolean json = given.get(JSON);
        Terminal terminal = counting.terminal();
        if (counting.printsList() && !json) {
            CountAnswer count = counting.run(allocation -> terminal.say(BundleText.line(allocation)));
            terminal.note(AnswerText.of(count));
            return count;
        }
        AtomicReference<CountAnswer> counted = new AtomicReference<>();
        Json.Fields document = fields -> counted.set(given.get(LIST) ? counting.list(fields) : counting.total(fields));
        if (out != null) {
            Target.writeJson(out, document);
        } else if (json) {
            Json.document(terminal.out(), document);
        } else {
            counted.set(counting.run(allocation -> {}));
        }
        CountAnswer count = Objects.requireNonNull(counted.get());
        if (!json) {
            terminal.say(AnswerText.of(count));
        } else if (out != null) {
            Json.document(terminal.out(), fields -> CountJson.write(fields, count, counting.input()));
        }
        return count;
    }

    /**
     * One count, with live progress.
     *
     * @param printsList whether allocations go to standard output, where they stand in for the progress
     */
    private record CountRun(
            Instance instance,
            ReadOptions input,
            SearchSettings settings,
            Terminal terminal,
            BooleanSupplier interrupt,
            boolean printsList) {
        CountAnswer run(Consumer<Allocation> listener) {
            AtomicLong found = new AtomicLong();
            AtomicBoolean unread = new AtomicBoolean();
            Answerer answerer = Answerer.of(settings).withCancelled(() -> interrupt.getAsBoolean() || unread.get());
            return LiveProgress.during(
                    printsList ? new StatusLine(terminal.err(), false) : terminal.statusLine(),
                    interrupt,
                    () -> found.get() + " found",
                    () -> answerer.count(instance, allocation -> {
                        found.incrementAndGet();
                        listener.accept(allocation);
                        // Asking also flushes, so each allocation is seen at once.
                        unread.set(printsList && terminal.out().checkError());
                    }));
        }

        CountAnswer total(JsonGenerator json) throws IOException {
            CountAnswer count = run(allocation -> {});
            CountJson.write(json, count, input);
            return count;
        }

        CountAnswer list(JsonGenerator json) throws IOException {
            CountJson.startList(json);
            CountAnswer count = run(allocation -> {
                try {
                    CountJson.addToList(json, allocation);
                    if (printsList) {
                        json.flush();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            CountJson.endList(json, count, input);
            return count;
        }
    }
}
