package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Says what became of each column of the lists: as data, and for an unused one in a warning with the flags that fit. */
public final class ColumnReport {
    /** A part of each warning of an unused column. The page shows the uses beside the list instead. */
    public static final Message NOT_USED = Message.of("not used");

    private static final int MOST_FOR_ITEMS = 3;

    private ColumnReport() {}

    /** Returns the columns, and adds the warnings to the draft. */
    public static List<Attribute> of(Draft draft) {
        if (draft.listColumns.isEmpty()) {
            return List.of();
        }
        Suggestions suggestions = new Suggestions(draft);
        List<Attribute> attributes = new ArrayList<>();
        Map<Location, List<ListColumn>> plain = new LinkedHashMap<>();
        for (ListColumn column : draft.listColumns) {
            refuseIfIdle(column, draft);
            List<ColumnRule> rules = suggestions.of(column);
            List<String> sentences = column.use == null ? suggestions.sentences(column) : List.of();
            attributes.add(attribute(column, rules, sentences));
            if (column.use == null && rules.isEmpty() && sentences.isEmpty()) {
                plain.computeIfAbsent(column.file, unused -> new ArrayList<>()).add(column);
            } else if (column.use == null) {
                // Each is a kind of its own, so that none is only counted.
                draft.warnings.add(
                        column.origin().toString(),
                        column.file,
                        Message.of("The {} is {}.", column, NOT_USED).advising("{}.", advice(rules, sentences)));
            }
        }
        plain.forEach((file, columns) -> draft.warnings.add("unused column", file, unshared(columns)));
        return attributes;
    }

    static Attribute attribute(ListColumn column, List<ColumnRule> rules, List<String> sentences) {
        return new Attribute(
                column.side,
                column.file.source(),
                column.name(),
                List.copyOf(ValueGroups.byValue(column).keySet()),
                column.isNumeric(),
                Optional.ofNullable(column.use),
                rules,
                sentences);
    }

    private static void refuseIfIdle(ListColumn column, Draft draft) {
        Message fault = column.faultIfIdle;
        if (fault != null
                && draft.listColumns.stream().noneMatch(other -> other.file.equals(column.file) && other.use != null)) {
            throw column.file.error(fault);
        }
    }

    private static Message advice(List<ColumnRule> rules, List<String> sentences) {
        List<Message> uses = new ArrayList<>();
        sentences.forEach(sentence -> uses.add(Message.just(Control.of("limit", sentence))));
        rules.stream()
                .limit(rules.isEmpty() || rules.get(0).kind().side() == ListSide.AGENTS ? rules.size() : MOST_FOR_ITEMS)
                .map(ColumnReport::use)
                .forEach(uses::add);
        return Message.joined("; ", uses);
    }

    /** Numbers that a budget could cap may as well be meant to come out even, as the worth of heirlooms is. */
    private static Message use(ColumnRule rule) {
        Message use = Message.of("{} {}", ColumnFinder.control(rule), effect(rule));
        return rule.kind() == ColumnRule.Recipe.BUDGET
                ? Message.of("{}; {} evens the totals", use, Control.of("objective", "equal:" + rule.column()))
                : use;
    }

    private static String effect(ColumnRule rule) {
        return switch (rule.kind()) {
            case CAPACITY -> "takes it as the copies";
            case MIN_HOLDERS -> "takes it as the least number of holders";
            case ONE_PER -> "gives nobody two items of one value";
            case EXACTLY_ONE_PER -> "gives everyone one item of each value";
            case JOINT_CAPACITY -> "gives the items of one value a capacity in all";
            case BUDGET -> "caps each agent's total";
            case TOGETHER -> "keeps each group together";
            case APART -> "splits each group up";
            case AT_LEAST -> "puts one such agent on every item";
            case AT_MOST -> "caps each group on every item";
            case SHARES -> "divides the copies in proportion";
            case DONE -> "evens the totals with what each has had";
            case WITH_ONE_OF -> "puts each with one of those whom it names";
        };
    }

    private static Message unshared(List<ListColumn> columns) {
        String names = columns.stream()
                .map(column -> column.header.isEmpty() ? column.letters : Location.quote(column.header))
                .collect(Collectors.joining(", "));
        Message users = columns.get(0).side == ListSide.ITEMS
                ? Message.of("{} or {}", Control.of("onePer"), Control.of("jointCapacity"))
                : Message.of("{}, {} or {}", Control.of("together"), Control.of("apart"), Control.of("atLeast"));
        return Message.of(columns.size() == 1 ? "The column {} is {}." : "The columns {} are {}.", names, NOT_USED)
                .advising("Nothing there marks a group of rows, as {} would need.", users);
    }
}
