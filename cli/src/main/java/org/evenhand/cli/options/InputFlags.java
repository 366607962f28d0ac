package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;

/** The flags that say how to read an instance, and the rules that override its own. A command mixes them in. */
public final class InputFlags {
    @ArgGroup(validate = false, order = -4, heading = "%nRules, which override the file's own:%n")
    OverrideFlags overrides = new OverrideFlags();

    @ArgGroup(
            validate = false,
            order = -3,
            heading = "%nLists of items and of agents, and limits from their columns:%n")
    LimitFlags limits = new LimitFlags();

    @ArgGroup(validate = false, order = -2, heading = "%nReading tables and other tools' files:%n")
    FormatFlags format = new FormatFlags();

    private @Nullable ReadOptions options;

    /** Returns the flags as a plain value. The files that they name are read on the first call, as a pipe requires. */
    public ReadOptions options() {
        if (options == null) {
            options = overrides.addTo(limits.addTo(format.options()));
        }
        return options;
    }

    /** Returns the files that the flags name, which no output may replace. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(overrides.rules);
        files.addAll(limits.files());
        files.addAll(format.files());
        return files;
    }

    /** Reads an instance, and says on standard error how it was read. */
    public Instance read(Path file, Terminal terminal) {
        Reading reading = Instances.read(file, options());
        terminal.note("Read " + file + ": " + reading.summary());
        for (String warning : reading.warnings()) {
            terminal.warn(warning);
        }
        return reading.instance();
    }
}
