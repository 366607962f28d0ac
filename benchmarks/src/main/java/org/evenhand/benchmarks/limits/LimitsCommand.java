package org.evenhand.benchmarks.limits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.evenhand.benchmarks.fresh.Contender;
import org.evenhand.benchmarks.fresh.FreshOutcome;
import org.evenhand.benchmarks.fresh.FreshRun;
import org.evenhand.benchmarks.support.Figures;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lifelike cases with general limits and lists of goals, one run at a time. */
@Command(
        name = "limits",
        description =
                "Solves lifelike cases with general limits by each engine and by CP-SAT, which has the same limits and goals.")
public final class LimitsCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "A folder whose best.jsonl has a line for each case: instance, objective and, if one is known,"
                            + " allocation. Without it, cases are generated.")
    private @Nullable Path folder;

    @Option(names = "--cases", paramLabel = "REGEX", description = "Run only cases such as 'teams' or 'worst-off'.")
    private Pattern wanted = Pattern.compile(".*");

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The limit for a run.")
    private double timeLimit = 10;

    @Option(names = "--seed", description = "The seed of the searches and of generated cases.")
    private long seed;

    @Option(names = "--heap", description = "The greatest Java heap of a run.")
    private String heap = "4g";

    @Option(names = "--no-rivals", description = "Leave CP-SAT out.")
    private boolean noRivals;

    private boolean failed;

    /** One contender's allocation, if any, and its cell in the table. */
    private record Showing(Optional<Allocation> allocation, String cell) {}

    /** For picocli. */
    public LimitsCommand() {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<LimitsCase> cases = (folder == null
                        ? LimitsCase.generate(Machine.output("limits"), seed)
                        : LimitsCase.read(folder))
                .stream()
                        .filter(problem -> wanted.matcher(problem.name()).find())
                        .toList();
        if (cases.isEmpty()) {
            throw new InvalidInputException(
                    "No case's name matches " + wanted + "; names are like 'teams grades,rank-sum'.");
        }
        MarkdownTable table = new MarkdownTable(
                "Case",
                "Size",
                "auto",
                "choco",
                "optaplanner",
                "CP-SAT",
                "CP-SAT, rows in rounds",
                "auto against CP-SAT",
                "auto against the best known");
        for (LimitsCase problem : cases) {
            table.row(row(problem).toArray());
        }
        System.out.println(
                table + "\nA cell has the copies (where some may be left over) and each goal, in bold where all is"
                        + " proved, and the seconds taken.\n5x#3 is five copies at a 3rd choice, and 5xg2 five at grade 2. "
                        + Machine.describe());
        return failed ? 1 : 0;
    }

    private List<String> row(LimitsCase problem) throws IOException, InterruptedException {
        Instance instance = Instances.read(problem.file());
        Showing ours = run(Contender.EVENHAND, problem, instance);
        List<String> cells = new ArrayList<>(
                List.of(problem.name(), instance.agentCount() + " x " + instance.itemCount(), ours.cell));
        for (Contender engine : List.of(Contender.CHOCO, Contender.OPTAPLANNER)) {
            cells.add(run(engine, problem, instance).cell);
        }
        List<Allocation> rivals = new ArrayList<>();
        for (Contender rival : List.of(Contender.CP_SAT, Contender.CP_SAT_ROUNDS)) {
            Showing theirs = noRivals ? new Showing(Optional.empty(), "") : run(rival, problem, instance);
            theirs.allocation.ifPresent(rivals::add);
            cells.add(theirs.cell);
        }
        Comparator<Allocation> order = Figures.bestFirst(problem.goals());
        cells.add(noRivals ? "" : verdict(ours.allocation, rivals.stream().min(order), order));
        cells.add(problem.known()
                .map(names -> Allocation.of(instance, names))
                .map(known -> verdict(ours.allocation, Optional.of(known), order) + " ("
                        + Figures.shown(problem.goals(), known) + ")")
                .orElse(""));
        return cells;
    }

    private Showing run(Contender contender, LimitsCase problem, Instance instance)
            throws IOException, InterruptedException {
        Path answer = Files.createTempFile("evenhand-answer", ".json");
        try {
            FreshOutcome outcome = FreshRun.of(contender, problem.file(), answer, problem.goals(), timeLimit, seed)
                    .run(heap);
            failed |= outcome.failed();
            if (!outcome.answered()) {
                return new Showing(Optional.empty(), outcome.status());
            }
            Allocation allocation = Allocations.read(answer, instance);
            String figures = Figures.shown(problem.goals(), allocation);
            String seconds = " (" + MarkdownTable.fixed(outcome.seconds(), 1) + ")";
            return new Showing(
                    Optional.of(allocation), (outcome.optimal() ? "**" + figures + "**" : figures) + seconds);
        } finally {
            Files.delete(answer);
        }
    }

    private static String verdict(
            Optional<Allocation> ours, Optional<Allocation> theirs, Comparator<Allocation> order) {
        int comparison = Comparator.nullsLast(order).compare(ours.orElse(null), theirs.orElse(null));
        return comparison < 0 ? "better" : comparison == 0 ? "equal" : "worse";
    }
}
