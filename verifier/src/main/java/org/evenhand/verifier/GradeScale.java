package org.evenhand.verifier;

import java.util.List;
import java.util.Optional;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The words in which agents graded their tiers, best first; none where the input has no scale. */
final class GradeScale {
    /** The grades where there is no scale. */
    static final int LISTED = 1;

    static final int UNLISTED = 2;
    static final int UNANSWERED = 3;

    private final NameIndex words;
    private final @Nullable String unrankedWord;
    private final int unrankedGrade;

    GradeScale(List<String> words, @Nullable String unrankedWord) {
        this.words = new NameIndex("grade", words);
        this.unrankedWord = unrankedWord;
        if (unrankedWord != null && words.isEmpty()) {
            throw new InvalidInputException("unrankedGrade is " + Spelling.quote(unrankedWord)
                    + ", but there is no scale; add one or drop the grade.");
        }
        if (unrankedWord != null && !words.contains(unrankedWord)) {
            throw new InvalidInputException("unrankedGrade is " + notInScale(unrankedWord));
        }
        unrankedGrade = unrankedWord == null ? words.size() + 1 : words.indexOf(unrankedWord) + 1;
    }

    boolean exists() {
        return words.size() > 0;
    }

    List<String> words() {
        return words.list();
    }

    Optional<String> unrankedWord() {
        return Optional.ofNullable(unrankedWord);
    }

    /** Returns the grade of unranked items, where there is a scale. */
    int unrankedGrade() {
        return unrankedGrade;
    }

    /** Returns the grade of each tier that an agent listed, or none where there is no scale. */
    int[] grades(AgentDraft agent) {
        List<String> given = agent.grades;
        if (!exists() && !given.isEmpty()) {
            throw agent.error("has grades, but there is no scale; add one or drop the grades.");
        }
        if (exists() && given.size() != agent.listed.tierCount()) {
            throw agent.error("has " + English.count(given.size(), "grade") + " for "
                    + English.count(agent.listed.tierCount(), "tier") + "; give one word of the scale for each tier.");
        }
        int[] grades = new int[given.size()];
        for (int tier = 0; tier < grades.length; tier++) {
            grades[tier] = words.find(given.get(tier)) + 1;
            if (grades[tier] == 0) {
                throw agent.error("has the grade " + notInScale(given.get(tier)));
            }
            if (tier > 0 && grades[tier] < grades[tier - 1]) {
                throw agent.error("has the grade " + Spelling.quote(given.get(tier)) + " after the worse "
                        + Spelling.quote(given.get(tier - 1)) + "; list its tiers in the order of the scale.");
            }
        }
        return grades;
    }

    private String notInScale(String word) {
        return Spelling.quote(word) + ", which is not in the scale; use one of "
                + String.join(", ", words().stream().map(Spelling::quote).toList()) + ".";
    }
}
