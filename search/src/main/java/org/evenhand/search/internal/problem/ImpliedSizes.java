package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/**
 * The sizes that follow from rows on every agent's bundle. One class in each of six periods makes six in all, which no rule
 * says. As plain bounds, every engine keeps them by construction. Rows on disjoint items add up; they are picked greedily,
 * in time linear in their items.
 */
public final class ImpliedSizes {
    private ImpliedSizes() {}

    /** Returns rows on whole bundles that these rows imply. */
    public static List<RowGroup> of(Instance instance, List<RowGroup> groups) {
        List<RowGroup> onAll = groups.stream()
                .filter(group ->
                        group.per() == Limit.Per.AGENT && group.agents().isAll())
                .filter(group -> group.countsCopies()
                        && !group.items().isAll()
                        && group.items().size() > 0)
                .toList();
        int m = instance.itemCount();
        long least = disjoint(onAll, m, Comparator.comparingInt(group -> -group.sureMin())).stream()
                .mapToLong(RowGroup::sureMin)
                .sum();
        int barred = disjoint(onAll, m, Comparator.comparingDouble(ImpliedSizes::allowedPart)).stream()
                .mapToInt(group -> Math.max(0, group.items().size() - group.max()))
                .sum();
        return least == 0 && barred == 0
                ? List.of()
                : RuleCompiler.sizesBetween(instance, agent -> (int) Math.min(m, least), agent -> m - barred);
    }

    private static double allowedPart(RowGroup group) {
        return (double) group.max() / group.items().size();
    }

    private static List<RowGroup> disjoint(List<RowGroup> groups, int itemCount, Comparator<RowGroup> order) {
        boolean[] taken = new boolean[itemCount];
        List<RowGroup> picked = new ArrayList<>();
        for (RowGroup group : groups.stream().sorted(order).toList()) {
            int[] items = group.items().members();
            if (Arrays.stream(items).noneMatch(item -> taken[item])) {
                Arrays.stream(items).forEach(item -> taken[item] = true);
                picked.add(group);
            }
        }
        return picked;
    }
}
