package org.evenhand.benchmarks.models;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.search.choco.FairConstraints;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The time to a first fair solution of a model with an owner for each item, in which ten pairs of items go together. */
@Command(name = "choco", description = "Times SD-EF1 in a Choco model with side constraints, beside a decomposition.")
public final class ChocoCommand implements Callable<Integer> {
    private static final int SIDE_CONSTRAINTS = 10;

    enum Formulation {
        OFFERED_SEARCH,
        DEFAULT_SEARCH,
        SUMS
    }

    @Option(names = "--sizes", split = ",", description = "Agents x items.")
    private List<String> sizes = List.of("5x25", "20x100", "50x500");

    @Option(names = "--ways", split = ",", description = "The constraint with either search, or sums with Choco's.")
    private List<Formulation> ways = List.of(Formulation.values());

    @Option(names = "--seeds", description = "The instances of each size and family.")
    private int seeds = 3;

    @Option(names = "--time-limit", description = "Seconds for each, with the building of the model.")
    private int seconds = 5;

    /** For picocli. */
    public ChocoCommand() {}

    @Override
    public Integer call() {
        MarkdownTable table = new MarkdownTable("Size", "Rankings", "Model", "Solved", "Slowest solved (s)");
        for (String size : sizes) {
            int agents = Integer.parseInt(size.substring(0, size.indexOf('x')));
            int items = Integer.parseInt(size.substring(size.indexOf('x') + 1));
            for (Family family : List.of(Family.impartial(), Family.mallows(0.5), Family.correlated(0.5))) {
                for (Formulation way : ways) {
                    List<Double> times = new ArrayList<>();
                    for (int seed = 0; seed < seeds; seed++) {
                        Instance instance = Generator.of(family).instance(agents, items, seed);
                        long began = System.nanoTime();
                        if (solves(
                                instance,
                                way,
                                seed,
                                began + Duration.ofSeconds(seconds).toNanos())) {
                            times.add((System.nanoTime() - began) / 1e9);
                        }
                    }
                    String slowest = times.isEmpty() ? "" : MarkdownTable.fixed(Collections.max(times), 2);
                    table.row(size, family, way, times.size() + " of " + seeds, slowest);
                }
            }
        }
        System.out.println(table + "\n" + Machine.describe());
        return 0;
    }

    private static boolean solves(Instance instance, Formulation way, int seed, long deadline) {
        Model model = new Model();
        IntVar[] owners = model.intVarArray(instance.itemCount(), 0, instance.agentCount() - 1);
        int[] drawn = new Random(seed)
                .ints(0, owners.length)
                .distinct()
                .limit(2 * SIDE_CONSTRAINTS)
                .toArray();
        for (int at = 0; at < drawn.length; at += 2) {
            model.arithm(owners[drawn[at]], "=", owners[drawn[at + 1]]).post();
        }
        BoolVar[][] holds = FairConstraints.ofOwners(model, instance, owners);
        if (way == Formulation.SUMS) {
            for (int agent = 0; agent < holds.length; agent++) {
                if (System.nanoTime() > deadline) {
                    return false;
                }
                postSums(model, instance.ranking(agent), holds, agent);
            }
        } else {
            Constraint fair = FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1);
            fair.post();
            if (way == Formulation.OFFERED_SEARCH) {
                FairConstraints.setSearch(fair, seed);
            }
        }
        model.getSolver().addStopCriterion(() -> System.nanoTime() > deadline);
        boolean found = model.getSolver().solve();
        if (found
                && !Verifier.verify(FairConstraints.allocation(instance, holds)).fair()) {
            throw new IllegalStateException(way + " gave an unfair solution with the seed " + seed + ".");
        }
        return found;
    }

    /** Each other agent's lead in a top set is its lead in the last, plus its item here, less the agent's own. */
    private static void postSums(Model model, Ranking ranking, BoolVar[][] holds, int agent) {
        IntStream.range(0, holds.length).filter(other -> other != agent).forEach(other -> {
            IntVar lead = model.intVar(0);
            for (int position = 0; position < ranking.size(); position++) {
                int item = ranking.item(position);
                IntVar next = model.intVar("lead", -position - 1, 1, true);
                IntVar[] terms = {lead, holds[other][item], holds[agent][item]};
                model.scalar(terms, new int[] {1, 1, -1}, "=", next).post();
                lead = next;
            }
        });
    }
}
