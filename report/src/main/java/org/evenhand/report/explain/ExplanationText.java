package org.evenhand.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.text.Promise;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.English;

/** An explanation as a message to its agent. A paragraph is one line, so that it wraps wherever it is pasted. */
final class ExplanationText {
    private static final int MOST_ENVIED = 5;
    private static final int MOST_RULES = 10;
    private static final int MOST_NAMES = 8;

    private final Explanation explanation;
    private final int maxEnvy;
    private final List<String> lines = new ArrayList<>();

    private ExplanationText(Explanation explanation) {
        this.explanation = explanation;
        this.maxEnvy = explanation.fairness().maxEnvy();
    }

    static List<String> lines(Explanation explanation) {
        ExplanationText text = new ExplanationText(explanation);
        text.bundle();
        text.firstChoice();
        text.rules();
        text.envy();
        text.promise();
        return text.lines;
    }

    private void bundle() {
        List<Holding> bundle = explanation.bundle();
        String size = bundle.isEmpty() ? "no items." : Prose.items(bundle.size()) + ":";
        lines.add("For " + explanation.agent() + ": you have " + size);
        for (Holding held : bundle) {
            String place = held.forbidden()
                    ? "forbidden to you"
                    : held.listed() ? "your " + held.place() + " choice" : "you did not rank it";
            String chore = held.chore() && !explanation.alone().allChores() ? ", a chore" : "";
            lines.add("- " + held.name() + " (" + place + chore + (held.pinned() ? ", fixed in advance" : "") + ")");
        }
    }

    private void firstChoice() {
        Instance alone = explanation.alone();
        Ranking listed = alone.listedRanking(0);
        if (listed.size() == 0 || explanation.bundle().stream().anyMatch(Holding::firstChoice)) {
            return;
        }
        List<String> firsts = Arrays.stream(listed.tier(0))
                .filter(item -> !alone.isForbidden(0, item) && !alone.isChore(0, item))
                .mapToObj(alone::itemName)
                .sorted()
                .toList();
        if (!firsts.isEmpty()) {
            String what = firsts.size() == 1 ? "your first choice" : "any of your first choices";
            lines.add("You did not get " + what + " (" + English.list(firsts, MOST_NAMES) + ").");
        }
    }

    private void rules() {
        int broken = explanation.brokenRules().size();
        if (broken > 0) {
            paragraph("This allocation is not fair to you, because it breaks the rules:");
            explanation.brokenRules().stream().limit(MOST_RULES).forEach(rule -> lines.add("- " + rule.message()));
            if (broken > MOST_RULES) {
                lines.add("- And " + English.number(broken - MOST_RULES) + " more.");
            }
        }
    }

    private void envy() {
        List<Explanation.Envied> envied = explanation.envied();
        long over = envied.stream()
                .filter(entry -> entry.witness().envy() > maxEnvy)
                .count();
        String finding;
        if (over > 0) {
            finding = (over == 1 ? "one participant is" : English.number(over) + " participants are") + " ahead of you"
                    + Prose.beyond(maxEnvy);
        } else {
            finding = "nobody is ahead of you" + Prose.beyond(explanation.envy());
        }
        String verdict = over > 0 ? "This allocation is not fair to you. " : "This allocation is fair to you. ";
        paragraph((explanation.brokenRules().isEmpty() ? verdict : "") + "By your own ranking, " + finding + ".");
        envied.stream().limit(MOST_ENVIED).forEach(entry -> lines.add("- " + sentence(entry)));
        if (envied.size() > MOST_ENVIED) {
            int rest = envied.size() - MOST_ENVIED;
            lines.add("- " + English.number(rest) + (rest == 1 ? " more is" : " more are") + " ahead by at most "
                    + Prose.items(envied.get(MOST_ENVIED).witness().envy()) + ".");
        }
    }

    private String sentence(Explanation.Envied envied) {
        Witness witness = envied.witness();
        StringBuilder text = new StringBuilder(witness.envies());
        if (envied.weight() != explanation.alone().weight(0)) {
            text.append(" (weight " + envied.weight() + ")");
        }
        text.append(" is ahead by " + Prose.items(witness.envy()) + ".");
        List<String> cures = new ArrayList<>();
        witness.goods().ifPresent(gap -> {
            if (gap.size() == 1 && gap.own() == 0) {
                text.append(" They have your first choice.");
            } else {
                text.append(" Of your top " + gap.size() + ", they have " + gap.other());
                text.append(" and you have " + Prose.amount(gap.own()) + ".");
            }
            cures.add(English.list(envied.goods(), MOST_NAMES) + " in their bundle");
        });
        witness.chores().ifPresent(gap -> {
            if (gap.size() == 1 && gap.other() == 0) {
                text.append(" You have your worst chore, and they do not.");
            } else {
                text.append(" Of your " + (gap.size() == 1 ? "worst chore" : gap.size() + " worst chores"));
                text.append(", you have " + gap.own() + " and they have " + Prose.amount(gap.other()) + ".");
            }
            cures.add(English.list(envied.chores(), MOST_NAMES) + " in your bundle");
        });
        return text + " Without " + String.join(", and ", cures) + ", they would not be ahead.";
    }

    private void promise() {
        Instance alone = explanation.alone();
        List<String> sentences = new ArrayList<>(List.of(Promise.toYou(alone, explanation.fairness())));
        if (explanation.weighted()) {
            sentences.add("Bundles are compared in proportion to weight, and yours is " + alone.weight(0) + ".");
        }
        sentences.addAll(Promise.conditions(alone));
        paragraph(String.join(" ", sentences));
        paragraph("This uses your ranking alone, and says nothing of anyone else's.");
    }

    private void paragraph(String text) {
        lines.add("");
        lines.add(text);
    }
}
