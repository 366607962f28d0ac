package org.evenhand.report.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.text.Promise;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.English;

/** An explanation as a message to its agent. A paragraph is one line, so that it wraps wherever it is pasted. */
final class ExplanationText {

    private static final int MOST_NAMES = 8;

    private final Explanation explanation;
    private final Instance instance;
    private final int maxEnvy;
    private final List<String> lines = new ArrayList<>();

    private ExplanationText(Explanation explanation) {
        this.explanation = explanation;
        this.instance = explanation.instance();
        this.maxEnvy = explanation.fairness().maxEnvy();
    }

    static List<String> lines(Explanation explanation) {
        ExplanationText text = new ExplanationText(explanation);
        text.bundle();
        text.missed();
        text.rules();
        text.lines.addAll(explanation.priority().lines());
        if (!text.instance.hasWishes() && explanation.fair()) {
            text.paragraph("Nobody was asked for wishes. Your part keeps the rules, and the loads are fair.");
            return text.lines;
        } else if (explanation.moot() && explanation.brokenCount() == 0) {
            if (!text.instance.priorities().exist()) {
                text.single();
            }
        } else {
            text.envy();
            text.promise();
        }
        text.paragraph("This uses your ranking " + (text.instance.priorities().exist() ? "and the priorities" : "alone")
                + ", and says nothing of anyone else's"
                + (text.instance.priorities().exist() ? " ranking." : "."));
        return text.lines;
    }

    private void bundle() {
        List<Holding> bundle = explanation.bundle();
        String size = bundle.isEmpty() ? "no items." : Prose.items(bundle.size()) + ":";
        lines.add("For " + explanation.agent() + ": you have " + size);
        Set<Integer> listed = instance.scale().isEmpty() ? Set.of() : explanation.listedHoldings();
        for (Holding held : bundle) {
            String chore = held.chore() && !instance.allChores() ? ", a chore" : "";
            lines.add("- " + held.name() + " (" + place(held, listed.contains(held.item())) + chore
                    + (held.pinned() ? ", fixed in advance" : "") + ")");
        }
    }

    private String place(Holding held, boolean listed) {
        String label = held.placing().label();
        return switch (held.placing().kind()) {
            case GRADE -> (listed ? "you said \"" : "you left it blank, which counts as \"") + label + "\"";
            case CHOICE -> "your " + label;
            case UNLISTED -> "not on your list";
            case UNANSWERED -> instance.hasWishes() ? "you listed nothing" : label;
            case FORBIDDEN -> "forbidden to you";
        };
    }

    private void missed() {
        List<Explanation.Missed> missed = explanation.missed();
        if (missed.isEmpty() || !instance.hasWishes()) {
            return;
        }
        Placing placing = missed.get(0).placing();
        String what = placing.kind() == Placing.Basis.GRADE
                ? English.agree(missed.size(), "the item", "any of the items") + " that you put highest, at \""
                        + placing.label() + "\""
                : English.agree(missed.size(), "your first choice", "any of your first choices");
        List<String> names = missed.stream().map(Explanation.Missed::name).toList();
        String why = "";
        if (missed.stream().allMatch(each -> each.occupancy().closed())) {
            why = English.agree(missed.size(), " It is", " They are") + " closed.";
        } else if (missed.stream()
                .allMatch(
                        each -> each.occupancy().free() == 0 && each.occupancy().copies() > 1)) {
            why = English.agree(missed.size(), " It is", " They are") + " full.";
        }
        lines.add("You did not get " + what + " (" + English.list(names, MOST_NAMES) + ")." + why);
    }

    private void rules() {
        int broken = explanation.brokenCount();
        if (broken > 0) {
            paragraph("This allocation is not fair to you, because it breaks the rules:");
            explanation.brokenRules().stream().limit(Explanations.MOST_RULES).forEach(rule -> lines.add("- " + rule));
            if (broken > Explanations.MOST_RULES) {
                lines.add("- And " + English.number(broken - Explanations.MOST_RULES) + " more.");
            }
        }
    }

    /** Where the standard could not have failed, to announce that it holds would be empty comfort. */
    private void single() {
        int ahead = explanation.enviedBeyond(0);
        paragraph(
                "By your own ranking, " + (ahead == 0 ? "nobody is" : participants(ahead)) + " better placed than you."
                        + " Nobody can hold more than one item, so every allocation within the rules meets the standard, "
                        + explanation.fairness() + ".");
    }

    private void envy() {
        int over = explanation.enviedBeyond(maxEnvy);
        String finding = over > 0
                ? participants(over) + " ahead of you" + Prose.beyond(maxEnvy)
                : "nobody is ahead of you" + Prose.beyond(explanation.envy());
        String verdict = over > 0 ? "This allocation is not fair to you. " : "This allocation is fair to you. ";
        paragraph((explanation.brokenCount() == 0
                                && explanation.priority().claim().isEmpty()
                        ? verdict
                        : "") + "By your own ranking, " + finding + ".");
        explanation.envied().stream()
                .limit(Explanations.MOST_ENVIED)
                .forEach(entry -> lines.add("- " + sentence(entry)));
        int rest = explanation.enviedBeyond(0) - Explanations.MOST_ENVIED;
        if (rest > 0 && !explanation.envied().isEmpty()) {
            int most = explanation.byEnvy().descendingKeySet().stream()
                    .filter(amount -> explanation.enviedBeyond(amount - 1) > Explanations.MOST_ENVIED)
                    .findFirst()
                    .orElseThrow();
            lines.add("- " + English.number(rest) + English.agree(rest, " more is", " more are") + " ahead by at most "
                    + Prose.items(most) + ".");
        }
    }

    private static String participants(int count) {
        return English.agree(count, "one participant is", English.number(count) + " participants are");
    }

    private String sentence(Explanation.Envied envied) {
        Witness witness = envied.witness();
        StringBuilder text = new StringBuilder(witness.envies());
        if (envied.weight() != instance.weight(explanation.number())) {
            text.append(" (weight " + envied.weight() + ")");
        }
        text.append(" is ahead by " + Prose.items(witness.envy()) + ".");
        List<String> cures = new ArrayList<>();
        witness.goods().ifPresent(gap -> {
            if (gap.size() == 1 && gap.own() == 0) {
                boolean chosen = instance.scale().isEmpty()
                        && instance.listedRanking(explanation.number()).size() > 0
                        && instance.grade(explanation.number(), 1) == 1;
                text.append(chosen ? " They have your first choice." : " They have the item that is best for you.");
            } else {
                boolean all = gap.rank() == instance.rankCount(explanation.number());
                text.append(all ? " Of all the items open to you" : " Of your top " + English.number(gap.size()));
                text.append(", they have " + gap.other());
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
        int agent = explanation.number();
        List<String> sentences = new ArrayList<>(List.of(Promise.toYou(instance, agent, explanation.fairness())));
        if (!instance.hasEqualWeights()) {
            sentences.add("Bundles are compared in proportion to weight, and yours is " + instance.weight(agent) + ".");
        }
        sentences.addAll(Promise.conditions(instance, new int[] {agent}));
        if (explanation.sized()) {
            sentences.add("Bundles are compared by their items, not by the items' sizes.");
        }
        paragraph(String.join(" ", sentences));
    }

    private void paragraph(String text) {
        lines.add("");
        lines.add(text);
    }
}
