package org.evenhand.instances.columns;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;

/**
 * A rule made from a column of the list of items or of agents. Each kind is a flag of the command line. A part that does
 * not apply, or is not given, is empty.
 *
 * @param kind what is made
 * @param column the column's header or letter
 * @param value for {@link Recipe#AT_LEAST} and {@link Recipe#AT_MOST}, the value that the counted agents have; without one,
 *     the rule holds for each value apart
 * @param amount a number or a second column, as the kind describes
 */
public record ColumnRule(Recipe kind, String column, String value, String amount) implements Serializable {
    /** The kinds of rule. */
    public enum Recipe {
        /** The column gives each item's copies. */
        CAPACITY,
        /** The column gives each item's least number of holders. */
        MIN_HOLDERS,
        /** Nobody holds two items with the same value. */
        ONE_PER,
        /** Everyone holds exactly one item of each value. */
        EXACTLY_ONE_PER,
        /** The items with one value have at most so many holders in all: a number, or another column of the items. */
        JOINT_CAPACITY,
        /** The column gives sizes, and a bundle's total is at most a number or an agents' column, or in {@code MIN..MAX}. */
        BUDGET,
        /** Agents with the same value hold the same items. */
        TOGETHER,
        /** Agents with the same value share no item. */
        APART,
        /** Each item has at least so many holders with a value. */
        AT_LEAST,
        /** Each item has at most so many holders with a value. */
        AT_MOST,
        /** The copies are divided in proportion to the column, which sets each agent's size and weight. */
        SHARES,
        /** The column says how many each agent has had already, and the shares bring the totals level. */
        DONE,
        /** Each agent shares every item with at least one of those whom it names in the column. */
        WITH_ONE_OF;

        /** Returns the flag, such as {@code --one-per}. */
        public String flag() {
            return control().flag();
        }

        private Control control(String... values) {
            return Control.named(name().toLowerCase(Locale.ROOT).replace('_', '-'), values);
        }

        /** Returns the list in which the rule's column stands. */
        public ListSide side() {
            return switch (this) {
                case CAPACITY, MIN_HOLDERS, ONE_PER, EXACTLY_ONE_PER, JOINT_CAPACITY, BUDGET -> ListSide.ITEMS;
                case TOGETHER, APART, AT_LEAST, AT_MOST, SHARES, DONE, WITH_ONE_OF -> ListSide.AGENTS;
            };
        }

        /** Returns the list in which the rule's amount may name a second column. */
        public Optional<ListSide> amountSide() {
            return switch (this) {
                case JOINT_CAPACITY -> Optional.of(ListSide.ITEMS);
                case BUDGET -> Optional.of(ListSide.AGENTS);
                case CAPACITY,
                        MIN_HOLDERS,
                        ONE_PER,
                        EXACTLY_ONE_PER,
                        TOGETHER,
                        APART,
                        AT_LEAST,
                        AT_MOST,
                        SHARES,
                        DONE,
                        WITH_ONE_OF -> Optional.empty();
            };
        }

        private Syntax syntax() {
            return switch (this) {
                case CAPACITY, MIN_HOLDERS, ONE_PER, EXACTLY_ONE_PER, TOGETHER, APART, SHARES, DONE, WITH_ONE_OF ->
                    Syntax.COLUMN;
                case JOINT_CAPACITY, BUDGET -> Syntax.COLUMN_IS_AMOUNT;
                case AT_LEAST, AT_MOST -> Syntax.AMOUNT_THEN_COLUMN;
            };
        }
    }

    private enum Syntax {
        COLUMN,
        COLUMN_IS_AMOUNT,
        AMOUNT_THEN_COLUMN
    }

    /** Throws {@link InvalidInputException} without a column, or on a part that the kind does not take. */
    public ColumnRule {
        column = column.strip();
        value = value.strip();
        amount = amount.strip();
        if (column.isEmpty()) {
            throw new InvalidInputException(kind.flag() + " names no column; give its header or letter.");
        }
        if ((!value.isEmpty() && kind.syntax() != Syntax.AMOUNT_THEN_COLUMN)
                || (!amount.isEmpty() && kind.syntax() == Syntax.COLUMN)) {
            throw new InvalidInputException(kind.flag() + " takes no " + (value.isEmpty() ? "amount" : "value") + ".");
        }
    }

