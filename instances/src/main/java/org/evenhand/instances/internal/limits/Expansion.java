package org.evenhand.instances.internal.limits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.draft.Ban;
import org.evenhand.instances.internal.draft.Budgets;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.instances.internal.sentence.Sentence;
import org.evenhand.instances.internal.sentence.Sentence.Amounts;
import org.evenhand.instances.internal.sentence.Sentence.By;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Expands one sentence against the lists. Each group of agents with each group of items makes a limit. Where each agent or
 * each item is counted apart, those with the same bounds share one.
 */
final class Expansion {
    /** More limits than this would take longer to state than to keep. */
    private static final int MOST_LIMITS = 1_000_000;

    /** A limit, and the parts from which a shorthand names it. The budget's name says the amount and the unit. */
    record Made(StatedLimit limit, Groups.Members agents, Groups.Members items, String budget) {}

    /** The bounds of one count. Null is none. */
    private record Range(@Nullable Double least, @Nullable Double most) {}

    private final Scope scope;
    private final Stated stated;
    private final Sentence sentence;
    private final Selection selection;
    private final Groups groups;
    private final Limit.Per per;

    /** The side whose members are counted apart, if one is. */
    private final @Nullable ListSide apart;

    private final @Nullable Bound least;
    private final @Nullable Bound most;
    private final @Nullable ListColumn total;
    private final Map<ListSide, int[]> memberships = new EnumMap<>(ListSide.class);
    private final Map<ListSide, BitSet> touched =
            new EnumMap<>(Map.of(ListSide.AGENTS, new BitSet(), ListSide.ITEMS, new BitSet()));
    private final List<Made> made = new ArrayList<>();
    private final @Nullable Budgets budgets;

    Expansion(Scope scope, Stated stated) {
        this.scope = scope;
        this.stated = stated;
        this.sentence = stated.sentence();
        this.selection = new Selection(scope, stated);
        this.groups = new Groups(scope, stated, selection);
        this.per = groups.per();
        this.apart = per == Limit.Per.TOTAL ? null : per == Limit.Per.AGENT ? ListSide.AGENTS : ListSide.ITEMS;
        Term summed = sentence.total();
        this.total = summed == null ? null : scope.finder.use(summed, stated, List.of(ListSide.AGENTS, ListSide.ITEMS));
        this.budgets = total == null ? null : budgets(total, scope, stated, selection);
        Amounts amount = sentence.amount();
        this.least = amount.least() == null ? null : new Bound(amount.least(), scope, stated);
        this.most = amount.most() == null
                ? null
                : amount.most().equals(amount.least()) ? least : new Bound(amount.most(), scope, stated);
    }

    private static Budgets budgets(ListColumn column, Scope scope, Stated stated, Selection selection) {
        List<String> counted =
                scope.names(column.side, selection.of(column.side).stream().toArray());
        Map<String, Double> sizes = ItemNumbers.ofAll(counted, column, "size", stated.place());
        if (!sizes.isEmpty() && sizes.values().stream().allMatch(size -> size == 0)) {
            throw column.file.error(
                    "Every size in the " + column + " is 0, so " + stated.place() + " has nothing to count.");
        }
        return new Budgets(
                column.header.isEmpty() ? "in " + column : column.header, sizes, stated.place(), stated.origin());
    }

    /** Returns the limits. A ban or a bound on whole bundles goes straight into the draft, and makes none. */
    List<Made> apply() {
        if (sentence.isBan()) {
            forbid();
            return made;
        }
        List<Groups.Members> ofAgents = counted(ListSide.AGENTS);
        List<Groups.Members> ofItems = counted(ListSide.ITEMS);
        Ceilings.check((long) ofAgents.size() * ofItems.size(), MOST_LIMITS, "limit", stated.place());
        for (Groups.Members agents : ofAgents) {
            for (Groups.Members items : ofItems) {
                byRange(agents, items).forEach((range, members) -> add(agents, items, range, members.toIntArray()));
            }
        }
        Stream.of(least, most).filter(Objects::nonNull).distinct().forEach(Bound::warnOfBlanks);
        return made;
    }

    /** Returns how many agents or items are in some pair that the sentence counts or forbids. */
    int touched(ListSide side) {
        return Objects.requireNonNull(touched.get(side)).cardinality();
    }

    /** Returns whether the sentence makes no limit because it states another rule. */
    boolean isOtherRule() {
        return sentence.isBan() || boundsBundles();
    }

