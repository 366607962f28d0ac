package org.evenhand.instances.columns;

import java.util.List;
import java.util.Optional;

/**
 * A column of a list of items or of agents, other than the one with the names.
 *
 * @param side whom the column describes
 * @param file the name of the list
 * @param column the header, or the column's letter where there is none; a {@link ColumnRule} may call it so
 * @param values the different values, in order of first appearance
 * @param numeric whether all of them are numbers
 * @param use the flag that uses the column, or what it applied as by itself, such as "copies"; empty if it is unused
 * @param suggestions the rules that could use it, the likeliest first; some still lack their amount
 * @param sentences those that could use it in other ways; some still have N for their amount
 */
public record Attribute(
        ListSide side,
        String file,
        String column,
        List<String> values,
        boolean numeric,
        Optional<String> use,
        List<ColumnRule> suggestions,
        List<String> sentences) {
    /** What the rows of a list are. */
    public enum ListSide {
        ITEMS,
        AGENTS,
        /** Pairs of an agent and an item. Only {@code Instances.columns} gives such columns. */
        PAIRS
    }

    public Attribute {
        values = List.copyOf(values);
        suggestions = List.copyOf(suggestions);
        sentences = List.copyOf(sentences);
    }

    /** Makes a column for which no sentence is suggested. */
    public Attribute(
            ListSide side,
            String file,
            String column,
            List<String> values,
            boolean numeric,
            Optional<String> use,
            List<ColumnRule> suggestions) {
        this(side, file, column, values, numeric, use, suggestions, List.of());
    }
}
