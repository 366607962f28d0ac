package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.instances.internal.time.TimeCells;

/** Guesses which rules could use a column, from its values and its header. The header only settles their order. */
final class Suggestions {
    private static final Pattern TIMES = Pattern.compile(
            "slot|time|day|date|period|session|block|week|term|semester|morning|zeit|tag|jour|créneau|día|dag");
    private static final Pattern OWNERS =
            Pattern.compile("supervis|advis|teacher|tutor|mentor|lecturer|staff|host|betreu|encadr|docent|begeleid");

    private static final Pattern PERIODS = Pattern.compile("(?:time ?)?slot|period|block|round|rotation|runde|créneau");
    private static final Pattern SHARES = Pattern.compile("share|stake|percent|fte|%|anteil");
    private static final Pattern DONE = Pattern.compile("done|so far|already|previous|last (?:year|term)|bisher");
    private static final Pattern MATCHED =
            Pattern.compile("lang|sprache|skill|cohort|year|level|subject|track|campus|site|day");
    private static final Pattern AWAY = Pattern.compile("leave|away|unavail|not |off\\b|holiday|absent|busy");
    private static final Pattern BOUND = Pattern.compile("(?:(min|minimum|least)|max|maximum|most)\\.? (.+)");
    private static final Pattern SEATS = Pattern.compile("size|party|seat|people|persons|members");
    private static final Pattern NEEDS = Pattern.compile("need|requir|wanted|headcount|spots");
    private static final Pattern LABELS =
            Pattern.compile("team|group|class|cohort|row|year|table|room|\\bid\\b|number");

    /** A column with no more values than this sorts people into kinds, such as roles, more likely than into teams. */
    private static final int FEW_KINDS = 3;

    private final Draft draft;
    private final Map<ListColumn, String> headers = new HashMap<>();

    Suggestions(Draft draft) {
        this.draft = draft;
    }

