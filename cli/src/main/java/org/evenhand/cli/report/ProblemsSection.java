package org.evenhand.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Witness;

/** Why an allocation is not fair: the broken rules, and each envious agent's worst case. */
final class ProblemsSection {
    private static final int MOST_SHOWN = 1000;

    record Problem(String lead, String text) {}

    private ProblemsSection() {}

    static Section of(String title, Verdict verdict) {
        return new Section("problems", title, room -> html(verdict, room));
    }

    private static String html(Verdict verdict, Room room) {
        List<Problem> problems = new ArrayList<>();
        for (BrokenRule rule : room.first(verdict.brokenRules(), MOST_SHOWN)) {
            problems.add(new Problem("A rule is broken.", rule.message()));
        }
        for (Witness witness : room.first(verdict.witnesses(), MOST_SHOWN)) {
            String lead = witness.agent() + " envies " + witness.envies() + " by " + Words.items(witness.envy()) + ".";
            problems.add(new Problem(lead, witness.sentence()));
        }
        int omitted = verdict.brokenRules().size() + verdict.witnesses().size() - problems.size();
        String note = omitted == 0 ? "" : "Left out to keep this page small: " + Words.number(omitted) + " more.";
        return Templates.fill("problems", Map.of("problems", problems, "note", note));
    }
}
