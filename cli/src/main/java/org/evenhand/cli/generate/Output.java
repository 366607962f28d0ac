package org.evenhand.cli.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Writes a series to standard output, a library, a folder or one file. Stopping throws {@link CancellationException}. */
final class Output {
    private final Series series;
    private final Terminal terminal;
    private final BooleanSupplier stopped;
    private long written;
    private long strayStarts;

    Output(Series series, Terminal terminal, BooleanSupplier stopped) {
        this.series = series;
        this.terminal = terminal;
        this.stopped = stopped;
    }

    void print() throws IOException {
        series.forEach((name, parameters, instance, start) -> {
            // The reader may have gone, as head does.
            if (stopped.getAsBoolean() || terminal.out().checkError()) {
                throw new CancellationException();
            }
            if (series.size() == 1 && start == null) {
                Instances.writeJson(instance, terminal.out());
            } else {
                terminal.out().print(line(parameters, instance, start));
            }
        });
    }

    void write(Path target) throws IOException {
        String extension = Files.isDirectory(target) ? "" : NamedBytes.extension(target.toString());
        if (extension.equals("jsonl")) {
            AtomicFile.write(
                    target,
                    out -> each((name, parameters, instance, start) ->
                            out.write(line(parameters, instance, start).getBytes(UTF_8))));
        } else if (extension.equals("zip") || extension.equals("gz")) {
            throw new InvalidInputException(target + ": archives are not written; name a .jsonl file or a folder.");
        } else if (extension.isEmpty() || !Instances.hasKnownExtension(target.toString())) {
            if (Files.exists(target) && !Files.isDirectory(target)) {
                throw new InvalidInputException(target + " is not a folder; name one, or a .json or .jsonl file.");
            }
            Files.createDirectories(target);
            each((name, parameters, instance, start) -> writeFile(target.resolve(name + ".json"), instance, start));
        } else if (series.size() == 1) {
            each((name, parameters, instance, start) -> writeFile(target, instance, start));
        } else {
            throw new InvalidInputException(target + " can hold one instance, but there are " + series.size()
                    + "; name a .jsonl file or a folder.");
        }
        if (strayStarts > 0) {
            terminal.warn("An older .start.json lies beside " + strayStarts
                    + " of the new instances; delete it, or replace it by giving --start.");
        }
    }

    /** A line records the parameters that vary, for a batch to group its rows by. */
    private static String line(Parameters parameters, Instance instance, @Nullable Allocation start) {
        String line = LibraryLine.write(instance, start);
        if (parameters.varied().isEmpty()) {
            return line + "\n";
        }
        String first = Json.line(json -> Json.field(json, "parameters", parameters.varied()));
        return first.substring(0, first.lastIndexOf('}')) + ","
                + (start == null ? "\"instance\":" + line + "}" : line.substring(1)) + "\n";
    }

    private void each(Series.Receiver receiver) throws IOException {
        try (StatusLine status = terminal.statusLine()) {
            series.forEach((name, parameters, instance, start) -> {
                if (stopped.getAsBoolean()) {
                    throw new CancellationException();
                }
                receiver.accept(name, parameters, instance, start);
                if (++written % (1 + series.size() / 500) == 0 && series.size() > 1) {
                    status.show(written + " of " + series.size() + " instances");
                }
            });
        }
    }

    private void writeFile(Path file, Instance instance, @Nullable Allocation start) {
        String name = String.valueOf(file.getFileName());
        Path startFile = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".start.json");
        if (start != null) {
            AtomicFile.checkWritable(startFile);
        }
        // PrefLib renames the agents, so that a start could not be read against it.
        if (start != null && name.matches("(?i).*\\.(soc|soi|toc|toi|cat)")) {
            throw new InvalidInputException(file + ": PrefLib keeps no agents' names, which --start needs; use .json.");
        }
        Instances.write(instance, file).forEach(terminal::warn);
        if (start != null) {
            Allocations.write(start, startFile);
        } else if (Files.exists(startFile)) {
            strayStarts++;
        }
    }
}
