package org.evenhand.verifier.internal;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an instance's owner calls things, for the sentences about it.
 *
 * @param nouns the singular to say in place of agent, item, holder, holding or copy, and the phrase for a rule's key
 * @param titles by the item's name
 */
public record Terms(Map<String, String> nouns, Map<String, String> titles) implements Serializable {
    public static final Terms PLAIN = new Terms(Map.of(), Map.of());

    /** The nouns of a review system's export. */
    public static final Map<String, String> OF_REVIEWS =
            Map.of("agent", "reviewer", "item", "paper", "holder", "reviewer", "copy", "review", "holding", "review");

    private static final Pattern NOUN = Pattern.compile("\\{(\\w+)(\\*?)}");

    public Terms {
        nouns = Map.copyOf(nouns);
        titles = Map.copyOf(titles);
    }

    public String noun(String word) {
        String own = nouns.getOrDefault(word, "");
        return own.isEmpty() ? word : own;
    }

    /** As {@link #count}, for a sum over several items, in which one holder may count several times. */
    public String total(long count, String word) {
        return count(count, word.equals("holder") && nouns.containsKey("holding") ? "holding" : word);
    }

    /** Returns "3 reviewers" for 3 and "holder". */
    public String count(long count, String word) {
        return English.count(count, noun(word));
    }

    /** Fills in a constant, where <code>{item}</code> stands for the singular and <code>{item*}</code> for the plural. */
    public String say(String sentence) {
        return NOUN.matcher(sentence)
                .replaceAll(hole ->
                        Matcher.quoteReplacement(English.plural(hole.group(2).isEmpty() ? 1 : 2, noun(hole.group(1)))));
    }

    /** Returns whether a limit is named after its own minimum. Such a name is in the instance's hash, so it stays. */
    public static boolean isNamedByMinimum(String limit) {
        return limit.matches("at least [\\d,]+ holders?( or none)?");
    }

    /** Returns a limit's name in quotes. */
    public String limit(String name) {
        return '"'
                + (isNamedByMinimum(name)
                        ? say(name.replace("holders", "{holder*}").replace(" holder", " {holder}"))
                        : name)
                + '"';
    }

    /** Returns an item as a reader knows it, such as {@code Paper 12 ("On trees")}. */
    public String item(String name) {
        String title = titles.get(name);
        return (nouns.containsKey("item") && name.matches("\\d+")
                        ? noun("item").substring(0, 1).toUpperCase(Locale.ROOT)
                                + noun("item").substring(1) + " "
                        : "")
                + name
                + (title == null || title.equals(name) ? "" : " (" + Spelling.quote(title) + ")");
    }
}
