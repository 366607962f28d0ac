package org.evenhand.benchmarks.priorities;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves and checks one large market without priorities and with strict ones, or else solves files that have ties. */
@Command(
        name = "priorities",
        description = "Times a large market with and without priorities, or solves instances with tied ones.")
public final class PrioritiesCommand implements Callable<Integer> {
    private static final int CHECKS = 21;

    @Parameters(paramLabel = "FILE", description = "Instances with priorities, each solved beside deferred acceptance.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--agents", description = "The agents of the market, which has a twentieth as many items.")
    private int agents = 100_000;

    @Option(names = "--runs", description = "The solves of each kind; the last counts, so that all kinds are warm.")
    private int runs = 2;

    @Option(names = "--time-limit", description = "Seconds for each solve.")
    private int seconds = 10;

    /** For picocli. */
    public PrioritiesCommand() {}

    @Override
    public Integer call() {
        SearchOptions options = SearchOptions.defaults().withTimeLimit(Duration.ofSeconds(seconds));
        System.out.println((files.isEmpty() ? strict(options) : tied(options)) + "\n" + Machine.describe());
        return 0;
    }

    private MarkdownTable tied(SearchOptions options) {
        MarkdownTable table = new MarkdownTable("File", "Deferred acceptance: placed / rank sum", "`auto`");
        for (Path file : files) {
            Instance instance = Instances.read(file);
            table.row(
                    String.valueOf(file.getFileName()),
                    figures(Evenhand.solve(instance, options.withEngine(Engine.ROUND_ROBIN))),
                    figures(Evenhand.solve(instance, options)));
        }
        return table;
    }

    private static String figures(Result result) {
        return result.allocation()
                .map(found -> found.handedOut() + " / "
                        + result.verdict().orElseThrow().rankSum())
                .orElse("None");
    }

    private MarkdownTable strict(SearchOptions options) {
        Instance market = Scenario.PLACES.instance(agents, Math.max(10, agents / 20), 1);
        Map<String, UnaryOperator<InstanceBuilder>> kinds = new LinkedHashMap<>();
        kinds.put("None", builder -> builder);
        kinds.put("A lottery", builder -> builder.lottery("benchmark"));
        kinds.put("Each item's own order", builder -> ownOrders(market, builder));
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            kinds.forEach((name, kind) -> {
                Result result = Evenhand.solve(kind.apply(market.toBuilder()).build(), options);
                Allocation found = result.allocation().orElseThrow();
                double[] millis =
                        checkMillis(copy(found, kind.apply(market.toBuilder())), copy(found, market.toBuilder()));
                rows.put(name, new String[] {
                    name,
                    result.status().toString(),
                    MarkdownTable.fixed(result.elapsed().toMillis() / 1e3, 2),
                    MarkdownTable.fixed(millis[0], 1),
                    MarkdownTable.fixed(millis[1], 1)
                });
            });
        }
        MarkdownTable table = new MarkdownTable(
                "Priorities", "Status", "Solve (s)", "Full check (ms)", "The same check without priorities (ms)");
        rows.values().forEach(table::row);
        return table;
    }

    /** Each item ranks those who listed it, at random. */
    private static InstanceBuilder ownOrders(Instance market, InstanceBuilder builder) {
        List<List<List<String>>> orders = new ArrayList<>();
        market.items().forEach(item -> orders.add(new ArrayList<>()));
        for (int agent = 0; agent < market.agentCount(); agent++) {
            Ranking listed = market.listedRanking(agent);
            for (int at = 0; at < listed.size(); at++) {
                orders.get(listed.item(at)).add(List.of(market.agentName(agent)));
            }
        }
        Random random = new Random(1);
        for (int item = 0; item < orders.size(); item++) {
            Collections.shuffle(orders.get(item), random);
            builder.priorities(market.itemName(item), orders.get(item));
        }
        return builder;
    }

    /** Both sides of a comparison are built afresh, as their places in memory matter. */
    private static Allocation copy(Allocation allocation, InstanceBuilder instance) {
        return Allocation.of(instance.build(), allocation.toMap());
    }

    /** Returns the median times of some checks, which take turns so that a change in the machine's load falls on all. */
    private static double[] checkMillis(Allocation... allocations) {
        double[][] times = new double[allocations.length][CHECKS];
        for (int check = 0; check < CHECKS * allocations.length; check++) {
            long began = System.nanoTime();
            if (!Verifier.verify(allocations[check % allocations.length], Fairness.SD_EF1, 1)
                    .fair()) {
                throw new IllegalStateException("The search's allocation is not fair.");
            }
            times[check % allocations.length][check / allocations.length] = (System.nanoTime() - began) / 1e6;
        }
        return Arrays.stream(times)
                .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[CHECKS / 2])
                .toArray();
    }
}
