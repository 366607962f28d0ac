package org.evenhand.cli.serve;

import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.Callable;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.web.PageServer;
import org.evenhand.web.ServerLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code evenhand serve}. */
@Command(
        name = "serve",
        description = {
            "Open a page for solving and adjusting by hand.",
            "It works offline, and only this computer can reach it. The first line of output is its address, which"
                    + " holds a secret token. Ctrl-C ends it."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  evenhand serve", "  evenhand serve --port 0 --no-browser"})
@SuppressWarnings("NullAway.Init")
public final class ServeCommand implements Callable<Integer> {
    /** A browser keeps the work by address, so the same port finds it again after a restart. */
    private static final int USUAL_PORT = 8437;

    private static final int LAST_PORT = 65_535;
    private static final int POLL_MILLIS = 100;

    @Spec
    CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "The port, or 0 for any that is free. The default is " + USUAL_PORT + ", if that is free.")
    @Nullable
    Integer port;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Terminal terminal = Terminal.of(command);
        try (Interrupt interrupt = Interrupt.watch();
                PageServer server = start(terminal)) {
            terminal.say(server.address().toString());
            boolean isOpening = !noBrowser && DefaultBrowser.open(server.address());
            terminal.note(
                    (isOpening ? "If no browser opens, open that address in one." : "Open that address in a browser.")
                            + " Leave this running while you work; Ctrl-C ends it.");
            while (!interrupt.getAsBoolean()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        return ExitCode.OK;
    }

    private PageServer start(Terminal terminal) throws IOException {
        ServerLimits limits = ServerLimits.defaults();
        try {
            return PageServer.start(port == null ? USUAL_PORT : port, limits);
        } catch (BindException taken) {
            if (port != null) {
                throw new InvalidInputException("Port " + port + " cannot be used: " + taken.getMessage()
                        + ". Give another, or --port 0 for any that is free.");
            }
            terminal.warn(
                    "Port " + USUAL_PORT + " is taken, so another is used. Work that was begun there stays there.");
            return PageServer.start(0, limits);
        }
    }

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String typed) {
            if (!typed.matches("[0-9]{1,5}") || Integer.parseInt(typed) > LAST_PORT) {
                throw new TypeConversionException("\"" + typed + "\" is not a port from 0 to " + LAST_PORT + ".");
            }
            return Integer.valueOf(typed);
        }
    }
}
