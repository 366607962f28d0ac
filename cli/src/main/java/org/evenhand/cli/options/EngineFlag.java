package org.evenhand.cli.options;

import org.evenhand.search.Engine;
import picocli.CommandLine.Option;

/** {@code --engine}, for a command that runs one. */
public final class EngineFlag {
    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            converter = EnumWords.Engines.class,
            completionCandidates = EnumWords.Engines.class,
            description = "auto (all methods together; the default), choco (exact search), optaplanner"
                    + " (local search) or round-robin (picking in turn).")
    Engine engine = Engine.AUTO;

    public Engine value() {
        return engine;
    }
}
