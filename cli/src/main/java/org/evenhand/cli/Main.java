package org.evenhand.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.report.answer.Failure;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        StandardOutput stream = new StandardOutput();
        PrintWriter out = new PrintWriter(stream, false, UTF_8);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int code = run(out, err, arguments);
        Optional<String> loss = stream.loss();
        if (loss.isPresent()) {
            new Terminal(out, err).error("Standard output could not be written: " + loss.get() + ".");
            code = ExitCode.BAD_INPUT;
        }
        System.exit(code);
    }

    /** Runs a command line in this process and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Terminal terminal = new Terminal(out, err);
        try {
            return Commands.run(terminal, arguments);
        } catch (ParameterException misuse) {
            return explain(misuse, terminal);
        } catch (IOException | InterruptedException | ExecutionException | RuntimeException | Error cause) {
            Failure failure = Failure.of(cause);
            List<String> lines = cause instanceof Doubt doubt ? doubt.lines() : List.of(failure.message());
            terminal.error(lines.get(0));
            lines.stream().skip(1).forEach(terminal::note);
            if (ExitCode.of(failure) == ExitCode.BUG) {
                cause.printStackTrace(err);
            }
            return ExitCode.of(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(ParameterException misuse, Terminal terminal) {
        terminal.error(
                misuse instanceof UnmatchedArgumentException unmatched
                        ? Commands.describe(unmatched)
                        : String.valueOf(misuse.getMessage()));
        terminal.note("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }
}
