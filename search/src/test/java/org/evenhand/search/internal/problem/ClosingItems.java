package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;

/** Instances with spare seats, in which an item has enough holders or none, and some pairs of agents stay together. */
public final class ClosingItems {
    private ClosingItems() {}

    public static Instance instance(Random random, int agents, int items, int each) {
        List<Integer> all = IntStream.range(0, items).boxed().toList();
        List<String> names =
                new ArrayList<>(all.stream().map(item -> "g" + item).toList());
        int least = 1 + (agents * each + items - 1) / items;
        InstanceBuilder builder =
                Instance.builder().items(names).copies(least + 2).maxItems(each).leftovers(true);
        for (int agent = 0; agent < agents; agent++) {
            Collections.shuffle(names, random);
            builder.agent("a" + agent, names.subList(0, Math.min(items, 6)).toArray(String[]::new));
        }
        builder.limit(new Limit("enough", all, Limit.NO_MAX, least, Limit.Per.ITEM, Optional.empty(), true, Map.of()));
        for (int agent = 0; agent + 1 < agents; agent += 5) {
            Optional<List<Integer>> friends = Optional.of(List.of(agent, agent + 1));
            builder.limit(
                    new Limit("together " + agent, all, Limit.NO_MAX, 2, Limit.Per.ITEM, friends, true, Map.of()));
        }
        return builder.build();
    }
}
