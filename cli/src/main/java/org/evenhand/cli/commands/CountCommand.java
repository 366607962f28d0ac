package org.evenhand.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.evenhand.cli.json.CountJson;
import org.evenhand.cli.json.Json;
import org.evenhand.cli.json.Provenance;
import org.evenhand.cli.options.SearchFlags;
import org.evenhand.cli.options.SearchSettings;
import org.evenhand.cli.options.Standard;
import org.evenhand.cli.options.Words;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.BundleText;
import org.evenhand.cli.text.LiveProgress;
import org.evenhand.search.Count;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evenhand count}. */
@Command(
        name = "count",
        description = {
            "Count the fair allocations, or list them.",
            "Exits with 0 when it has finished, even if there are none, and with 3 if it was stopped first."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  evenhand count estate.json --fairness sd-ef", "  evenhand count estate.json --list | head"})
public final class CountCommand extends InstanceCommand {
    @Option(names = "--list", description = "Print each allocation as it is found, or write it to --out.")
    boolean list;

    @Mixin
    SearchFlags search = new SearchFlags();

    /** Accepted so that one set of flags serves every search, but only exact search can count. */
    @Option(names = "--engine", hidden = true, converter = Words.Engines.class)
    Engine engine = Engine.AUTO;

    @Option(names = "--out", paramLabel = "FILE.json", description = "Write the count, and any list, as JSON.")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Print one JSON document instead of text.")
    boolean json;

    @Override
    int run(Terminal terminal) throws IOException {
        SearchSettings settings = search.settings();
        if (engine != Engine.AUTO && engine != Engine.CHOCO) {
            throw new InvalidInputException("The engine " + Words.of(engine) + " cannot count; leave out --engine.");
        }
        if (out != null) {
            Target.checkJson(out, inputs());
        }
        Instance instance = readInstance(terminal);
        Provenance provenance = new Provenance(instance, input.options(), settings);
        try (Interrupt interrupt = Interrupt.watch()) {
            Count count = countAndPrint(new Counting(provenance, terminal, interrupt, list && out == null));
            if (out != null) {
                terminal.wrote(out);
            }
            return count.complete() ? ExitCode.OK : ExitCode.UNKNOWN;
        }
    }

    private Count countAndPrint(Counting counting) throws IOException {
        Terminal terminal = counting.terminal();
        if (counting.printsList() && !json) {
            Count count = counting.run(allocation -> terminal.say(BundleText.line(allocation)));
            terminal.note(counting.sentence(count));
            return count;
        }
        AtomicReference<Count> counted = new AtomicReference<>();
        Json.Fields document = fields -> counted.set(list ? counting.list(fields) : counting.total(fields));
        if (out != null) {
            Target.writeJson(out, document);
        } else if (json) {
            Json.document(terminal.out(), document);
        } else {
            counted.set(counting.run(allocation -> {}));
        }
        Count count = Objects.requireNonNull(counted.get());
        if (!json) {
            terminal.say(counting.sentence(count));
        } else if (out != null) {
            Json.document(terminal.out(), fields -> CountJson.write(fields, count, counting.provenance()));
        }
        return count;
    }

    /**
     * One count, with live progress.
     *
     * @param printsList whether allocations go to standard output, where they stand in for the progress
     */
    private record Counting(Provenance provenance, Terminal terminal, BooleanSupplier interrupt, boolean printsList) {
        Count run(Consumer<Allocation> listener) {
            AtomicLong found = new AtomicLong();
            AtomicBoolean unread = new AtomicBoolean();
            SearchOptions options =
                    provenance.search().toOptions().withCancelled(() -> interrupt.getAsBoolean() || unread.get());
            return LiveProgress.during(
                    printsList ? new StatusLine(terminal.err(), false) : terminal.statusLine(),
                    interrupt,
                    () -> found.get() + " found",
                    () -> Evenhand.count(provenance.instance(), options, allocation -> {
                        found.incrementAndGet();
                        listener.accept(allocation);
                        // Asking also flushes, so each allocation is seen at once.
                        unread.set(printsList && terminal.out().checkError());
                    }));
        }

        Count total(JsonGenerator json) throws IOException {
            Count count = run(allocation -> {});
            CountJson.write(json, count, provenance);
            return count;
        }

        Count list(JsonGenerator json) throws IOException {
            CountJson.startList(json);
            Count count = run(allocation -> {
                try {
                    CountJson.addToList(json, allocation);
                    if (printsList) {
                        json.flush();
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            CountJson.endList(json, count, provenance);
            return count;
        }

        String sentence(Count count) {
            Standard standard = provenance.search().fairness();
            String noun = count.count() == 1 ? "allocation" : "allocations";
            String what = standard.best() ? noun + " with the least envy" : "fair (" + standard.fixed() + ") " + noun;
            String lead = count.count() == 1 ? "There is " : "There are ";
            return count.complete()
                    ? lead + count.count() + " " + what + "."
                    : lead + "at least " + count.count() + " " + what + "; the count was stopped before its end.";
        }
    }
}
