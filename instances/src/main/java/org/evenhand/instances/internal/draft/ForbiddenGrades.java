package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Forbids each agent the items to which it gave certain grades. */
public final class ForbiddenGrades {
    private static final Location FLAG = Location.of(Control.of("forbidGrade"));

    private ForbiddenGrades() {}

    /**
     * Takes words of the draft's scale, in any case, or other words for the same answers.
     *
     * @param level gives the same number above 0 to all words for one answer, and 0 to any other word
     */
    public static void apply(List<String> typed, ToIntFunction<String> level, Draft draft) {
        List<String> grades = typed.stream()
                .flatMap(word -> onScale(word, level, draft).stream())
                .distinct()
                .toList();
        draft.gradesForbidden = true;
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
                    Message.of(
                            "Items graded {} stay allowed, though worse; repeat {} for each.",
                            TypedText.some(worse),
                            Control.of("forbidGrade")));
        }
    }

    private static Optional<String> onScale(String typed, ToIntFunction<String> level, Draft draft) {
        if (draft.scale.isEmpty()) {
            throw FLAG.error(
                    "{} has no grades such as yes, maybe and no; drop this setting, or pass {} to rule out what people did not list.",
                    draft.origin,
                    Control.of("unranked", "forbidden"));
        }
        int wanted = level.applyAsInt(typed);
        Optional<String> grade = find(typed::equals, draft)
                .or(() -> find(word -> TypedText.fold(word).equals(TypedText.fold(typed)), draft))
                .or(() -> find(word -> wanted > 0 && level.applyAsInt(word) == wanted, draft));
        if (grade.isEmpty()) {
            String words =
                    String.join(", ", draft.scale.stream().map(Location::quote).toList());
            // A table's scale holds only the answers that somebody gave.
            if (wanted == 0
                    || find(word -> level.applyAsInt(word) == 0 && !word.equals(draft.unrankedGrade), draft)
                            .isPresent()) {
                throw FLAG.error(
                        Location.quote(typed) + " is no grade of " + draft.origin + "; give one of " + words + ".");
            }
            draft.warnings.add(
                    "idle flag", FLAG, "Nobody answered " + Location.quote(typed) + "; the grades are " + words + ".");
        }
        return grade;
    }

    private static Optional<String> find(Predicate<String> wanted, Draft draft) {
        return draft.scale.stream().filter(wanted).findFirst();
    }

    private static void forbid(String grade, Draft draft) {
        Message origin = Message.just(Control.of("forbidGrade", grade));
        if (grade.equals(draft.unrankedGrade)) {
            draft.rules.add(new Clause.Switch(RuleKey.UNRANKED, true, FLAG, origin));
        }
        for (int agent = 0; agent < draft.agents.size(); agent++) {
            Draft.TierGrades grades = draft.grades.get(agent);
            List<String> words = grades == null ? List.of() : grades.words();
            Ranking ranking = draft.rankings.get(agent);
            List<String> items = new ArrayList<>();
            for (int tier = 0; tier < Math.min(words.size(), ranking.tierCount()); tier++) {
                for (int at = ranking.tierStart(tier);
                        words.get(tier).equals(grade) && at < ranking.tierEnd(tier);
                        at++) {
                    items.add(draft.items.name(ranking.item(at)));
                }
            }
            if (!items.isEmpty()) {
                draft.rules.add(
                        new Clause.Items(RuleKey.FORBIDDEN, draft.agents.name(agent), items, true, FLAG, origin));
            }
        }
    }
}