    /** Returns a rule of a kind that needs only a column. */
    public static ColumnRule of(Recipe kind, String column) {
        return new ColumnRule(kind, column, "", "");
    }

    /** Reads what follows the kind's flag on the command line, such as {@code supervisor=4} or {@code 1 role=senior}. */
    public static ColumnRule parse(Recipe kind, List<String> typed) {
        int expected = kind.syntax() == Syntax.AMOUNT_THEN_COLUMN ? 2 : 1;
        if (typed.size() != expected) {
            throw new InvalidInputException(kind.flag() + " takes "
                    + (expected == 1 ? "one argument." : "a number and a column, as in 1 role=senior."));
        }
        String last = typed.get(expected - 1);
        int equals = last.indexOf('=');
        String before = equals < 0 ? last : last.substring(0, equals);
        String after = equals < 0 ? "" : last.substring(equals + 1);
        return switch (kind.syntax()) {
            case COLUMN -> of(kind, last);
            case COLUMN_IS_AMOUNT -> new ColumnRule(kind, before, "", after);
            case AMOUNT_THEN_COLUMN -> new ColumnRule(kind, before, after, typed.get(0));
        };
    }

    /** Returns whether the rule has the amount that its kind needs. */
    public boolean isComplete() {
        return kind.syntax() == Syntax.COLUMN || !amount.isEmpty();
    }

    /** Returns the sentence for which the rule stands, if one does, with N for an amount that is missing. */
    public Optional<String> sentence() {
        String name = SentenceParser.quoted(column);
        boolean numeric = amount.matches("[-+\\d.,]*");
        String bound = amount.isEmpty() ? "N" : numeric ? amount : SentenceParser.quoted(amount);
        String range = bound.endsWith("..")
                ? "at least " + bound.replace("..", "")
                : numeric && bound.indexOf("..") > 0
                        ? bound.replace("..", " to ")
                        : "at most " + (numeric ? bound.replace("..", "") : "agent." + bound);
        String counted = (kind == Recipe.AT_LEAST ? ", at least " : ", at most ") + bound;
        return Optional.ofNullable(
                switch (kind) {
                    case ONE_PER -> "for each agent and " + name + ", at most 1";
                    case EXACTLY_ONE_PER -> "for each agent and " + name + ", exactly 1";
                    case JOINT_CAPACITY -> "for each item." + name + ", at most " + (numeric ? "" : "item.") + bound;
                    case BUDGET -> "for each agent, total item." + name + " " + range;
                    case TOGETHER -> "for each item and " + name + ", all or none";
                    case APART -> "for each item and " + name + ", at most 1";
                    case AT_LEAST, AT_MOST ->
                        value.isEmpty()
                                ? "for each item and " + name + counted
                                : "for each item" + counted + " where agent." + name + " = "
                                        + SentenceParser.quoted(value);
                    case CAPACITY, MIN_HOLDERS, SHARES, DONE, WITH_ONE_OF -> null;
                });
    }

    /** Returns the flag and its arguments, with N for an amount that is missing. */
    public List<String> arguments() {
        return control().arguments();
    }

    private Control control() {
        String shown = amount.isEmpty() ? "N" : amount;
        return switch (kind.syntax()) {
            case COLUMN -> kind.control(column);
            case COLUMN_IS_AMOUNT -> kind.control(column + "=" + shown);
            case AMOUNT_THEN_COLUMN -> kind.control(shown, value.isEmpty() ? column : column + "=" + value);
        };
    }

    /** Returns the rule as it is typed in a shell. */
    @Override
    public String toString() {
        // Batch folders record this text, in which a comma has always called for quotes.
        return control().typed("_.=/+-");
    }
}
