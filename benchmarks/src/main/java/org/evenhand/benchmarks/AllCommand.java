package org.evenhand.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The benchmarks in turn. */
@Command(name = "all", description = "Runs every benchmark but Spark's with its defaults, in up to an hour.")
final class AllCommand implements Callable<Integer> {
    private static final List<String> COMMANDS = List.of(
            "kernels",
            "startup",
            "engines",
            "summary",
            "limits",
            "sentences",
            "venues",
            "growth",
            "priorities",
            "collector",
            "choco",
            "large",
            "batch jobs",
            "batch heap");

    @Override
    public Integer call() {
        int worst = 0;
        for (String command : COMMANDS) {
            System.out.println("\n## " + command + "\n");
            worst = Math.max(worst, Benchmarks.commandLine().execute(command.split(" ")));
        }
        return worst;
    }
}
