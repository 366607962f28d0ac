package org.evenhand.benchmarks.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reads one large market with each of some sentences that compare the two lists, and with none. */
@Command(
        name = "sentences",
        description = "Times what a sentence between the two lists adds to the reading of a large market.")
public final class SentencesCommand implements Callable<Integer> {
    private static final List<String> SENTENCES = List.of(
            "",
            "none where agent.Firm = item.Firm",
            "none where agent.Cohort != item.Cohort",
            "none where Mark < Needs",
            "for each item, at least 1 where agent.Cohort = item.Cohort",
            "for each item, at most 24 where agent.Firm != item.Firm");

    @Option(names = "--agents", description = "The agents of the market, which has a twentieth as many items.")
    private int agents = 100_000;

    @Option(names = "--runs", description = "The readings of each kind, which take turns; the median counts.")
    private int runs = 3;

    /** For picocli. */
    public SentencesCommand() {}

    @Override
    public Integer call() {
        Random random = new Random(1);
        int items = Math.max(10, agents / 20);
        byte[] wishes = table(
                "Name,Choice 1,Choice 2,Choice 3",
                agents,
                agent -> "s" + agent
                        + random.ints(0, items)
                                .distinct()
                                .limit(3)
                                .mapToObj(item -> ",p" + item)
                                .collect(Collectors.joining()));
        IntFunction<String> columns =
                most -> ",F" + random.nextInt(items / 2) + ",C" + random.nextInt(5) + "," + random.nextInt(most);
        ReadOptions lists = ReadOptions.defaults()
                .withAgents(
                        "agents.csv", table("Name,Firm,Cohort,Mark", agents, agent -> "s" + agent + columns.apply(100)))
                .withItems("items.csv", table("Item,Firm,Cohort,Needs", items, item -> "p" + item + columns.apply(60)));
        double[][] seconds = new double[SENTENCES.size()][runs];
        long[] heap = new long[SENTENCES.size()];
        for (int turn = 0; turn < runs * heap.length; turn++) {
            String sentence = SENTENCES.get(turn % heap.length);
            long began = System.nanoTime();
            Reading reading =
                    Instances.read("wishes.csv", wishes, sentence.isEmpty() ? lists : lists.withLimit(sentence));
            seconds[turn % heap.length][turn / heap.length] = (System.nanoTime() - began) / 1e9;
            try {
                ManagementFactory.getMemoryMXBean().gc();
                heap[turn % heap.length] =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
            } finally {
                Reference.reachabilityFence(reading);
            }
        }
        double[] medians = Arrays.stream(seconds)
                .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[runs / 2])
                .toArray();
        MarkdownTable table = new MarkdownTable("Sentence", "Reading (s)", "Against no sentence", "Live heap (MB)");
        for (int at = 0; at < heap.length; at++) {
            table.row(
                    at == 0 ? "None" : "`" + SENTENCES.get(at) + "`",
                    MarkdownTable.fixed(medians[at], 2),
                    MarkdownTable.fixed(medians[at] / medians[0], 2),
                    Long.toString(heap[at]));
        }
        System.out.println(table + "\n" + Machine.describe());
        return 0;
    }

    private static byte[] table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows)
                .mapToObj(row)
                .collect(Collectors.joining("\n", header + "\n", "\n"))
                .getBytes(UTF_8);
    }
}
