package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.Ranking;

/** Forbids each agent the items to which it gave certain grades. */
public final class ForbiddenGrades {
    private static final Location FLAG = Location.of("--forbid-grade");

    private ForbiddenGrades() {}

    /** Takes words of the draft's scale, in any case. */
    public static void apply(List<String> typed, Draft draft) {
        List<String> grades = typed.stream().map(word -> onScale(word, draft)).distinct().toList();
        for (String grade : grades) {
            forbid(grade, draft);
        }
        List<String> worse = draft.scale.stream()
                .dropWhile(word -> !grades.contains(word))
                .filter(word -> !grades.contains(word))
                .toList();
        if (!worse.isEmpty()) {
            draft.warnings.add(
                    "allowed grade",
                    FLAG,
                    "Items graded " + TypedText.some(worse) + " stay allowed, though worse; repeat the flag for each.");
        }
    }

    private static String onScale(String typed, Draft draft) {
        if (draft.scale.isEmpty()) {
            throw FLAG.error(draft.origin + " has no grades such as yes, maybe and no; drop the flag, or pass"
                    + " --unranked forbidden to rule out what people did not list.");
        }
        if (draft.scale.contains(typed)) {
            return typed;
        }
        return draft.scale.stream()
                .filter(word -> TypedText.fold(word).equals(TypedText.fold(typed)))
                .findFirst()
                .orElseThrow(() -> FLAG.error(Location.quote(typed) + " is no grade of " + draft.origin + "; give one of "
                        + String.join(", ", draft.scale.stream().map(Location::quote).toList()) + "."));
    }

    private static void forbid(String grade, Draft draft) {
        String origin = FLAG + " " + (grade.contains(" ") ? Location.quote(grade) : grade);
        if (grade.equals(draft.unrankedGrade)) {
            draft.rules.add(new Clause.Switch(RuleKey.UNRANKED, true, FLAG, origin));
        }
        for (int agent = 0; agent < draft.agents.size(); agent++) {
            Draft.TierGrades grades = draft.grades.get(agent);
            List<String> words = grades == null ? List.of() : grades.words();
            Ranking ranking = draft.rankings.get(agent);
            List<String> items = new ArrayList<>();
            for (int tier = 0; tier < Math.min(words.size(), ranking.tierCount()); tier++) {
                for (int at = ranking.tierStart(tier); words.get(tier).equals(grade) && at < ranking.tierEnd(tier); at++) {
                    items.add(draft.items.name(ranking.item(at)));
                }
            }
            if (!items.isEmpty()) {
                draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, draft.agents.name(agent), items, true, FLAG, origin));
            }
        }
    }
}
