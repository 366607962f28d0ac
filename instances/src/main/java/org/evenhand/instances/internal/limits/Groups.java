package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.sentence.Sentence;
import org.evenhand.instances.internal.sentence.Sentence.Amounts;
import org.evenhand.instances.internal.sentence.Sentence.By;
import org.evenhand.instances.internal.sentence.Sentence.Grouping;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.time.Times;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.English;

/** Sorts the selected agents and items into the groups that a sentence counts apart. */
final class Groups {
    /**
     * Some agents or some items, ascending.
     *
     * @param label what a message calls the group; empty for all that were selected
     * @param value the column's value, if a column made the group
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Members(String label, String value, int[] members) {}

    private static final int NAMES_IN_A_LABEL = 4;

    private final Scope scope;
    private final Stated stated;
    private final Selection selection;
    private final Map<ListSide, Grouping> groupings = new EnumMap<>(ListSide.class);
    private final Map<ListSide, ListColumn> columns = new EnumMap<>(ListSide.class);

    Groups(Scope scope, Stated stated, Selection selection) {
        this.scope = scope;
        this.stated = stated;
        this.selection = selection;
        // A group whose side is plain comes first, and so settles whose column the other is.
        stated.sentence().groups().stream()
                .sorted(Comparator.comparing(group -> group.column() != null))
                .forEach(this::place);
    }

    private void place(Grouping grouping) {
        ListSide side = grouping.by() == By.AGENT ? ListSide.AGENTS : ListSide.ITEMS;
        Term name = grouping.column();
        if (name != null) {
            List<ListSide> sides =
                    grouping.by() == By.IN_A_ROW ? List.of(side) : List.of(ListSide.AGENTS, ListSide.ITEMS);
            List<ListSide> free =
                    sides.stream().filter(each -> !groupings.containsKey(each)).toList();
            Term singular = new Term(name.whose(), name.text().replaceFirst("(?i)s$", ""), false, name.position());
            // "3 days in a row" is better English than the column's name makes.
            Term meant = grouping.by() == By.IN_A_ROW
                            && scope.finder.headed(name, sides).isEmpty()
                            && !scope.finder.headed(singular, sides).isEmpty()
                    ? singular
                    : name;
            ListColumn column = scope.finder.use(
                    meant, stated, scope.finder.headed(meant, free).isEmpty() ? sides : free);
            side = column.side;
            columns.put(side, column);
        }
        if (groupings.put(side, grouping) != null) {
            throw stated.error(
                    grouping.position(),
                    "Both groups are of the " + Keyword.of(side)
                            + "; give at most one of the agents and one of the items," + " or pick with \"where\".");
        }
    }

    /** Returns what is counted apart within one limit. Only a limit for each item can bind open items alone. */
    Limit.Per per() {
        Sentence sentence = stated.sentence();
        if (sentence.has(By.AGENT) && !sentence.has(By.OPEN_ITEM)) {
            return Limit.Per.AGENT;
        }
        return sentence.has(By.ITEM) || sentence.has(By.OPEN_ITEM) ? Limit.Per.ITEM : Limit.Per.TOTAL;
    }

    /** Returns the column whose values group a side, if one does. */
    Optional<ListColumn> valuesOf(ListSide side) {
        return Optional.ofNullable(
                stated.sentence().has(By.IN_A_ROW) && side == ListSide.ITEMS ? null : columns.get(side));
    }

    /** Returns a side's groups, none of them empty. The side that {@link #per} counts apart is one group. */
    List<Members> of(ListSide side) {
        Grouping grouping = groupings.get(side);
        int[] all = selection.of(side).stream().toArray();
        if (grouping == null || per() == (side == ListSide.ITEMS ? Limit.Per.ITEM : Limit.Per.AGENT)) {
            return List.of(new Members("", "", all));
        }
        List<String> names = scope.names(side, all);
        List<Members> groups = switch (grouping.by()) {
            case AGENT, ITEM, OPEN_ITEM ->
                names.stream()
                        .map(name -> group(side, name, name, List.of(name)))
                        .toList();
            case MOMENT, HOURS, DAYS -> spans(grouping, names);
            case IN_A_ROW -> runs(grouping, names);
            case VALUE, MARK, COMPANY -> byValue(grouping.by(), Objects.requireNonNull(columns.get(side)));
        };
        return groups.stream().filter(group -> group.members.length > 0).toList();
    }