    /** Returns the column of the items of whose values each agent may hold one item each, if that is what it says. */
    Optional<ListColumn> slots() {
        boolean onePer = per == Limit.Per.AGENT
                && total == null
                && sentence.tests().isEmpty()
                && isOne(sentence.amount().most());
        return onePer ? groups.valuesOf(ListSide.ITEMS) : Optional.empty();
    }

    /** Returns the column of the items whose total in each bundle it bounds, if that is what it says. */
    Optional<ListColumn> sizes() {
        boolean budget = per == Limit.Per.AGENT
                && sentence.groups().size() == 1
                && sentence.tests().isEmpty();
        return Optional.ofNullable(total).filter(column -> budget && column.side == ListSide.ITEMS);
    }

    static boolean isOne(@Nullable Term bound) {
        return bound != null && bound.isNumeric() && bound.text().equals("1");
    }

    private boolean boundsBundles() {
        return per == Limit.Per.AGENT
                && sentence.groups().size() == 1
                && total == null
                && !sentence.orNone()
                && !sentence.amount().all()
                && !selection.isByPair()
                && selection.of(ListSide.ITEMS).cardinality() == scope.draft.items.size();
    }

    private void forbid() {
        PairSets.alike(selection, selection.of(ListSide.AGENTS).stream().toArray())
                .forEach((items, agents) -> {
                    if (items.length > 0) {
                        touch(agents.toIntArray(), items);
                        scope.forbid(new Ban(
                                scope.names(ListSide.AGENTS, agents.toIntArray()),
                                scope.names(ListSide.ITEMS, items),
                                stated.place(),
                                stated.origin()));
                    }
                });
    }

    private List<Groups.Members> counted(ListSide side) {
        List<Groups.Members> own = groups.of(side);
        int[] counts = new int[scope.names(side).size()];
        own.forEach(group -> Arrays.stream(group.members()).forEach(member -> counts[member]++));
        memberships.put(side, counts);
        return own;
    }

    /** Sorts those who are counted apart by their bounds, in the order of the column that gives them. */
    private Map<Range, IntArrayList> byRange(Groups.Members agents, Groups.Members items) {
        Function<ListSide, int[]> counts = side -> Objects.requireNonNull(memberships.get(side));
        Double commonLeast = least == null || least.isOf(apart) ? null : least.of(agents, items, counts);
        Double commonMost = most == null || most.isOf(apart) ? null : most.of(agents, items, counts);
        int[] members = apart == ListSide.ITEMS ? items.members() : agents.members();
        Bound own = least != null && least.isOf(apart) ? least : most != null && most.isOf(apart) ? most : null;
        if (own == null) {
            return Map.of(new Range(commonLeast, commonMost), IntArrayList.wrap(members));
        }
        Set<Integer> ordered = new LinkedHashSet<>(own.rows());
        ordered.removeIf(member -> Arrays.binarySearch(members, member) < 0);
        Arrays.stream(members).forEach(ordered::add);
        Map<Range, IntArrayList> ranges = new LinkedHashMap<>();
        for (int member : ordered) {
            Range range = new Range(
                    least != null && least.isOf(apart) ? least.of(member) : commonLeast,
                    most != null && most.isOf(apart) ? most.of(member) : commonMost);
            ranges.computeIfAbsent(range, unused -> new IntArrayList()).add(member);
        }
        ranges.values().forEach(alike -> alike.sort(null));
        return ranges;
    }

    private void add(Groups.Members agentGroup, Groups.Members itemGroup, Range range, int[] members) {
        if (range.least == null && range.most == null && !sentence.amount().all()) {
            return;
        }
        int[] agents = apart == ListSide.ITEMS ? agentGroup.members() : members;
        int[] items = apart == ListSide.ITEMS ? members : itemGroup.members();
        if (boundsBundles()) {
            touch(agents, items);
            scope.capacities.narrow(
                    scope.names(ListSide.AGENTS, agents), range.least, range.most, stated.place(), stated.origin());
            return;
        }
        List<PairSets.Block> blocks = PairSets.blocks(selection, per, agents, items);
        for (PairSets.Block block : blocks) {
            block.forEachRectangle(this::touch);
            StatedLimit limit = limit(block, range);
            String budget = limit.name;
            String whom = blocks.size() == 1
                    ? ""
                    : "for "
                            + English.list(
                                    scope.names(
                                            apart == ListSide.ITEMS ? ListSide.ITEMS : ListSide.AGENTS,
                                            apart == ListSide.ITEMS ? block.items() : block.agents()),
                                    2);
            limit.name = name(agentGroup, itemGroup, range, limit, whom);
            if (agentGroup.label().isEmpty()
                    && !selection.testsAgents()
                    && Objects.requireNonNull(limit.agents).size() == scope.draft.agents.size()) {
                limit.agents = null;
            }
            if (canBind(limit, block)) {
                made.add(new Made(limit, agentGroup, itemGroup, budget));
            }
        }
    }

