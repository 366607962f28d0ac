package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.evenhand.search.internal.problem.RowGroup.Condition;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;

/** Writes a {@link Limit} as rows. No other part of the search knows what a limit can say. */
final class LimitRows {
    private LimitRows() {}

    static List<RowGroup> of(Instance instance, Limit limit) {
        Subset everyone = Subset.all(instance.agentCount());
        Subset agents = limit.agents()
                .map(named -> Subset.of(instance.agentCount(), new IntArrayList(named).toIntArray()))
                .orElse(everyone);
        int max = limit.max() == Limit.NO_MAX ? RowGroup.NO_MAX : limit.max();
        if (limit.orNone() || !limit.ifOpen()) {
            Condition condition = limit.orNone() ? Condition.IF_COUNTING : Condition.ALWAYS;
            return List.of(rows(instance, limit, agents, limit.min(), max, condition));
        }
        // Anybody opens an item, so the minimum's rows have everyone. The maximum's are kept plain, for the flow.
        return List.of(
                rows(instance, limit, everyone, limit.min(), RowGroup.NO_MAX, Condition.IF_HELD),
                rows(instance, limit, agents, 0, max, Condition.ALWAYS));
    }

    private static RowGroup rows(Instance instance, Limit limit, Subset agents, int min, int max, Condition condition) {
        Subset items = Subset.of(instance.itemCount(), new IntArrayList(limit.items()).toIntArray());
        boolean byAgent = !limit.agentSizes().isEmpty() || condition == Condition.IF_HELD;
        IdentityHashMap<List<Integer>, int[]> shared = new IdentityHashMap<>();
        Coefficients coefficients = new Coefficients(
                byAgent ? Arrays.stream(agents.members()).map(limit::agentSize).toArray() : null,
                limit.sizes().isEmpty()
                        ? null
                        : Arrays.stream(items.members()).map(limit::size).toArray(),
                limit.pairs()
                        .map(pairs -> Arrays.stream(agents.members())
                                .mapToObj(agent -> shared.computeIfAbsent(
                                        pairs.getOrDefault(agent, List.of()),
                                        own -> own.stream()
                                                .mapToInt(items::indexOf)
                                                .filter(index -> index >= 0)
                                                .toArray()))
                                .toArray(int[][]::new))
                        .orElse(null));
        RowOrigin origin = new RowOrigin(Rule.LIMITS.key(), Rule.LIMITS, limit.name());
        return new RowGroup(origin, agents, items, limit.per(), min, max, condition, coefficients);
    }
}
