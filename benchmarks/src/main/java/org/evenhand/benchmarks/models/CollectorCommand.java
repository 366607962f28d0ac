package org.evenhand.benchmarks.models;

import example.roster.FairRosterConstraints;
import example.roster.Nurse;
import example.roster.Roster;
import example.roster.RosterApp;
import example.roster.RosterConstraints;
import example.roster.Shift;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.optaplanner.core.api.score.buildin.hardsoft.HardSoftScore;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintCollectors;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.solver.DefaultSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The speed of the example roster's score: alone, with the collector, and with the same rule in plain streams. */
@Command(name = "collector", description = "Counts the example roster's score calculations with and without SD-EF1.")
public final class CollectorCommand implements Callable<Integer> {
    @Option(names = "--agents", description = "The nurses, who have ten shifts each.")
    private int agents = 50;

    @Option(names = "--millis", description = "The length of each run.")
    private long millis = 3000;

    @Option(names = "--runs", description = "The runs of each kind, in turn, after one to warm up. The median counts.")
    private int runs = 3;

    /** For picocli. */
    public CollectorCommand() {}

    /** SD-EF1 as a join of bundles. It overlooks nurses who hold nothing, which only makes it faster. */
    public static final class PairsOfBundles extends RosterConstraints {
        /** For OptaPlanner. */
        public PairsOfBundles() {}

        private record NursesShifts(Nurse nurse, List<Shift> shifts) {
            int[] likingsOf(Nurse judge) {
                int[] likings = new int[shifts.size()];
                int size = 0;
                for (Shift shift : shifts) {
                    if (judge.canWork(shift)) {
                        likings[size++] = judge.liking(shift);
                    }
                }
                Arrays.sort(likings, 0, size);
                return Arrays.copyOf(likings, size);
            }
        }

        @Override
        protected List<Constraint> more(ConstraintFactory factory) {
            var bundles = factory.forEach(Shift.class)
                    .groupBy(Shift::getNurse, ConstraintCollectors.toList())
                    .map(NursesShifts::new);
            return List.of(bundles.join(bundles)
                    .penalize(HardSoftScore.ONE_HARD, PairsOfBundles::violations)
                    .asConstraint("SD-EF1"));
        }

        private static int violations(NursesShifts one, NursesShifts other) {
            int[] own = one.likingsOf(one.nurse);
            int[] theirs = other.likingsOf(one.nurse);
            int violations = 0;
            for (int held = 1, mine = 0; held <= theirs.length; held++) {
                while (mine < own.length && own[own.length - 1 - mine] >= theirs[theirs.length - held]) {
                    mine++;
                }
                violations += Math.max(0, held - mine - 1);
            }
            return violations;
        }
    }

    @Override
    public Integer call() {
        List<Class<? extends RosterConstraints>> kinds =
                List.of(RosterConstraints.class, FairRosterConstraints.class, PairsOfBundles.class);
        double[][] speeds = new double[kinds.size()][runs];
        // Each kind starts from a full roster, so that all of them spend the run in the local search.
        Roster start = solver(FairRosterConstraints.class).solve(Roster.random(agents, 10 * agents, 1));
        for (int run = -1; run < runs; run++) {
            for (int kind = 0; kind < kinds.size(); kind++) {
                DefaultSolver<Roster> solver = solver(kinds.get(kind));
                solver.solve(start);
                speeds[kind][Math.max(0, run)] =
                        (double) solver.getSolverScope().getScoreCalculationSpeed();
            }
        }
        Arrays.stream(speeds).forEach(Arrays::sort);
        MarkdownTable table =
                new MarkdownTable("Constraints", "Score calculations a second", "Against the roster alone");
        List<String> names =
                List.of("The roster alone", "With the collector", "With plain streams over pairs of bundles");
        for (int kind = 0; kind < kinds.size(); kind++) {
            double median = speeds[kind][runs / 2];
            table.row(
                    names.get(kind),
                    MarkdownTable.fixed(median, 0),
                    MarkdownTable.fixed(median / speeds[0][runs / 2], 3));
        }
        System.out.println(table + "\n" + Machine.describe());
        return 0;
    }

    private DefaultSolver<Roster> solver(Class<? extends RosterConstraints> constraints) {
        TerminationConfig limit = new TerminationConfig().withMillisecondsSpentLimit(millis);
        return (DefaultSolver<Roster>)
                SolverFactory.<Roster>create(RosterApp.config(constraints).withTerminationConfig(limit))
                        .buildSolver();
    }
}
