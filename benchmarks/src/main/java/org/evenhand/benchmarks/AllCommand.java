package org.evenhand.benchmarks;

import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Every benchmark in turn. */
@Command(name = "all", description = "Runs every benchmark with its defaults, in about half an hour.")
final class AllCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        CommandLine program = Benchmarks.commandLine();
        int worst = 0;
        for (String name : program.getSubcommands().keySet()) {
            if (!Set.of("all", "help").contains(name)) {
                System.out.println("\n## " + name + "\n");
                worst = Math.max(worst, program.execute(name));
            }
        }
        return worst;
    }
}