    /** Returns the rules, the likeliest first. */
    List<ColumnRule> of(ListColumn column) {
        if (column.cells.isEmpty()) {
            return List.of();
        }
        List<ColumnRule> rules = new ArrayList<>();
        for (ListColumn other : draft.listColumns) {
            paired(column, other).or(() -> paired(other, column)).ifPresent(rules::add);
        }
        if (rules.isEmpty() || !column.isNumeric()) {
            for (ColumnRule rule : column.side == ListSide.ITEMS ? forItems(column) : forAgents(column)) {
                if (rules.stream().noneMatch(earlier -> earlier.kind() == rule.kind())) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }

    /** Returns sentences that could use a column, where no flag says the same. The likeliest comes first. */
    List<String> sentences(ListColumn column) {
        String name = SentenceParser.quoted(name(column));
        String header = folded(column);
        if (column.cells.isEmpty()) {
            return List.of();
        } else if (!column.isNumeric() && hasTwin(column)) {
            List<String> signs = MATCHED.matcher(header).find() ? List.of(" != ", " = ") : List.of(" = ", " != ");
            return signs.stream()
                    .map(sign -> "none where agent." + name + sign + "item." + name)
                    .toList();
        } else if (column.side == ListSide.ITEMS) {
            return List.of();
        }
        boolean timed = draft.listColumns.stream()
                .anyMatch(other -> other.side == ListSide.ITEMS
                        && ("times".equals(other.use) || folded(other).matches("date|day")));
        if (!column.isNumeric()) {
            boolean ofDays = timed
                    && column.cells.stream()
                            .limit(FEW_KINDS)
                            .allMatch(cell -> cell.text().length() > 2
                                    && TimeCells.isTime(cell.text())
                                    && !cell.text().matches(".*(:|\\d ?[ap]m).*"));
            return ofDays
                    ? List.of("none where agent." + name + (AWAY.matcher(header).find() ? " = " : " != ") + "item.day")
                    : List.of();
        }
        for (ListColumn other : draft.listColumns) {
            Matcher bound = BOUND.matcher(folded(other));
            if (other.side == ListSide.ITEMS
                    && bound.matches()
                    && bound.group(2).equals(header)
                    && other.isNumeric()) {
                return List.of("none where agent." + name + (bound.group(1) == null ? " > " : " < ") + "item."
                        + SentenceParser.quoted(other.header));
            }
        }
        if (LABELS.matcher(header).find()
                || of(column).stream()
                        .anyMatch(rule -> !rule.kind().amountSide().isEmpty()
                                || rule.kind().compareTo(Recipe.AT_MOST) > 0)) {
            return List.of();
        } else if (timed && header.contains("hour")) {
            return List.of("for each agent, total item.hours " + (header.contains("min") ? "at least" : "at most")
                    + " agent." + name);
        }
        boolean counts = column.cells.stream()
                .allMatch(
                        cell -> cell.text().matches("\\d{1,9}") && Integer.parseInt(cell.text()) <= draft.items.size());
        String ofSeats = "for each item, total " + name + " at most N";
        return SEATS.matcher(header).find()
                ? List.of(ofSeats)
                : counts ? List.of("for each agent, exactly " + name, "for each agent, at most " + name) : List.of();
    }

    /** Returns whether the other list has a column of the same header with some value in common. */
    private boolean hasTwin(ListColumn column) {
        return draft.listColumns.stream()
                .filter(other -> other.side != column.side
                        && !other.header.isEmpty()
                        && folded(other).equals(folded(column)))
                .anyMatch(other -> !Collections.disjoint(
                        ValueGroups.byValue(other).keySet(),
                        ValueGroups.byValue(column).keySet()));
    }

    /** Returns whether a column of the items names periods, and several items run in one. */
    static boolean isOfPeriods(ListColumn column) {
        return column.side == ListSide.ITEMS
                && PERIODS.matcher(TypedText.fold(column.header)).matches()
                && isShared(ValueGroups.byValue(column));
    }

    private String folded(ListColumn column) {
        return headers.computeIfAbsent(column, unused -> TypedText.fold(column.header));
    }

    /** Returns the rule for a column of the items and one named after it, as "supervisor capacity" or "max hours" is. */
    private Optional<ColumnRule> paired(ListColumn column, ListColumn amounts) {
        if (column.side != ListSide.ITEMS
                || column.equals(amounts)
                || column.header.length() < 2
                || !folded(amounts).contains(folded(column))
                || (amounts.side == ListSide.ITEMS && column.isNumeric() && column.use != null)
                || !amounts.isNumeric()) {
            return Optional.empty();
        }
        if (amounts.side == ListSide.ITEMS) {
            return Optional.of(new ColumnRule(Recipe.JOINT_CAPACITY, name(column), "", name(amounts)));
        }
        return column.isNumeric()
                ? Optional.of(new ColumnRule(Recipe.BUDGET, name(column), "", name(amounts)))
                : Optional.empty();
    }

    private List<ColumnRule> forItems(ListColumn column) {
        String header = TypedText.fold(column.header);
        boolean timed = TIMES.matcher(header).find();
        if (column.isNumeric() && NEEDS.matcher(header).find()) {
            return List.of(
                    ColumnRule.of(Recipe.CAPACITY, name(column)), ColumnRule.of(Recipe.MIN_HOLDERS, name(column)));
        }
        boolean owned = OWNERS.matcher(header).find();
        List<Recipe> kinds = new ArrayList<>();
        if (owned || isShared(ValueGroups.of(column))) {
            kinds.addAll(
                    owned
                            ? List.of(Recipe.JOINT_CAPACITY, Recipe.ONE_PER)
                            : timed
                                    ? List.of(Recipe.ONE_PER, Recipe.EXACTLY_ONE_PER, Recipe.JOINT_CAPACITY)
                                    : List.of(Recipe.ONE_PER, Recipe.JOINT_CAPACITY, Recipe.EXACTLY_ONE_PER));
        }
        if (column.isNumeric()) {
            boolean whole = column.cells.stream().allMatch(cell -> cell.text().matches("\\d+"));
            kinds.addAll(
                    timed || owned ? kinds.size() : 0,
                    whole ? List.of(Recipe.BUDGET, Recipe.CAPACITY, Recipe.MIN_HOLDERS) : List.of(Recipe.BUDGET));
        }
        return kinds.stream().map(kind -> ColumnRule.of(kind, name(column))).toList();
    }

    private List<ColumnRule> forAgents(ListColumn column) {
        if (column.isNumeric() && SHARES.matcher(folded(column)).find()) {
            return List.of(ColumnRule.of(Recipe.SHARES, name(column)));
        } else if (column.isNumeric() && DONE.matcher(folded(column)).find()) {
            return List.of(ColumnRule.of(Recipe.DONE, name(column)));
        }
        List<ColumnRule> rules = new ArrayList<>(
                List.of(ColumnRule.of(Recipe.TOGETHER, name(column)), ColumnRule.of(Recipe.APART, name(column))));
        Map<String, Set<String>> groups = ValueGroups.of(column);
        if (ValueGroups.namesAgents(column, draft.agents)) {
            rules.add(ColumnRule.of(Recipe.WITH_ONE_OF, name(column)));
            return rules;
        }
        if (!isShared(groups)) {
            return List.of();
        }
        String rarest = groups.entrySet().stream()
                .min(Comparator.comparingInt(group -> group.getValue().size()))
                .orElseThrow()
                .getKey();
        boolean kinds = groups.size() <= FEW_KINDS && column.cells.size() >= draft.agents.size();
        rules.addAll(
                kinds ? 0 : rules.size(),
                List.of(
                        new ColumnRule(Recipe.AT_LEAST, name(column), rarest, "1"),
                        ColumnRule.of(Recipe.AT_MOST, name(column))));
        return rules;
    }

    private static boolean isShared(Map<String, Set<String>> groups) {
        return groups.values().stream().anyMatch(group -> group.size() > 1);
    }

    /** A header that a flag would cut in two, or take for a number, gives way to the column's letter. */
    private static String name(ListColumn column) {
        return column.header.contains("=") || Shorthands.isNumeric(column.header) ? column.letters : column.name();
    }
}
