package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.ColumnAmounts;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Applies the rules on columns to a draft whose lists have been read. The limits that they make add to its own. */
public final class ColumnLimits {
    private final Draft draft;
    private final List<ColumnRule> rules;
    private final ColumnFinder finder;

    public ColumnLimits(Draft draft, List<ColumnRule> rules) {
        this.draft = draft;
        this.rules = rules;
        this.finder = new ColumnFinder(draft.listColumns);
    }

    /** Adds the copies that a rule takes from a column. */
    public void addCapacities() {
        for (ColumnRule rule : rules) {
            if (rule.kind() == Recipe.CAPACITY) {
                ColumnAmounts.addAll(RuleKey.COPIES, finder.use(ListSide.ITEMS, rule.column(), rule), draft);
            }
        }
    }

    /** Adds the limits, once the copies are settled, and if {@code withLengths} the lengths that they imply. */
    public void addLimits(@Nullable Integer minHolders, boolean orClosed, boolean withLengths) {
        if (draft.listColumns.isEmpty() && rules.isEmpty() && minHolders == null && !orClosed) {
            return;
        }
        Capacities capacities = new Capacities(draft);
        MinimumHolders minimum = new MinimumHolders(draft, capacities);
        draft.listColumns.stream().filter(column -> column.givesMinimum).forEach(minimum::add);
        ItemLengths lengths = new ItemLengths(draft, withLengths);
        Map<Recipe, List<StatedLimit>> made = new EnumMap<>(Recipe.class);
        Map<ColumnRule, List<StatedLimit>> onePer = new LinkedHashMap<>();
        for (ColumnRule rule : rules) {
            List<StatedLimit> own = limits(rule, capacities, minimum, lengths);
            made.computeIfAbsent(rule.kind(), unused -> new ArrayList<>()).addAll(own);
            if (rule.kind() == Recipe.ONE_PER) {
                onePer.put(rule, own);
            }
        }
        onePer.forEach(lengths::suggestFor);

        if (minHolders != null) {
            minimum.setAll(minHolders);
        }
        made.put(Recipe.MIN_HOLDERS, minimum.limits(orClosed));
        AgentLimits.checkAgreement(
                made.getOrDefault(Recipe.TOGETHER, List.of()), made.getOrDefault(Recipe.APART, List.of()));
        if (orClosed && !made.getOrDefault(Recipe.AT_LEAST, List.of()).isEmpty()) {
            draft.warnings.add(
                    "idle flag",
                    Location.of(Control.of("orClosed")),
                    Message.of("No item can close, as {} asks for holders on each.", Control.of("atLeast")));
        }
        List<StatedLimit> limits = made.values().stream().flatMap(List::stream).toList();
        if (!limits.isEmpty()) {
            nameApart(limits);
            draft.rules.add(new Clause.Limits(limits, true, draft.origin));
            draft.notes.add(English.count(limits.size(), "limit") + " made");
        }
    }

    private List<StatedLimit> limits(
            ColumnRule rule, Capacities capacities, MinimumHolders minimum, ItemLengths lengths) {
        return switch (rule.kind()) {
            case CAPACITY -> List.of();
            case MIN_HOLDERS -> {
                minimum.add(finder.use(ListSide.ITEMS, rule.column(), rule));
                yield List.of();
            }
            case ONE_PER -> expected(rule, new ItemLimits(rule, draft, finder).onePerValue(0));
            case EXACTLY_ONE_PER ->
                expected(rule, lengths.fromSlots(rule, new ItemLimits(rule, draft, finder).onePerValue(1)));
            case JOINT_CAPACITY -> expected(rule, new ItemLimits(rule, draft, finder).jointCapacities());
            case BUDGET -> expected(rule, lengths.fromBudget(rule, new ItemLimits(rule, draft, finder).budgets()));
            case TOGETHER -> expected(rule, new AgentLimits(rule, draft, finder).together(capacities));
            case APART -> expected(rule, new AgentLimits(rule, draft, finder).apart());
            case AT_LEAST -> expected(rule, new AgentLimits(rule, draft, finder).atLeast(capacities));
            case AT_MOST -> expected(rule, new AgentLimits(rule, draft, finder).atMost());
        };
    }

    private List<StatedLimit> expected(ColumnRule rule, List<StatedLimit> limits) {
        if (limits.isEmpty()) {
            draft.warnings.add(
                    "idle flag",
                    ColumnFinder.typedAt(rule),
                    "This makes no limit, as no allocation could break it; check the column.");
        }
        return limits;
    }

    /** A reason calls a limit by its name, so no two may share one. */
    private void nameApart(List<StatedLimit> limits) {
        Set<String> taken = new HashSet<>();
        for (Clause clause : draft.rules) {
            if (clause instanceof Clause.Limits earlier) {
                earlier.limits().forEach(limit -> taken.add(limit.name));
            }
        }
        for (StatedLimit limit : limits) {
            String plain = limit.name;
            for (int number = 2; !taken.add(limit.name); number++) {
                limit.name = plain + " (" + number + ")";
            }
        }
    }
}
