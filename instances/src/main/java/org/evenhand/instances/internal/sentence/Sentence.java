package org.evenhand.instances.internal.sentence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A limit as a filter, a grouping and a bound over the pairs.
 *
 * <pre>[for each GROUP [and GROUP],] [total COLUMN] AMOUNT [or none] [where TEST [and TEST]...]</pre>
 *
 * @param text as it was typed
 * @param total the column that is added up, in place of counting copies
 */
public record Sentence(
        String text,
        List<Grouping> groups,
        @Nullable Term total,
        Amounts amount,
        boolean orNone,
        List<Criterion> tests) {
    /** Whose column a name is said to be. */
    public enum Whose {
        UNSAID,
        AGENT,
        ITEM,
        PAIR
    }

    /**
     * A column's name, a number or a value.
     *
     * @param position of its first character, from 1; 0 where nobody typed it in a sentence
     */
    public record Term(Whose whose, String text, boolean quoted, int position) {
        /** Returns whether it is meant as a number, well formed or not, and so is no column. */
        public boolean isNumeric() {
            return whose == Whose.UNSAID && !quoted && text.matches("[-+\\d.,]+");
        }
    }

    /** What is counted apart. */
    public enum By {
        AGENT,
        ITEM,
        OPEN_ITEM,
        MOMENT,
        HOURS,
        DAYS,
        /** Successive items, or successive values of a column. */
        IN_A_ROW,
        /** Each value of a column. */
        VALUE,
        /** The same, but in a column of yes and no only the yes. The flags group so. */
        MARK,
        /** The same without "none", or each two agents of which one names the other. */
        COMPANY
    }

    /** One GROUP, with the N and the column of those that have one. */
    public record Grouping(By by, double length, @Nullable Term column, int position) {}

    /** The bounds, each a number or a column. With {@code all}, the least is the number of those in the group. */
    public record Amounts(@Nullable Term least, @Nullable Term most, boolean all) {}

    /** How a test compares. */
    public enum Operator {
        EQUAL("="),
        UNEQUAL("!="),
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">=");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }

        /** Returns whether it needs numbers. */
        public boolean orders() {
            return this != EQUAL && this != UNEQUAL;
        }

        public boolean holds(double left, double right) {
            return switch (this) {
                case EQUAL -> left == right;
                case UNEQUAL -> left != right;
                case BELOW -> left < right;
                case AT_MOST -> left <= right;
                case ABOVE -> left > right;
                case AT_LEAST -> left >= right;
            };
        }
    }

    /** One TEST: a column against another, or against values of which any may match. */
    public record Criterion(Term column, Operator operator, List<Term> values, String text) {}

    /** Returns whether it is a bare "none where", which forbids its pairs. */
    public boolean isBan() {
        Term most = amount.most;
        return groups.isEmpty() && total == null && most != null && most.isNumeric() && most.text.equals("0");
    }

    /** Returns whether one of its groups is of this kind. */
    public boolean has(By kind) {
        return groups.stream().anyMatch(group -> group.by == kind);
    }

    /** Returns all that it names as a column. */
    public List<Term> columns() {
        List<@Nullable Term> terms = new ArrayList<>(Arrays.asList(total, amount.least, amount.most));
        groups.forEach(group -> terms.add(group.column));
        for (Criterion test : tests) {
            terms.add(test.column);
            test.values.stream().filter(value -> value.whose != Whose.UNSAID).forEach(terms::add);
        }
        List<Term> named = new ArrayList<>();
        for (Term term : terms) {
            if (term != null && !term.isNumeric()) {
                named.add(term);
            }
        }
        return named;
    }
}
