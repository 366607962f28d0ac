package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Claim;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.English;

/** Why an allocation is not fair: the broken rules, those passed over, and each envious agent's worst case. */
final class ProblemsSection {
    private static final int MOST_SHOWN = 1000;

    record Complaint(String lead, String text) {}

    private ProblemsSection() {}

    static Section of(String title, Verdict verdict) {
        return new Section("problems", title, room -> html(verdict, room));
    }

    private static String html(Verdict verdict, Room room) {
        List<Complaint> problems = new ArrayList<>();
        for (BrokenRule rule : room.first(verdict.brokenRules(), MOST_SHOWN)) {
            problems.add(new Complaint("A rule is broken.", rule.message()));
        }
        for (Witness witness : room.first(verdict.witnesses(), MOST_SHOWN)) {
            String lead = witness.agent() + " envies " + witness.envies() + " by " + Prose.items(witness.envy()) + ".";
            problems.add(new Complaint(lead, witness.sentence()));
        }
        for (Claim claim : room.first(verdict.claims(), MOST_SHOWN)) {
            problems.add(new Complaint(claim.agent() + " is passed over.", claim.sentence()));
        }
        int omitted = verdict.claims().size()
                + verdict.brokenRules().size()
                + verdict.witnesses().size()
                - problems.size();
        String note = omitted == 0 ? "" : "Left out to keep this page small: " + English.number(omitted) + " more.";
        return Templates.fill("problems", Map.of("problems", problems, "note", note));
    }
}
