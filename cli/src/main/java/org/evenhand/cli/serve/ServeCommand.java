package org.evenhand.cli.serve;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.options.Command;
import org.evenhand.cli.terminal.ExitCode;
import org.evenhand.cli.terminal.Interrupt;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.web.PageServer;
import org.evenhand.web.ServerLimits;

/** {@code evenhand serve}. */
public final class ServeCommand implements Command {
    /** An earlier release left its work in the browser under this port, where the page finds it. */
    private static final int USUAL_PORT = 8437;

    private static final int LAST_PORT = 65_535;
    private static final int POLL_MILLIS = 100;

    private static final Option<Integer> PORT = Option.of(
            "port",
            ValueSyntax.whole(0, LAST_PORT),
            "The port, or 0 for any that is free. The default is " + USUAL_PORT + ", if that is free.");
    private static final Option<Path> PROJECTS = Option.of(
            "projects",
            ValueSyntax.path("FOLDER"),
            "Where the page keeps its projects. The default is .evenhand/projects in your home folder.");
    private static final Option<Boolean> NO_BROWSER = Option.toggle("noBrowser", "Only print the address.");

    @Override
    public Usage usage() {
        return new Usage(
                List.of(
                        "Open a page for solving and adjusting by hand.",
                        "It works offline, and only this computer can reach it. The first line of output is its address, which"
                                + " holds a secret token. Ctrl-C ends it."),
                List.of("  evenhand serve", "  evenhand serve --port 0 --no-browser"),
                List.of(),
                List.of(PORT, PROJECTS, NO_BROWSER));
    }

    @Override
    public int run(OptionValues given, Terminal terminal) throws IOException, InterruptedException {
        try (Interrupt interrupt = Interrupt.watch();
                PageServer server = start(given, terminal)) {
            terminal.say(server.address().toString());
            boolean isOpening = !given.get(NO_BROWSER) && DefaultBrowser.open(server.address());
            terminal.note(
                    (isOpening ? "If no browser opens, open that address in one." : "Open that address in a browser.")
                            + " Leave this running while you work; Ctrl-C ends it.");
            while (!interrupt.getAsBoolean()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        return ExitCode.OK;
    }

    private static PageServer start(OptionValues given, Terminal terminal) throws IOException {
        Integer port = given.find(PORT);
        Path projects = given.get(PROJECTS, Path.of(System.getProperty("user.home"), ".evenhand", "projects"));
        ServerLimits limits = ServerLimits.defaults();
        try {
            return PageServer.start(port == null ? USUAL_PORT : port, limits, projects);
        } catch (BindException taken) {
            if (port != null) {
                throw new InvalidInputException("Port " + port + " cannot be used: " + taken.getMessage()
                        + ". Give another, or --port 0 for any that is free.");
            }
            terminal.warn("Port " + USUAL_PORT + " is taken, so another is used.");
            return PageServer.start(0, limits, projects);
        }
    }
}
