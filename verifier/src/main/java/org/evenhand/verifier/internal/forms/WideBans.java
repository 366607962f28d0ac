package org.evenhand.verifier.internal.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/**
 * Restates long lists of forbidden items that many agents share, for the methods that keep a table entry for each forbidden
 * pair. What an agent listed stays forbidden by name, so its ranks are as they were. The rest becomes one limit of 0 for all
 * who share the list, or nothing where unranked items are forbidden anyway.
 */
public final class WideBans {
    /** Up to so many forbidden pairs, the tables are small enough. */
    private static final long MOST_PAIRS = 10_000_000;

    private WideBans() {}

    /**
     * Returns an instance with the same allocations and goals, which is as fair for each.
     *
     * @param allowsEnvy whether an envy of 1 is fair. A limit, unlike a ban, leaves its items in the rankings, which only
     *     those with one item at most cannot notice
     */
    public static Instance restated(Instance instance, boolean allowsEnvy) {
        long pairs = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            pairs += instance.forbiddenCount(agent);
        }
        return pairs > MOST_PAIRS ? restatedAtAnySize(instance, allowsEnvy) : instance;
    }

    public static Instance restatedAtAnySize(Instance instance, boolean allowsEnvy) {
        boolean listedOnly = instance.unranked() == Unranked.FORBIDDEN;
        boolean moot = allowsEnvy
                && IntStream.range(0, instance.agentCount()).allMatch(agent -> instance.maxItems(agent) <= 1);
        if (instance.hasChores() || !(listedOnly || moot)) {
            return instance;
        }
        Map<SharedList, List<Integer>> alike = new LinkedHashMap<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            // With nothing left unranked, a tier would come or go, and the ranks after it would change.
            if (instance.forbiddenCount(agent) > instance.listedRanking(agent).size()
                    && (listedOnly || instance.unrankedRank(agent) > 0)) {
                alike.computeIfAbsent(new SharedList(instance.forbidden(agent)), unused -> new ArrayList<>())
                        .add(agent);
            }
        }
        InstanceBuilder builder = instance.toBuilder();
        alike.forEach((list, agents) -> {
            if (listedOnly || agents.size() > 1) {
                restate(instance, list.items, agents, builder);
            }
        });
        return builder.build();
    }

    private static void restate(Instance instance, int[] items, List<Integer> agents, InstanceBuilder builder) {
        for (int agent : agents) {
            Ranking listed = instance.listedRanking(agent);
            builder.forbidden(
                    instance.agentName(agent),
                    IntStream.range(0, listed.size())
                            .map(listed::item)
                            .filter(item -> Arrays.binarySearch(items, item) >= 0)
                            .mapToObj(instance::itemName)
                            .toList());
        }
        if (instance.unranked() == Unranked.LAST) {
            String first = instance.agentName(agents.get(0));
            String name = "what is forbidden to " + first + " and those alike";
            builder.limit(new Limit(
                    name, IntArrayList.wrap(items), 0, 0, Limit.Per.AGENT, Optional.of(agents), false, Map.of()));
            Origins.find(instance, Rule.FORBIDDEN, first)
                    .ifPresent(origin -> Origins.put(builder, Rule.LIMITS, name, origin));
        }
    }

    /** Hashes a few entries only, since comparing whole arrays is far quicker than hashing them. */
    private static final class SharedList {
        final int[] items;

        SharedList(int[] items) {
            this.items = items;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SharedList that && Arrays.equals(items, that.items);
        }

        @Override
        public int hashCode() {
            return Objects.hash(items.length, items[0], items[items.length / 2], items[items.length - 1]);
        }
    }
}