    private List<Members> byValue(By by, ListColumn column) {
        boolean naming = by == By.COMPANY && ValueGroups.namesAgents(column, scope.draft.agents);
        if (naming) {
            scope.draft.notes.add(column + " names other agents");
        }
        List<Members> groups = new ArrayList<>();
        (naming
                        ? ValueGroups.pairs(column, scope.draft.agents)
                        : by == By.VALUE ? ValueGroups.byValue(column) : ValueGroups.of(column))
                .forEach((value, members) -> {
                    if (by != By.COMPANY || (members.size() > 1 && !ValueGroups.isNobody(column, value))) {
                        groups.add(group(column.side, (naming ? "" : column.name() + " ") + value, value, members));
                    }
                });
        return groups;
    }

    private List<Members> spans(Grouping grouping, List<String> items) {
        Amounts amount = stated.sentence().amount();
        if (amount.least() != null || amount.all()) {
            throw stated.error(
                    grouping.position(),
                    "A moment or a stretch of time takes only \"at most\"; for a least number, group by a column such as day.");
        }
        Times times = scope.times.get();
        if (times.byItem().isEmpty()) {
            throw stated.error(grouping.position(), scope.times.whyNone());
        }
        warn(
                items.stream().filter(item -> times.of(item).isEmpty()).toList(),
                "No time is given for ",
                ", which this limit therefore passes over.");
        if (grouping.by() == By.DAYS) {
            String within = " within " + English.decimal(grouping.length()) + " "
                    + English.plural(Math.round(grouping.length()), "day");
            return listed(times.withinDays(items, grouping.length()), within);
        }
        warn(
                items.stream()
                        .filter(item -> !times.of(item).isEmpty() && !times.isClocked(item))
                        .toList(),
                "No time of day is given for ",
                ", so each fills its whole day.");
        warn(
                items.stream()
                        .filter(item -> times.of(item).stream().anyMatch(each -> each.end() == each.start()))
                        .toList(),
                "No end is given for ",
                ", so each takes no time; add a column End or Duration.");
        return listed(
                times.within(items, Math.round(60 * grouping.length())),
                grouping.by() == By.MOMENT ? " at once" : " within " + English.decimal(grouping.length()) + " hours");
    }

    private List<Members> listed(List<List<String>> sets, String ending) {
        return sets.stream()
                .map(set -> group(ListSide.ITEMS, English.list(set, NAMES_IN_A_LABEL) + ending, "", set))
                .toList();
    }

    /** With fewer steps than a run has, the one short run still takes a maximum. */
    private List<Members> runs(Grouping grouping, List<String> items) {
        ListColumn column = columns.get(ListSide.ITEMS);
        List<Map.Entry<String, Set<String>>> steps =
                column == null ? Succession.ofItems(scope, stated, items) : Succession.ofValues(scope, column);
        int length = (int) Math.min(
                grouping.length(), stated.sentence().amount().least() == null ? steps.size() : Integer.MAX_VALUE);
        List<Members> groups = new ArrayList<>();
        for (int first = 0; length > 0 && length <= steps.size() - first; first++) {
            Set<String> members = new HashSet<>();
            steps.subList(first, first + length).forEach(step -> members.addAll(step.getValue()));
            String label = (column == null ? "" : column.name() + " ")
                    + steps.get(first).getKey()
                    + (length == 1
                            ? ""
                            : (length == 2 ? " and " : " to ")
                                    + steps.get(first + length - 1).getKey() + " in a row");
            groups.add(group(ListSide.ITEMS, label, "", members));
        }
        return groups;
    }

    private Members group(ListSide side, String label, String value, Collection<String> members) {
        return new Members(
                label,
                value,
                members.stream()
                        .mapToInt(scope.names(side)::find)
                        .filter(selection.of(side)::get)
                        .sorted()
                        .toArray());
    }

    private void warn(List<String> items, String before, String after) {
        if (!items.isEmpty()) {
            scope.draft.warnings.add("item without a time", stated.place(), before + TypedText.some(items) + after);
        }
    }
}
