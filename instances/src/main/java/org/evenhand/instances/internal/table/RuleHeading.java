package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.internal.Spelling;

/** The headers by which a column of a list states a rule by itself, in the words of the {@link WordList}. */
final class RuleHeading {

    static final RuleHeading COPIES = new RuleHeading(
            RuleKey.COPIES,
            ListSide.ITEMS,
            "copies capacity maximum",
            words -> isAny(bare(words), WordKind.SEATS, WordKind.CAPACITY)
                    || bounds(WordKind.MOST, bare(words), RuleHeading::isHolders));
    static final RuleHeading MIN_HOLDERS = new RuleHeading(
            RuleKey.LIMITS,
            ListSide.ITEMS,
            "minimum",
            words -> bounds(WordKind.LEAST, bare(words), RuleHeading::isHolders));
    static final RuleHeading MIN_ITEMS = new RuleHeading(
            RuleKey.MIN_ITEMS,
            ListSide.AGENTS,
            "minimum",
            words -> bounds(WordKind.LEAST, bare(words), RuleHeading::isLoad));
    static final RuleHeading MAX_ITEMS = new RuleHeading(
            RuleKey.MAX_ITEMS,
            ListSide.AGENTS,
            "maximum capacity",
            words -> isAny(words, WordKind.CAPACITY) || bounds(WordKind.MOST, bare(words), RuleHeading::isLoad));

    private static final List<RuleHeading> ALL = new ArrayList<>(List.of(COPIES, MIN_HOLDERS, MIN_ITEMS, MAX_ITEMS));

    static {
        for (NumberColumn column : NumberColumn.values()) {
            if (column != NumberColumn.COPY_NUMBERS
                    && ALL.stream().noneMatch(heading -> heading.key == RuleKey.of(column))) {
                ListSide side = column.ofAgents() ? ListSide.AGENTS : ListSide.ITEMS;
                ALL.add(new RuleHeading(
                        RuleKey.of(column),
                        side,
                        // A list may well have a column like "length" that was never meant as a rule.
                        column == NumberColumn.LENGTHS ? "" : WordList.label(column),
                        words -> WordList.get().all(column).contains(words)));
            }
        }
        ALL.add(new RuleHeading(
                RuleKey.FORBIDDEN,
                ListSide.AGENTS,
                "forbidden conflicts",
                words -> isAny(words, WordKind.CONFLICT) || words.equals("forbid")));
        ALL.add(new RuleHeading(RuleKey.PINNED, ListSide.AGENTS, "pinned", words -> isAny(words, WordKind.PINNED)));
        ALL.add(new RuleHeading(RuleKey.CHORES, ListSide.AGENTS, "chores", words -> isAny(words, WordKind.CHORE)));
    }

    private static final Pattern SOME_BOUND = Pattern.compile("(?:max(?:imum)? ?|(min)(?:imum)? )(\\w+)");

    private final RuleKey key;
    private final ListSide side;
    private final Predicate<String> fits;

    /** The commonest headers, with spaces between, against which a slip is held. */
    private final String usual;

    private RuleHeading(RuleKey key, ListSide side, String usual, Predicate<String> fits) {
        this.key = key;
        this.fits = fits;
        this.side = side;
        this.usual = usual;
    }

    /** Returns the rule that a header surely states. */
    static Optional<RuleHeading> of(String header, ListSide side) {
        String words = Vocabulary.words(header);
        return all(side).filter(heading -> heading.fits.test(words)).findFirst();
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
                .flatMap(heading -> Stream.of(heading.usual.split(" ")).filter(heading.fits))
                .filter(usual ->
                        words.startsWith(usual.substring(0, 1)) && Math.abs(usual.length() - words.length()) <= 1)
                .filter(usual -> words.chars()
                                .filter(letter -> usual.indexOf(letter) < 0)
                                .count()
                        <= 1)
                .toList();
        return Spelling.nearest(words, alike);
    }

    /** Returns whether a header over numbers says how many, as "slots", "max shifts" and "number of places" do. */
    static boolean counts(String header) {
        String words = Vocabulary.words(header);
        List<String> parts = List.of(words.split(" ", -1));
        boolean counted =
                parts.stream().anyMatch(word -> isAny(word, WordKind.LOAD, WordKind.SEATS, WordKind.CAPACITY));
        return isAny(bare(words), WordKind.LOAD, WordKind.SEATS, WordKind.CAPACITY)
                || (parts.size() == 1 && words.length() > 3 && isAny(words, WordKind.MOST, WordKind.LEAST))
                || (counted
                        && parts.stream().anyMatch(word -> isAny(word, WordKind.MOST, WordKind.LEAST, WordKind.WANTED)))
                || WordList.get().all(WordKind.COUNT_OF).stream().anyMatch(start -> words.startsWith(start + " "))
                || (COPIES.fits.test(words) && parts.size() > 1);
    }

    RuleKey key() {
        return key;
    }

    /** Returns what the column is said to give. */
    String use() {
        return this == MIN_HOLDERS ? "minimum holders" : key().json();
    }

    /** Returns the flag that gives this rule from a column of any name. */
    Optional<Recipe> flag() {
        return Optional.ofNullable(this == COPIES ? Recipe.CAPACITY : this == MIN_HOLDERS ? Recipe.MIN_HOLDERS : null);
    }

    /** Returns whether the column's cells list items, and hold no number. */
    boolean listsItems() {
        return key.kind() != RuleKey.KeyKind.AMOUNT && this != MIN_HOLDERS;
    }

    private static Stream<RuleHeading> all(ListSide side) {
        return ALL.stream().filter(heading -> heading.side == side);
    }

    private static String bare(String words) {
        return Stream.of(words.split(" "))
                .filter(word -> !isAny(word, WordKind.AMOUNT_FILLER))
                .collect(Collectors.joining(" "));
    }

    private static boolean isHolders(String words) {
        return isAny(words, WordKind.HOLDERS, WordKind.SEATS, WordKind.CAPACITY);
    }

    private static boolean isLoad(String words) {
        return isAny(words, WordKind.LOAD, WordKind.CAPACITY);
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
