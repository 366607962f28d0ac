package org.evenhand.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.columns.SentenceReach;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.verifier.Instance;

/**
 * An instance, and what a person should know about how its file was read.
 *
 * @param instance the instance, with all overriding rules applied
 * @param summary one line, such as "42 agents, 15 items, cells are ranks, 3 unranked tied last"
 * @param warnings whatever was replaced, dropped or assumed, each with its file and line
 * @param attributes the columns of the lists of items and agents, each with its use or with the rules that could use it
 * @param format the kind of file that it turned out to be, never {@link Format#AUTO}
 * @param table how the file's table was read, if it has one
 * @param itemValues for each column that {@link ReadOptions#withItemValues} named, every item's number
 * @param schedule the items' periods and times
 * @param sentences what each sentence touches, those for which a flag stands included
 */
public record Reading(
        Instance instance,
        String summary,
        List<String> warnings,
        List<Attribute> attributes,
        Format format,
        Optional<TableView> table,
        Map<String, Map<String, BigDecimal>> itemValues,
        ItemSchedule schedule,
        List<SentenceReach> sentences) {
    public Reading {
        warnings = Warnings.copyOf(warnings);
        attributes = List.copyOf(attributes);
        itemValues = Map.copyOf(itemValues);
        sentences = List.copyOf(sentences);
    }

    /** Makes a reading for which no values of the items were asked. */
    public Reading(
            Instance instance,
            String summary,
            List<String> warnings,
            List<Attribute> attributes,
            Format format,
            Optional<TableView> table) {
        this(instance, summary, warnings, attributes, format, table, Map.of(), ItemSchedule.NONE, List.of());
    }

    /** Makes a reading of JSON without lists. */
    public Reading(Instance instance, String summary, List<String> warnings) {
        this(instance, summary, warnings, List.of(), Format.JSON, Optional.empty());
    }

    /** Returns this reading with an instance that was changed by hand, and has the same names. */
    public Reading with(Instance changed) {
        return new Reading(changed, summary, warnings, attributes, format, table, itemValues, schedule, sentences);
    }
}