    private StatedLimit limit(PairSets.Block block, Range range) {
        List<String> agents = scope.names(ListSide.AGENTS, block.agents());
        List<String> items = scope.names(ListSide.ITEMS, block.items());
        double from = range.least == null ? 0 : range.least;
        StatedLimit limit = budgets == null
                ? new StatedLimit("", stated.place(), stated.origin())
                : budgets.between(from, range.most);
        if (total == null) {
            limit.min = (int) from;
            limit.max = range.most == null ? Limit.NO_MAX : range.most.intValue();
        } else {
            Map<String, Integer> sizes = new LinkedHashMap<>();
            for (String counted : total.side == ListSide.ITEMS ? items : agents) {
                sizes.put(counted, limit.sizes.getOrDefault(counted, 0));
            }
            if (total.side != apart) {
                sizes.values().removeIf(size -> size == 0);
            }
            items = total.side == ListSide.ITEMS ? List.copyOf(sizes.keySet()) : items;
            limit.sizes = total.side == ListSide.ITEMS ? sizes : Map.of();
            limit.agentSizes = total.side == ListSide.ITEMS ? Map.of() : sizes;
            agents = total.side == ListSide.ITEMS ? agents : List.copyOf(sizes.keySet());
        }
        if (sentence.amount().all()) {
            if (total != null || apart == null || selection.isByPair()) {
                throw stated.error(
                        1,
                        "\"all\" counts the copies of each agent or each item, with tests on one list only; give a number.");
            }
            limit.min = apart == ListSide.ITEMS ? agents.size() : items.size();
        }
        limit.per = per;
        limit.agents = agents;
        limit.items = per == Limit.Per.ITEM && limit.min > 0 && !sentence.orNone() && !sentence.has(By.OPEN_ITEM)
                ? scope.capacities.offered(items, stated.place())
                : items;
        if (limit.items.size() < items.size() && !limit.sizes.isEmpty()) {
            limit.sizes.keySet().retainAll(Set.copyOf(limit.items));
        }
        limit.orNone = sentence.orNone();
        limit.ifOpen = sentence.has(By.OPEN_ITEM);
        limit.pairs = block.named(scope);
        return limit;
    }

    /** A count of one agent's or one item's copies cannot pass the number of those that it counts. */
    private boolean canBind(StatedLimit limit, PairSets.Block block) {
        if (apart != null && (apart == ListSide.ITEMS ? block.items() : block.agents()).length == 0) {
            return false;
        }
        int room = apart == ListSide.ITEMS ? block.agents().length : block.items().length;
        return limit.min > 0
                || total != null
                || (limit.max != Limit.NO_MAX && (apart == null || scope.severalEach || room > limit.max));
    }

    private String name(Groups.Members agents, Groups.Members items, Range range, StatedLimit limit, String whom) {
        List<String> parts = new ArrayList<>(List.of(agents.label(), items.label()));
        parts.add(limit.name);
        parts.add(String.join(
                " and ", sentence.tests().stream().map(Criterion::text).toList()));
        parts.removeIf(String::isEmpty);
        if (total == null && least != null && least.isOf(apart)) {
            least.label(range.least).ifPresent(parts::add);
        }
        if (total == null && most != null && most.isOf(apart) && !most.equals(least)) {
            most.label(range.most).ifPresent(parts::add);
        }
        String name = parts.isEmpty()
                ? Spelling.shorten(sentence.text())
                : String.join(", ", parts.stream().map(Spelling::shorten).toList());
        return whom.isEmpty() ? name : name + ", " + whom;
    }

    private void touch(int[] agents, int[] items) {
        if (agents.length > 0 && items.length > 0) {
            Arrays.stream(agents).forEach(Objects.requireNonNull(touched.get(ListSide.AGENTS))::set);
            Arrays.stream(items).forEach(Objects.requireNonNull(touched.get(ListSide.ITEMS))::set);
        }
    }
}
