package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.internal.Spelling;

/** The headers by which a column of a list states a rule by itself, in the words of the {@link WordList}. */
enum RuleHeading {
    COPIES(ListSide.ITEMS, "copies capacity maximum"),
    MIN_HOLDERS(ListSide.ITEMS, "minimum"),
    MIN_ITEMS(ListSide.AGENTS, "minimum"),
    MAX_ITEMS(ListSide.AGENTS, "maximum capacity"),
    WEIGHTS(ListSide.AGENTS, "weight"),
    FORBIDDEN(ListSide.AGENTS, "forbidden conflicts"),
    PINNED(ListSide.AGENTS, "pinned"),
    CHORES(ListSide.AGENTS, "chores");

    private static final Pattern SOME_BOUND = Pattern.compile("(?:max(?:imum)? ?|(min)(?:imum)? )(\\w+)");

    private final ListSide side;

    /** The commonest headers, with spaces between, against which a slip is held. */
    private final String usual;

    RuleHeading(ListSide side, String usual) {
        this.side = side;
        this.usual = usual;
    }

    /** Returns the rule that a header surely states. */
    static Optional<RuleHeading> of(String header, ListSide side) {
        String words = Vocabulary.words(header);
        return all(side).filter(heading -> heading.fits(words)).findFirst();
    }

    /**
     * Returns the rule that a header such as "max talks" states if its column holds numbers, unless it is about a measure
     * or about another column.
     */
    static Optional<RuleHeading> guess(String header, ListSide side, List<String> otherHeaders) {
        Matcher bound = SOME_BOUND.matcher(Vocabulary.words(header));
        if (!bound.matches()
                || isAny(bound.group(2), WordKind.MEASURE)
                || otherHeaders.stream().map(Vocabulary::words).anyMatch(bound.group(2)::equals)) {
            return Optional.empty();
        }
        if (bound.group(1) == null) {
            return Optional.of(side == ListSide.ITEMS ? COPIES : MAX_ITEMS);
        }
        return side == ListSide.ITEMS ? Optional.empty() : Optional.of(MIN_ITEMS);
    }

    /** Returns the header of a rule that this one seems to mistype. */
    static Optional<String> meant(String header, ListSide side) {
        String words = Vocabulary.words(header);
        List<String> alike = all(side)
                .flatMap(heading -> Stream.of(heading.usual.split(" ")))
                .filter(usual ->
                        words.startsWith(usual.substring(0, 1)) && Math.abs(usual.length() - words.length()) <= 1)
                .filter(usual -> words.chars()
                                .filter(letter -> usual.indexOf(letter) < 0)
                                .count()
                        <= 1)
                .toList();
        return Spelling.nearest(words, alike);
    }

    RuleKey key() {
        return switch (this) {
            case COPIES -> RuleKey.COPIES;
            case MIN_HOLDERS -> RuleKey.LIMITS;
            case MIN_ITEMS -> RuleKey.MIN_ITEMS;
            case MAX_ITEMS -> RuleKey.MAX_ITEMS;
            case WEIGHTS -> RuleKey.WEIGHTS;
            case FORBIDDEN -> RuleKey.FORBIDDEN;
            case PINNED -> RuleKey.PINNED;
            case CHORES -> RuleKey.CHORES;
        };
    }

    /** Returns what the column is said to give. */
    String use() {
        return this == MIN_HOLDERS ? "minimum holders" : key().json();
    }

    /** Returns the flag that gives this rule from a column of any name. */
    Optional<ColumnRule.Recipe> flag() {
        return switch (this) {
            case COPIES -> Optional.of(ColumnRule.Recipe.CAPACITY);
            case MIN_HOLDERS -> Optional.of(ColumnRule.Recipe.MIN_HOLDERS);
            case MIN_ITEMS, MAX_ITEMS, WEIGHTS, FORBIDDEN, PINNED, CHORES -> Optional.empty();
        };
    }

    /** Returns whether the column's cells list items, and hold no number. */
    boolean listsItems() {
        return switch (this) {
            case FORBIDDEN, PINNED, CHORES -> true;
            case COPIES, MIN_HOLDERS, MIN_ITEMS, MAX_ITEMS, WEIGHTS -> false;
        };
    }

    private static Stream<RuleHeading> all(ListSide side) {
        return Stream.of(values()).filter(heading -> heading.side == side);
    }

    private boolean fits(String words) {
        String bare = Stream.of(words.split(" "))
                .filter(word -> !isAny(word, WordKind.AMOUNT_FILLER))
                .collect(Collectors.joining(" "));
        Predicate<String> holders = rest -> isAny(rest, WordKind.HOLDERS, WordKind.SEATS, WordKind.CAPACITY);
        Predicate<String> load = rest -> isAny(rest, WordKind.LOAD, WordKind.CAPACITY);
        return switch (this) {
            case COPIES -> isAny(bare, WordKind.SEATS, WordKind.CAPACITY) || bounds(WordKind.MOST, bare, holders);
            case MIN_HOLDERS -> bounds(WordKind.LEAST, bare, holders);
            case MIN_ITEMS -> bounds(WordKind.LEAST, bare, load);
            case MAX_ITEMS -> isAny(words, WordKind.CAPACITY) || bounds(WordKind.MOST, bare, load);
            case WEIGHTS -> isAny(words, WordKind.WEIGHT);
            case FORBIDDEN -> isAny(words, WordKind.CONFLICT) || words.equals("forbid");
            case PINNED -> isAny(words, WordKind.PINNED);
            case CHORES -> isAny(words, WordKind.CHORE);
        };
    }

    /** Takes the word for a bound alone, or before or after what it counts, as in "maxsize" and "effectif maximum". */
    private static boolean bounds(WordKind bound, String words, Predicate<String> counted) {
        for (String word : WordList.get().all(bound)) {
            if (words.equals(word)
                    || (words.startsWith(word)
                            && counted.test(words.substring(word.length()).strip()))
                    || (words.endsWith(" " + word)
                            && counted.test(words.substring(0, words.length() - word.length())
                                    .strip()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAny(String words, WordKind... kinds) {
        return Stream.of(kinds).anyMatch(kind -> WordList.get().has(kind, words));
    }
}
