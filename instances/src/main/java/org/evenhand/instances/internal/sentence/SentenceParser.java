package org.evenhand.instances.internal.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sentence.Sentence.Amounts;
import org.evenhand.instances.internal.sentence.Sentence.By;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Grouping;
import org.evenhand.instances.internal.sentence.Sentence.Operator;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Sentence.Whose;
import org.evenhand.instances.internal.sentence.Words.Sort;
import org.evenhand.instances.internal.sentence.Words.Word;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Sentence} by recursive descent. It never backs up, so its time is linear. */
public final class SentenceParser {
    /** The words that end a name which has no quotes. */
    private static final Set<String> KEYWORDS =
            Set.of("and", "or", "where", "total", "at", "exactly", "none", "to", "all");

    /** An amount. A comma with three digits after it could as well part thousands. */
    public static final String NUMBER = "\\d{1,12}(?:[.,]\\d{1,2}|\\.\\d{3,6})?";

    private static final String AMOUNTS = "\"at least N\", \"at most N\", \"exactly N\", \"N to N\" or \"none\"";

    private final String text;
    private final List<Word> words;
    private int at;

    private SentenceParser(String text) {
        this.text = text;
        this.words = Words.of(text);
    }

    /** Throws an {@link InvalidInputException} that gives the position of a fault. The caller says where the sentence is. */
    public static Sentence parse(String typed) {
        String text = TypedText.trim(typed);
        return new SentenceParser(text).sentence();
    }

    /** A suggested limit has N for a bound that only the user knows. This returns it with 1 there, so that it can be parsed. */
    public static String withBoundOfOne(String suggested) {
        return suggested.replaceFirst("(?<=at (?:most|least) )N(?= where |$)", "1");
    }

