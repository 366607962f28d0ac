package org.evenhand.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;

/**
 * Starts each {@link EngineTrial} in a fresh JVM, as a user's command would be, so that no run warms up or starves the next.
 *
 * @param folder where the cases' files are
 * @param heap the JVM's greatest heap, such as {@code 2g}
 * @param results the CSV file that gains a row as each run ends
 */
record Trials(Path folder, String heap, long seed, int threads, Path results) {
    /** Runs one engine on one case. It is killed, keeping what it had reported, a quarter and 5 s past its limit. */
    EngineRun run(EngineCase problem, String engine, double timeLimit) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(engine, "" + timeLimit, "" + seed, "" + threads));
        arguments.add(folder.resolve(problem.instance()).toString());
        if (problem.isRepair()) {
            arguments.add(folder.resolve(problem.start()).toString());
        }
        Process process = new ProcessBuilder(Machine.javaCommand(heap, EngineTrial.class.getName(), arguments))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        EngineRun run;
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            run = follow(process, lines, problem, engine, timeLimit);
        } finally {
            process.destroyForcibly().onExit().join();
        }
        run.appendTo(results);
        System.err.println(problem.name() + ", " + engine + ": " + run.status() + ", value "
                + CsvFiles.shown(run.value()) + ", bound " + CsvFiles.shown(run.bound()) + ", "
                + MarkdownTable.fixed(run.seconds(), 1) + " s");
        return run;
    }

    private EngineRun follow(Process process, BufferedReader lines, EngineCase problem, String engine, double timeLimit)
            throws IOException {
        double patience = timeLimit * 1.25 + 5;
        AtomicBoolean killed = new AtomicBoolean();
        List<RunStep> steps = new ArrayList<>();
        RunStep last = new RunStep(0, OptionalDouble.empty(), OptionalDouble.empty());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.split(" ", -1);
            switch (words[0]) {
                case "begin" ->
                    CompletableFuture.delayedExecutor(Math.round(patience * 1000), TimeUnit.MILLISECONDS)
                            .execute(() -> {
                                killed.set(true);
                                // Through the handle, which leaves the pipe open for the last lines.
                                process.toHandle().destroyForcibly();
                            });
                case "step" -> {
                    RunStep step = RunStep.parse(words[1]);
                    if (!step.value().equals(last.value())) {
                        steps.add(step);
                    }
                    last = step;
                }
                case "end" -> {
                    steps.add(last);
                    return new EngineRun(problem, engine, timeLimit, seed, words[1], Integer.parseInt(words[2]), steps);
                }
                default -> System.err.println(line);
            }
        }
        if (killed.get()) {
            steps.add(new RunStep(patience, last.value(), last.bound()));
            return new EngineRun(problem, engine, timeLimit, seed, "killed", 0, steps);
        }
        RunStep nothing = new RunStep(last.seconds(), OptionalDouble.empty(), OptionalDouble.empty());
        return new EngineRun(problem, engine, timeLimit, seed, "failed", 0, List.of(nothing));
    }
}
