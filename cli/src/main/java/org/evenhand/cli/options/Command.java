package org.evenhand.cli.options;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;

/** A command. It declares what it takes, and the parser, the help and the completion are made from that. */
public interface Command {

    Option<Boolean> JSON = Option.toggle("json", "Print one JSON document instead of text.");

    /**
     * What a command says of itself.
     *
     * @param description a line for the list of commands, and then paragraphs for its own help
     * @param examples the lines that end its help
     * @param operands the arguments that have no flag, in order; the last may repeat
     */
    record Usage(List<String> description, List<String> examples, List<Option<?>> operands, List<Option<?>> options) {

        /** Returns this with more options at the end. */
        public Usage plus(List<Option<?>> more) {
            List<Option<?>> all = new ArrayList<>(options);
            all.addAll(more);
            return new Usage(description, examples, operands, all);
        }
    }

    Usage usage();

    /** Does the work, and returns the exit code. */
    int run(OptionValues given, Terminal terminal) throws IOException, InterruptedException, ExecutionException;
}
