package org.evenhand.report.answer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.search.Objective;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A goal as it is typed, such as {@code rank-sum} or {@code equal:Hours}.
 *
 * @param column for {@link Objective#EQUAL}, the column of the items whose totals are evened; empty for any other
 */
public record NamedGoal(Objective objective, String column) implements Serializable {
    private static final String EQUAL = Objective.EQUAL.key() + ":";

    static final ValueSyntax<NamedGoal> SYNTAX = new ValueSyntax<>("GOAL", words()) {
        @Override
        public NamedGoal parse(String typed) {
            return NamedGoal.parse(typed);
        }
    };

    /** Returns goals that need no column. */
    public static List<NamedGoal> of(List<Objective> objectives) {
        List<NamedGoal> goals = new ArrayList<>();
        for (Objective objective : objectives) {
            goals.add(new NamedGoal(objective, ""));
        }
        return List.copyOf(goals);
    }

    /** Reads a goal, or throws an {@link InvalidInputException}. */
    public static NamedGoal parse(String typed) {
        String text = typed.strip();
        if (text.regionMatches(true, 0, EQUAL, 0, EQUAL.length()) && text.length() > EQUAL.length()) {
            return new NamedGoal(Objective.EQUAL, text.substring(EQUAL.length()).strip());
        } else if (text.equalsIgnoreCase(EQUAL) || text.equalsIgnoreCase(Objective.EQUAL.key())) {
            throw new InvalidInputException("The goal equal needs a column of the items' list, as in equal:Hours.");
        }
        return new NamedGoal(Keyword.parse(Objective.values(), text), "");
    }

    /** A shell can offer only the goals that are whole without a column. */
    private static String[] words() {
        List<String> words = Keyword.all(Objective.values());
        words.remove(Objective.EQUAL.key());
        return words.toArray(new String[0]);
    }

    // Every search compares its goals with the default ones, and linking a record's own equals costs start-up time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedGoal that && objective == that.objective && column.equals(that.column);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return column.isEmpty() ? objective.key() : EQUAL + column;
    }
}
