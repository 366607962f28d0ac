package org.evenhand.instances.internal.preflib;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/**
 * The categories of a .cat file that Evenhand writes from a scale. Such a file lists every item, since a missing one
 * would be forbidden; its description then says which category holds the unranked ones.
 */
final class Categories {
    static final String LABEL = "evenhand-preflib/1";
    static final String CONFLICT = "conflict";

    /** What the categories are called where there is no scale. */
    static final Pattern TIER = Pattern.compile("Tier \\d+");

    /** The category's number, and whether it is no word of the scale. */
    static final Pattern UNRANKED =
            Pattern.compile(LABEL + "; unranked items are in category (\\d{1,9})(, past the scale)?");

    private Categories() {}

    static boolean isConflict(String name) {
        return TypedText.fold(name).matches("conflicts?( of interest)?|coi");
    }

    /** Returns whether categories can hold an instance's scale: each is one tier, and has a name that fits on a line. */
    static boolean canHoldScale(Instance instance) {
        List<String> scale = instance.scale();
        return !scale.stream().allMatch(word -> TIER.matcher(word).matches())
                && scale.stream().allMatch(word -> word.equals(TypedText.tidy(word)) && !isConflict(word))
                && IntStream.range(0, instance.agentCount())
                        .mapToObj(instance::listedGrades)
                        .allMatch(grades -> Set.copyOf(grades).size() == grades.size());
    }

    /** Returns the words of the scale, and one more if unranked items are tied past it. */
    static List<String> names(Instance instance) {
        List<String> names = new ArrayList<>(instance.scale());
        if (unranked(instance) == names.size()) {
            names.add("unranked");
        }
        return names;
    }

    static String description(Instance instance) {
        int unranked = unranked(instance);
        return unranked < 0
                ? LABEL
                : LABEL + "; unranked items are in category " + (unranked + 1)
                        + (instance.unrankedGrade().isEmpty() ? ", past the scale" : "");
    }

    /** Returns an agent's items in each category, less those that are to be left out. */
    static List<int[]> of(Instance instance, int agent, int[] leftOut) {
        int[] category = new int[instance.itemCount()];
        Arrays.fill(category, unranked(instance));
        Ranking listed = instance.listedRanking(agent);
        for (int tier = 0; tier < listed.tierCount(); tier++) {
            int position = instance.scale().indexOf(instance.listedGrades(agent).get(tier));
            for (int item : listed.tier(tier)) {
                category[item] = position;
            }
        }
        for (int item : leftOut) {
            category[item] = -1;
        }
        return IntStream.range(0, names(instance).size())
                .mapToObj(position -> IntStream.range(0, category.length)
                        .filter(item -> category[item] == position)
                        .toArray())
                .toList();
    }

    /** Returns the position of the category of unranked items, or -1 if they are forbidden. */
    private static int unranked(Instance instance) {
        List<String> scale = instance.scale();
        return instance.unranked() == Unranked.FORBIDDEN
                ? -1
                : instance.unrankedGrade().map(scale::indexOf).orElse(scale.size());
    }
}
