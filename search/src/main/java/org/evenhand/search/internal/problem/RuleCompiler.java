package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;

/** Writes an instance's rules as rows. This is the only place in the search that knows one rule from another. */
public final class RuleCompiler {
    private final Instance instance;
    private final Subset everyone;
    private final Subset everything;

    private RuleCompiler(Instance instance) {
        this.instance = instance;
        everyone = Subset.all(instance.agentCount());
        everything = Subset.all(instance.itemCount());
    }

    /** Returns the rows of all the rules, less those that ask nothing. */
    public static List<RowGroup> compile(Instance instance) {
        RuleCompiler compiler = new RuleCompiler(instance);
        List<RowGroup> groups = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            groups.addAll(compiler.rows(rule));
        }
        groups.removeIf(RowGroup::asksNothing);
        return groups;
    }

    /** Returns the rows that hold each bundle at a size. Unlike {@code maxItems}, they excuse no envy. */
    public static List<RowGroup> keepSizes(Instance instance, IntUnaryOperator sizeOf) {
        Subset everything = Subset.all(instance.itemCount());
        return byValue(
                instance.agentCount(),
                sizeOf,
                (agents, size) -> new RowGroup(RowOrigin.KEEP_SIZES, agents, everything, Per.AGENT, size, size));
    }

    /** Returns the rows that hold each bundle within some sizes that no rule asks for. */
    static List<RowGroup> sizesBetween(Instance instance, IntUnaryOperator least, IntUnaryOperator most) {
        int n = instance.agentCount();
        Subset everything = Subset.all(instance.itemCount());
        RowOrigin origin = RowOrigin.KEEP_SIZES;
        List<RowGroup> groups = byValue(
                n, least, (agents, size) -> new RowGroup(origin, agents, everything, Per.AGENT, size, RowGroup.NO_MAX));
        groups.addAll(byValue(n, most, (agents, size) -> new RowGroup(origin, agents, everything, Per.AGENT, 0, size)));
        return groups;
    }

    private List<RowGroup> rows(Rule rule) {
        RowOrigin origin = RowOrigin.of(rule);
        int n = instance.agentCount();
        int m = instance.itemCount();
        return switch (rule) {
            case COPIES ->
                byValue(
                        m,
                        instance::copies,
                        (items, copies) -> new RowGroup(
                                origin, everyone, items, Per.ITEM, instance.leftovers() ? 0 : copies, copies));
            case MIN_ITEMS ->
                byValue(
                        n,
                        instance::minItems,
                        (agents, least) -> new RowGroup(origin, agents, everything, Per.AGENT, least, RowGroup.NO_MAX));
            case MAX_ITEMS ->
                byValue(
                        n,
                        instance::maxItems,
                        (agents, most) -> new RowGroup(origin, agents, everything, Per.AGENT, 0, most));
            case FORBIDDEN -> byAgent(origin, agent -> Subset.of(m, instance.forbidden(agent)), Per.ITEM, 0);
            case PINNED -> byAgent(origin, agent -> Subset.of(m, instance.pinned(agent)), Per.ITEM, 1);
            case UNRANKED ->
                instance.unranked() == Unranked.FORBIDDEN ? byAgent(origin, this::unlisted, Per.AGENT, 0) : List.of();
            case LIMITS ->
                instance.limits().stream()
                        .flatMap(limit -> LimitRows.of(instance, limit).stream())
                        .toList();
            // Weights and priorities change what counts as fair, and bound no count.
            case WEIGHTS, PRIORITIES -> List.of();
        };
    }

    private Subset unlisted(int agent) {
        Ranking ranking = instance.listedRanking(agent);
        int[] listed = IntStream.range(0, ranking.size()).map(ranking::item).toArray();
        Arrays.sort(listed);
        return Subset.allBut(instance.itemCount(), listed);
    }

    private List<RowGroup> byAgent(RowOrigin origin, IntFunction<Subset> itemsOf, Per per, int count) {
        List<RowGroup> groups = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Subset items = itemsOf.apply(agent);
            if (items.size() > 0) {
                groups.add(new RowGroup(origin, everyone.only(agent), items, per, count, count));
            }
        }
        return groups;
    }

    /** Returns a group for each value that some of the agents, or some of the items, have. */
    private static List<RowGroup> byValue(
            int universe, IntUnaryOperator valueOf, BiFunction<Subset, Integer, RowGroup> rows) {
        Map<Integer, IntArrayList> members = new LinkedHashMap<>();
        for (int number = 0; number < universe; number++) {
            members.computeIfAbsent(valueOf.applyAsInt(number), unused -> new IntArrayList())
                    .add(number);
        }
        List<RowGroup> groups = new ArrayList<>();
        members.forEach((value, numbers) -> groups.add(rows.apply(Subset.of(universe, numbers.toIntArray()), value)));
        return groups;
    }
}
