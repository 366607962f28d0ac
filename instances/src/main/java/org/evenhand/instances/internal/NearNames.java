package org.evenhand.instances.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.verifier.internal.English;

/** Tells whether two spellings may be one name: "Dubois, Chloe" and "Chloé Dubois", or "Ben Carter" and "Benjamin Carter". */
public final class NearNames {
    /** Beyond this many pairs, only names with the same words are found, which takes linear time. */
    private static final int MAX_PAIRS = 250_000;

    private static final int MIN_SLIP = 5;
    private static final Pattern MARKS = Pattern.compile("\\p{M}|['’]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}+#]+");

    private NearNames() {}

    /** Returns a name's words without accents and signs, in alphabetical order. */
    public static List<String> words(String name) {
        String plain = MARKS.matcher(Normalizer.normalize(TypedText.fold(name), Normalizer.Form.NFD))
                .replaceAll("");
        List<String> words =
                WORD.matcher(plain).results().map(MatchResult::group).toList();
        // In "Mon 9-10" and "Mon 10-9" the order is the name.
        return words.stream().anyMatch(NearNames::hasDigit)
                ? words
                : words.stream().sorted().toList();
    }

    public static boolean areNear(String one, String other) {
        return areNear(words(one), words(other));
    }

    private static boolean areNear(List<String> one, List<String> other) {
        List<String> onlyOne =
                one.stream().filter(word -> !other.contains(word)).toList();
        List<String> onlyOther =
                other.stream().filter(word -> !one.contains(word)).toList();
        int shared = one.size() - onlyOne.size();
        if (String.join("", one).equals(String.join("", other))) {
            return !one.isEmpty();
        }
        if (onlyOne.size() > 1
                || onlyOther.size() > 1
                || Stream.concat(onlyOne.stream(), onlyOther.stream()).anyMatch(NearNames::hasDigit)) {
            return false;
        }
        if (onlyOne.isEmpty() || onlyOther.isEmpty()) {
            return shared > 1 && onlyOne.size() + onlyOther.size() == 1;
        }
        String a = onlyOne.get(0);
        String b = onlyOther.get(0);
        int prefix = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        boolean shortened = prefix == Math.min(a.length(), b.length()) || prefix >= MIN_SLIP;
        return (shared > 0 && shortened)
                || (Math.max(a.length(), b.length()) >= (shared > 0 ? MIN_SLIP - 1 : MIN_SLIP) && isOneSlip(a, b));
    }

    private static boolean hasDigit(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }

    /** Returns whether one letter is added, dropped or changed, or two are exchanged. */
    public static boolean isOneSlip(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        String typed = one.substring(start, one.length() - end);
        String meant = other.substring(start, other.length() - end);
        boolean exchanged = typed.length() == 2
                && new StringBuilder(typed).reverse().toString().equals(meant);
        return (exchanged || (typed.length() < 2 && meant.length() < 2)) && !hasDigit(typed + meant);
    }

    /** Returns, for each name that has one, the only candidate that is near it. */
    public static Map<String, String> pairs(List<String> names, List<String> candidates) {
        Map<List<String>, List<String>> byWords = new LinkedHashMap<>();
        for (String candidate : names.isEmpty() ? List.<String>of() : candidates) {
            byWords.computeIfAbsent(words(candidate), unused -> new ArrayList<>())
                    .add(candidate);
        }
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String name : candidates.isEmpty() ? List.<String>of() : names) {
            List<String> words = words(name);
            List<String> near = words.isEmpty() ? List.of() : byWords.getOrDefault(words, List.of());
            if (near.isEmpty() && (long) names.size() * candidates.size() <= MAX_PAIRS) {
                near = byWords.entrySet().stream()
                        .filter(other -> areNear(words, other.getKey()))
                        .flatMap(other -> other.getValue().stream())
                        .toList();
            }
            if (near.size() == 1) {
                pairs.put(name, near.get(0));
            }
        }
        return pairs;
    }

    /** Returns the first few pairs for a sentence, with a verb such as "is" between the two of each. */
    public static String listed(Map<String, String> pairs, String verb) {
        return English.list(
                pairs.entrySet().stream()
                        .map(pair -> Location.quote(pair.getKey()) + " " + verb + " " + Location.quote(pair.getValue()))
                        .toList(),
                TypedText.MAX_LISTED);
    }
}
