package org.evenhand.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Allocations for the tests of reports and explanations. */
final class Samples {
    static final List<String> ITEMS = List.of("a", "b", "c", "d", "e", "f", "g", "h");

    private Samples() {}

    static InstanceBuilder house() {
        return Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "desk", "piano", "rug", "lamp");
    }

    static Allocation split(Instance instance, List<String> north, List<String> south) {
        return Allocation.of(instance, Map.of("north", north, "south", south));
    }

    static Allocation unfair() {
        return split(house().build(), List.of("piano", "desk"), List.of("lamp", "rug"));
    }

    static Allocation fair() {
        return split(house().build(), List.of("piano", "lamp"), List.of("desk", "rug"));
    }

    /** Adds an agent with ties, and perhaps chores, a forbidden item and a maximum. */
    static void addAgent(InstanceBuilder builder, String name, Random random) {
        List<String> order = new ArrayList<>(ITEMS);
        Collections.shuffle(order, random);
        List<List<String>> tiers = new ArrayList<>();
        for (int from = 0; from < order.size(); ) {
            int to = Math.min(order.size(), from + 1 + random.nextInt(3));
            tiers.add(order.subList(from, to));
            from = to;
        }
        builder.agent(name, tiers);
        int goodTiers = random.nextBoolean() ? tiers.size() : random.nextInt(tiers.size());
        tiers.subList(goodTiers, tiers.size()).forEach(tier -> builder.chores(name, tier));
        if (random.nextInt(3) == 0) {
            builder.forbidden(name, List.of(order.get(random.nextInt(order.size()))));
        }
        if (random.nextInt(3) == 0) {
            builder.maxItems(name, 1 + random.nextInt(4));
        }
    }

    static List<String> someItems(Random random) {
        return ITEMS.stream().filter(item -> random.nextInt(3) == 0).toList();
    }

    /** Returns agents who all rank the items in one order and hold consecutive runs of it. */
    static Allocation blocks(int agents, int each, String padding) {
        int[] order = IntStream.range(0, agents * each).toArray();
        InstanceBuilder builder = Instance.builder()
                .items(IntStream.of(order)
                        .mapToObj(item -> "i" + item + padding)
                        .toList());
        Ranking ranking = Ranking.strict(order);
        int[][] bundles = new int[agents][];
        for (int agent = 0; agent < agents; agent++) {
            builder.agent("s" + agent + padding, ranking);
            bundles[agent] = IntStream.range(agent * each, (agent + 1) * each).toArray();
        }
        return Allocation.of(builder.build(), bundles);
    }

    static Page verdictPage(Allocation allocation) {
        return AllocationPages.verdict("sample", allocation, Verifier.verify(allocation));
    }

    static Document parse(Page page) {
        return Jsoup.parse(new String(page.bytes(), UTF_8));
    }
}
