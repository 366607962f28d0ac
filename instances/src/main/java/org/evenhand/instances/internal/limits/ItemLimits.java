package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Budgets;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.Limit;

/** Makes the limits of one rule on a column of the items: one for each value, a joint capacity, or a budget. */
final class ItemLimits {
    private static final String NUMBER = "\\d{1,12}(?:[.,]\\d{1,2}|\\.\\d{3,6})?";
    private static final Pattern RANGE = Pattern.compile("(?:(" + NUMBER + ")?\\.\\.)?(" + NUMBER + ")?");

    private final ColumnRule rule;
    private final Draft draft;
    private final ColumnFinder finder;
    private final ListColumn column;
    private final Location typed;

    ItemLimits(ColumnRule rule, Draft draft, ColumnFinder finder) {
        this.rule = rule;
        this.draft = draft;
        this.finder = finder;
        this.column = finder.use(ListSide.ITEMS, rule.column(), rule);
        this.typed = ColumnFinder.typedAt(rule);
    }

    /** Returns limits that give each agent at most one item of each value, and at least {@code min}. */
    List<StatedLimit> onePerValue(int min) {
        List<StatedLimit> limits = new ArrayList<>();
        ValueGroups.of(column).forEach((value, items) -> {
            if (min > 0 || items.size() > 1) {
                StatedLimit limit = limit(value, items, 1);
                limit.min = min;
                limits.add(limit);
            }
        });
        return limits;
    }

    List<StatedLimit> jointCapacities() {
        Map<String, Set<String>> groups = ValueGroups.of(column);
        Map<String, Integer> capacities = new LinkedHashMap<>();
        if (TypedAmounts.isNumeric(requireAmount("a number or a column, as in " + column.name() + "=4"))) {
            groups.keySet().forEach(value -> capacities.put(value, TypedAmounts.count(rule)));
        } else {
            capacities.putAll(capacitiesFrom(finder.use(ListSide.ITEMS, rule.amount(), rule), groups));
        }
        List<StatedLimit> limits = new ArrayList<>();
        groups.forEach((value, items) -> {
            if (capacities.containsKey(value)) {
                StatedLimit limit = limit(value, items, capacities.get(value));
                limit.per = Limit.Per.TOTAL;
                limits.add(limit);
            }
        });
        return limits;
    }

    /** One row of a group is enough. A row that is in several groups counts only for those that have no other. */
    private Map<String, Integer> capacitiesFrom(ListColumn amounts, Map<String, Set<String>> groups) {
        Map<String, List<ListColumn.Filled>> cells =
                amounts.cells.stream().collect(Collectors.groupingBy(ListColumn.Filled::subject));
        Map<String, Integer> memberships = new HashMap<>();
        groups.values().forEach(items -> items.forEach(item -> memberships.merge(item, 1, Integer::sum)));
        Map<String, Integer> capacities = new HashMap<>();
        List<String> unbounded = new ArrayList<>();
        groups.forEach((value, items) -> {
            List<ListColumn.Filled> all = items.stream()
                    .flatMap(item -> cells.getOrDefault(item, List.of()).stream())
                    .toList();
            List<ListColumn.Filled> own = all.stream()
                    .filter(cell -> memberships.getOrDefault(cell.subject(), 0) == 1)
                    .toList();
            if (all.isEmpty()) {
                unbounded.add(value);
            } else {
                capacities.put(value, agreed(amounts, own.isEmpty() ? all : own, value));
            }
        });
        warnOfBlanks(amounts, unbounded, "no joint capacity");
        return capacities;
    }

    private int agreed(ListColumn amounts, List<ListColumn.Filled> cells, String value) {
        ListColumn.Filled first = cells.get(0);
        for (ListColumn.Filled cell : cells) {
            if (amounts.count(cell) != amounts.count(first)) {
                throw cell.place()
                        .error("The limit " + Location.quote(name(value)) + " has the capacity " + cell.text()
                                + " here and " + first.text() + " in "
                                + first.place().unit() + " "
                                + first.place().line() + "; make " + amounts + " agree.");
            }
        }
        return amounts.count(first);
    }

    List<StatedLimit> budgets() {
        Map<String, Double> sizes = ItemNumbers.ofEveryItem(column, draft, "size", typed);
        String amount = requireAmount("a number, a range or an agents' column, as in " + column.name() + "=12");
        Budgets budgets =
                new Budgets(column.header.isEmpty() ? "in " + column : column.header, sizes, typed, typed.asValue());
        if (sizes.values().stream().allMatch(size -> size == 0)) {
            throw column.file.error("Every size in the " + column + " is 0, so " + typed + " has nothing to count.");
        }
        if (TypedAmounts.isNumeric(amount)) {
            Matcher range = RANGE.matcher(amount);
            if (!range.matches() || (range.group(1) == null && range.group(2) == null)) {
                throw typed.error(Location.quote(amount)
                        + " is no budget; give 12 for at most 12, 9..12, or 9.. for at least 9.");
            }
            return List.of(budgets.between(
                    range.group(1) == null ? 0 : number(range.group(1)),
                    range.group(2) == null ? null : number(range.group(2))));
        }
        ListColumn own = finder.use(ListSide.AGENTS, amount, rule);
        Map<String, Double> byAgent = ItemNumbers.bySubject(own);
        warnOfBlanks(
                own,
                draft.agents.list().stream()
                        .filter(agent -> !byAgent.containsKey(agent))
                        .toList(),
                "no budget");
        return budgets.atMost(byAgent, draft.agents.size());
    }

    private static double number(String typed) {
        return Double.parseDouble(typed.replace(',', '.'));
    }

    private void warnOfBlanks(ListColumn amounts, List<String> names, String outcome) {
        if (!names.isEmpty()) {
            draft.warnings.add(
                    "blank amount",
                    amounts.file,
                    "The " + amounts + " gives nothing for " + TypedText.some(names) + ", so there is " + outcome
                            + " there.");
        }
    }

    private String requireAmount(String example) {
        if (!rule.isComplete()) {
            String likely = new Suggestions(draft)
                    .of(column).stream()
                            .filter(other -> other.kind() == rule.kind() && other.isComplete())
                            .findFirst()
                            .map(other -> "did you mean " + other + "?")
                            .orElse("give " + example + ".");
            throw typed.error("The amount is missing; " + likely);
        }
        return rule.amount();
    }

    private String name(String value) {
        return column.name() + " " + value;
    }

    private StatedLimit limit(String value, Set<String> items, int max) {
        StatedLimit limit = new StatedLimit(name(value), typed, typed.asValue());
        limit.items = List.copyOf(items);
        limit.max = max;
        return limit;
    }
}
