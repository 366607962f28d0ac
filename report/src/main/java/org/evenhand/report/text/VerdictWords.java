package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evenhand.report.answer.TradeFinding;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.English;

/** A verdict and the test of efficiency, as sentences. */
public final class VerdictWords {
    /** What stands in for "Fair" where it could not be otherwise. */
    public static final String MOOT =
            "Nobody can hold more than one item, so every allocation within the rules is SD-EF1.";

    private VerdictWords() {}

    /** Returns {@link #MOOT} where envy is, or else "Fair (SD-EF1): nobody envies another by more than 1 item." or the like. */
    public static String headline(Verdict verdict, boolean envyIsMoot) {
        if (verdict.fair()) {
            return envyIsMoot
                    ? MOOT
                    : "Fair (" + verdict.fairness() + "): nobody envies another"
                            + (verdict.envy() == 0
                                    ? "."
                                    : " by more than " + English.count(verdict.envy(), "item") + ".");
        }
        int broken = verdict.brokenRules().size();
        int envious = verdict.witnesses().size();
        String rules = English.count(broken, "rule") + English.agree(broken, " is", " are") + " broken";
        String envy = English.count(envious, "agent") + English.agree(envious, " has", " have") + " more envy than "
                + verdict.fairness() + " allows";
        List<String> causes = new ArrayList<>(broken == 0 ? List.of() : List.of(rules));
        if (envious > 0) {
            causes.add(envy);
        }
        if (!verdict.claims().isEmpty()) {
            causes.add(PriorityWords.passedOver(verdict.claims().size(), "agent"));
        }
        return "Not fair: " + String.join(", and ", causes) + ".";
    }

    /** Returns "south envies north by 2 items." */
    public static String envy(Witness witness) {
        return witness.agent() + " envies " + witness.envies() + " by " + English.count(witness.envy(), "item") + ".";
    }

    /** Returns that no trade would help, or else the words that introduce its steps. */
    public static String trade(TradeFinding trade) {
        if (!trade.found()) {
            return "No " + (trade.complete() ? "" : "simple ") + "trade would make some better off and nobody worse.";
        }
        return "This trade would make some better off and nobody worse"
                + (trade.fairAfterwards() ? ", and the result is fair:" : ", though the result is not fair:");
    }

    /** Returns that envy is blind to sizes, if a limit has them. */
    public static Optional<String> sizes(Instance instance) {
        Set<String> names = new LinkedHashSet<>();
        for (Limit limit : instance.limits()) {
            if (!limit.sizes().isEmpty()) {
                names.add("\"" + limit.name() + "\"");
            }
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Envy counts items, not their sizes; only the " + English.plural(names.size(), "limit")
                        + " " + English.list(List.copyOf(names), 3)
                        + English.agree(names.size(), " counts those.", " count those."));
    }
}
