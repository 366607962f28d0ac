package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs engines on cases, one run at a time. */
@Command(name = "engines", description = "Runs each engine beside round robin and CP-SAT, and appends a CSV row a run.")
public final class EnginesCommand implements Callable<Integer> {
    private static final List<String> ENGINES =
            List.of("auto", "choco", "optaplanner", "round-robin", EngineTrial.CP_SAT);
    private static final long LARGE_ENTRIES = 100_000;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder whose reference.csv has the columns instance, start (blank for a solve), bestKnown"
                    + " and lowerBound; or a folder of NAME.json and NAME.start.json. Without it, cases are generated.")
    private @Nullable Path folder;

    @Option(names = "--sizes", split = ",", description = "Agents x items of the generated cases.")
    private List<String> sizes = List.of("10x65", "25x140", "50x320");

    @Option(names = "--engines", split = ",", description = "The engines to run.")
    private List<String> engines = ENGINES;

    @Option(names = "--cases", paramLabel = "REGEX", description = "Run only cases such as 'repair tiers' or 50x.")
    private Pattern wanted = Pattern.compile(".*");

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The limit for a run.")
    private double timeLimit = 10;

    @Option(names = "--large-time-limit", paramLabel = "SECONDS", description = "The limit from 100,000 entries up.")
    private double largeTimeLimit = 60;

    @Option(names = "--seed", description = "The seed of the searches and of generated cases.")
    private long seed;

    @Option(names = "--threads", description = "The threads for a run.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--heap", description = "The greatest Java heap of a run.")
    private String heap = "4g";

    @Option(names = "--out", paramLabel = "CSV", description = "The file to append to.")
    private Path out = Machine.output("engines.csv");

    /** For picocli. */
    public EnginesCommand() {}

    @Override
    public Integer call() throws IOException {
        if (!ENGINES.containsAll(engines)) {
            throw new InvalidInputException("--engines is " + engines + "; choose from " + ENGINES + ".");
        }
        Path home = folder == null ? Machine.output("cases") : folder;
        List<EngineCase> cases = (folder == null
                        ? EngineCases.generate(home, EngineCases.KINDS, sizes, seed)
                        : EngineCases.read(home))
                .stream()
                        .filter(problem -> wanted.matcher(problem.name()).find())
                        .toList();
        if (cases.isEmpty()) {
            throw new InvalidInputException(
                    "No case's name matches " + wanted + "; names are like 'solve tiers-10x65'.");
        }
        Trials trials = new Trials(home, heap, seed, threads, out);
        List<EngineRun> runs = new ArrayList<>();
        for (EngineCase problem : cases) {
            Instance instance = Instances.read(home.resolve(problem.instance()));
            boolean large = (long) instance.agentCount() * instance.itemCount() >= LARGE_ENTRIES;
            for (String engine : engines) {
                runs.add(trials.run(problem, engine, large ? largeTimeLimit : timeLimit));
            }
        }
        System.out.println(EnginesSummary.markdown(new RunsByCase(runs), engines.get(0)) + "\n" + Machine.describe());
        System.err.println("The rows are in " + out + "; the summary command plots them.");
        return runs.stream().anyMatch(run -> run.status().equals("failed")) ? 1 : 0;
    }
}