    /** Returns a name as a sentence must have it: in quotes, unless it is one plain word. */
    public static String quoted(String name) {
        boolean plain = name.matches("\\p{L}[\\p{L}\\p{N}_]*")
                && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT))
                && !name.matches("(?i)agents?|items?|moment|open|for");
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private Sentence sentence() {
        List<Grouping> groups = new ArrayList<>();
        if (take("for")) {
            if (!take("each") && !take("every")) {
                throw expected("\"each\"", "each");
            }
            do {
                take("each");
                groups.add(group());
            } while (groups.size() < 2 && take("and"));
            if (word(0).is("and")) {
                throw fault(word(0), "there is a third group; give at most one of the agents and one of the items.");
            }
            take(Sort.COMMA);
        }
        Term total = take("total") ? name("the column to add up", true) : null;
        take(Sort.COMMA);
        Amounts amount = amount(groups.isEmpty() && total == null);
        take(Sort.COMMA);
        boolean orNone = take("or");
        if (orNone && !take("none")) {
            throw expected("\"none\"", "none");
        }
        take(Sort.COMMA);
        List<Criterion> tests = new ArrayList<>();
        if (take("where")) {
            do {
                tests.add(test());
            } while (take("and"));
        }
        if (word(0).sort() != Sort.END) {
            throw tests.isEmpty()
                    ? expected("\"or none\", \"where\" or the end (an amount takes no noun)", "where")
                    : expected(
                            "\"and\" with another test, or the end (quotes hold a value with a comma or a keyword)",
                            "and");
        }
        Sentence sentence = new Sentence(text, List.copyOf(groups), total, amount, orNone, List.copyOf(tests));
        if (sentence.isBan() && tests.isEmpty()) {
            throw expected("\"where\" and the pairs to forbid");
        }
        return sentence;
    }

    private Grouping group() {
        Word first = word(0);
        int position = first.from() + 1;
        if (first.is("open") && word(1).is("item")) {
            at += 2;
            return new Grouping(By.OPEN_ITEM, 0, null, position);
        }
        for (By by : List.of(By.AGENT, By.ITEM, By.MOMENT)) {
            if (first.is(by.name()) && endsName(1, true)) {
                at++;
                return new Grouping(by, 0, null, position);
            }
        }
        if (!isNumber(first)) {
            return new Grouping(By.VALUE, 0, name("\"agent\", \"item\", a span of time or a column", true), position);
        }
        at++;
        double length = Double.parseDouble(first.text().replace(',', '.'));
        Term unit = isInARow(0) ? null : name("\"hours\", \"days\" or \"in a row\"", true);
        if (length == 0) {
            throw fault(first, "the span is 0; give a greater one.");
        }
        if (isInARow(0)) {
            at += 3;
            if (length != Math.rint(length)) {
                throw fault(first, "a run cannot be " + first.text() + " long; give a whole number.");
            }
            return new Grouping(By.IN_A_ROW, length, unit, position);
        }
        return switch (unit == null ? "" : unit.text().toLowerCase(Locale.ROOT)) {
            case "minute", "minutes" -> new Grouping(By.HOURS, length / 60, null, position);
            case "hour", "hours" -> new Grouping(By.HOURS, length, null, position);
            case "day", "days" -> new Grouping(By.DAYS, length, null, position);
            case "week", "weeks" -> new Grouping(By.DAYS, 7 * length, null, position);
            default ->
                throw fault(
                        first,
                        "a span is \"N hours\", \"N days\", \"N in a row\" or \"N COLUMN in a row\"; put a column's"
                                + " name in quotes if it begins with a number.");
        };
    }

    private Amounts amount(boolean opensSentence) {
        Word first = word(0);
        if (take("at")) {
            boolean least = take("least");
            if (!least && !take("most")) {
                throw expected("\"least\" or \"most\"", "least", "most");
            }
            Term bound = bound();
            return least ? new Amounts(bound, null, false) : new Amounts(null, bound, false);
        } else if (first.is("no")
                && word(2).is("than")
                && (word(1).is("more") || word(1).is("fewer") || word(1).is("less"))) {
            boolean most = word(1).is("more");
            at += 3;
            return most ? new Amounts(null, bound(), false) : new Amounts(bound(), null, false);
        } else if (take("exactly")) {
            Term bound = bound();
            return new Amounts(bound, bound, false);
        } else if (take("none")) {
            return new Amounts(null, new Term(Whose.UNSAID, "0", false, first.from() + 1), false);
        } else if (take("all")) {
            return new Amounts(null, null, true);
        }
        int start = at;
        if (!endsName(0, false)) {
            Term least = bound();
            if (take("to")) {
                return new Amounts(least, bound(), false);
            }
        }
        at = start;
        throw expected(
                (opensSentence ? "\"for each\", or " : "") + "an amount: " + AMOUNTS,
                "for",
                "for each",
                "total",
                "at least",
                "at most",
                "exactly",
                "none");
    }

    private Term bound() {
        Word first = word(0);
        if (isNumber(first)) {
            at++;
            return new Term(Whose.UNSAID, first.text().replace(',', '.'), false, first.from() + 1);
        }
        if (first.sort() == Sort.BARE && first.text().matches("[-+.]?\\d.*") && first.whose() == Whose.UNSAID) {
            throw fault(
                    first,
                    Location.quote(first.text()) + " is no amount; give a number of 0 or more, such as 1000 or 7.5,"
                            + " or a range such as \"2 to 4\".");
        }
        return name("a number or a column", false);
    }

    private Criterion test() {
        int from = word(0).from();
        Term column = name("a column", false);
        Operator operator = switch (word(0).sort() == Sort.SIGN ? word(0).text() : "") {
            case "=", "==" -> Operator.EQUAL;
            case "!=", "<>", "≠" -> Operator.UNEQUAL;
            case "<" -> Operator.BELOW;
            case "<=", "≤" -> Operator.AT_MOST;
            case ">" -> Operator.ABOVE;
            case ">=", "≥" -> Operator.AT_LEAST;
            default -> throw expected("=, !=, <, <=, > or >= after the column " + Location.quote(column.text()));
        };
        at++;
        List<Term> values = new ArrayList<>();
        do {
            // A value may be a keyword, as in "Allergy = none".
            boolean isKeyword = word(0).sort() == Sort.BARE && endsName(0, false);
            values.add(isKeyword ? term(word(0), words.get(at++).text()) : name("a value or a column", false));
        } while (!operator.orders() && take("or"));
        if (values.size() > 1 && word(0).sort() == Sort.SIGN) {
            throw fault(word(0), "\"or\" joins values, as in \"Day = Sat or Sun\", and not whole tests.");
        }
        return new Criterion(column, operator, List.copyOf(values), text.substring(from, word(-1).to()));
    }

    /** Reads a quoted name, or the words up to the next keyword. */
    private Term name(String wanted, boolean beforeAmount) {
        Word first = word(0);
        if (endsName(0, false) || TypedText.trim(first.text()).isEmpty()) {
            throw expected(wanted);
        }
        StringBuilder name = new StringBuilder(words.get(at++).text());
        while (first.sort() == Sort.BARE
                && word(0).sort() == Sort.BARE
                && word(0).whose() == Whose.UNSAID
                && !endsName(0, beforeAmount)) {
            name.append(' ').append(words.get(at++).text());
        }
        return term(first, name.toString());
    }

    private static Term term(Word first, String name) {
        return new Term(first.whose(), name, first.sort() == Sort.QUOTED, first.from() + 1);
    }

    /** Before an amount, the word in front of "to" belongs to the range. */
    private boolean endsName(int ahead, boolean beforeAmount) {
        Word word = word(ahead);
        return (word.sort() != Sort.BARE && word.sort() != Sort.QUOTED)
                || KEYWORDS.stream().anyMatch(word::is)
                || isInARow(ahead)
                || (beforeAmount && word(ahead + 1).is("to"));
    }

    private boolean isInARow(int ahead) {
        return word(ahead).is("in")
                && word(ahead + 1).is("a")
                && word(ahead + 2).is("row");
    }

    private static boolean isNumber(Word word) {
        return word.sort() == Sort.BARE
                && word.whose() == Whose.UNSAID
                && word.text().matches(NUMBER);
    }

    private Word word(int ahead) {
        return words.get(Math.min(at + ahead, words.size() - 1));
    }

    private boolean take(String keyword) {
        boolean found = word(0).is(keyword);
        at += found ? 1 : 0;
        return found;
    }

    private void take(Sort sort) {
        at += word(0).sort() == sort ? 1 : 0;
    }

    private InvalidInputException expected(String wanted, String... keywords) {
        Word found = word(0);
        if (found.sort() == Sort.END) {
            return fault(found, "the sentence ends; add " + wanted + ".");
        }
        String near = nearest(found.text(), keywords);
        return fault(
                found,
                Location.quote(found.text()) + " stands where it needs " + wanted
                        + (near == null ? "." : "; did you mean " + Location.quote(near) + "?"));
    }

    private static @Nullable String nearest(String typed, String... keywords) {
        return typed.length() < 3
                ? null
                : Spelling.nearest(typed, List.of(keywords)).orElse(null);
    }

    private static InvalidInputException fault(Word word, String complaint) {
        return new InvalidInputException("At position " + (word.from() + 1) + ", " + complaint);
    }
}
