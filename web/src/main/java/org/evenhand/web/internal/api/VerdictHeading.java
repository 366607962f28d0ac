package org.evenhand.web.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.text.PriorityWords;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.internal.English;

/**
 * A heading for someone who has never heard of SD-EF1.
 *
 * @param lead the outcome in a few words
 * @param headline one sentence on what that means
 */
record VerdictHeading(String lead, String headline) {
    static VerdictHeading of(Verdict verdict, boolean envyIsMoot, Distribution distribution) {
        String kept = distribution.instance().priorities().exist() ? " " + PriorityWords.KEPT : "";
        if (verdict.fair() && envyIsMoot) {
            return new VerdictHeading(kept.isEmpty() ? "Within the rules." : "Fair.", placed(distribution) + kept);
        } else if (verdict.fair()) {
            String limit = verdict.envy() == 0 ? "." : " by more than " + English.count(verdict.envy(), "item") + ".";
            return new VerdictHeading("Fair.", "Nobody envies another" + limit + kept);
        }
        int broken = verdict.brokenRules().size();
        int envious = verdict.witnesses().size();
        String rules = English.count(broken, "rule") + English.agree(broken, " is", " are") + " broken";
        String envy =
                English.number(envious) + English.agree(envious, " person has", " people have") + " too much envy";
        int passed = verdict.claims().size();
        List<String> causes = new ArrayList<>(envious == 0 ? List.of() : List.of(envy));
        if (passed > 0) {
            causes.add(English.number(passed) + English.agree(passed, " person is", " people are") + " passed over");
        }
        String lead = causes.isEmpty() ? "Against the rules." : "Not fair.";
        if (broken > 0) {
            causes.add(rules);
        }
        return new VerdictHeading(lead, String.join(", and ", causes) + ".");
    }

    /** Where nobody can hold two items, envy tells no allocations apart, and the places do. */
    private static String placed(Distribution distribution) {
        int everyone = distribution.instance().agentCount();
        int holders = distribution.allocation().handedOut();
        String who = holders == everyone
                ? "Everyone has"
                : English.number(holders) + " of " + English.number(everyone) + English.agree(holders, " has", " have");
        List<String> scale = distribution.instance().scale();
        int best = distribution.withTheBest();
        return who
                + (distribution.instance().hasChores() ? " an item, and " : " a place, and ")
                + English.number(best)
                + (scale.isEmpty() ? " got their first choice." : " got a “" + scale.get(0) + "”.");
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStringField("lead", lead);
        json.writeStringField("headline", headline);
    }
}
