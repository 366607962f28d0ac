package org.evenhand.cli.text;

import java.util.List;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.report.answer.TradeFinding;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Witness;
import org.evenhand.verifier.internal.English;

/** A verdict and its causes. The conclusion follows the bundles, so that it stays on the screen. */
public final class VerdictText {
    static final int MAX_CAUSES = 10;

    /** The user has the allocation already, so a long one is not repeated. */
    private static final int MAX_AGENTS_SHOWN = 50;

    private VerdictText() {}

    public static void print(Terminal terminal, Allocation allocation, Verdict verdict) {
        if (allocation.instance().agentCount() <= MAX_AGENTS_SHOWN) {
            BundleText.table(terminal, allocation);
        }
        terminal.say(headline(verdict));
        List<BrokenRule> broken = verdict.brokenRules();
        for (BrokenRule rule : broken.subList(0, Math.min(broken.size(), MAX_CAUSES))) {
            terminal.say("  " + rule.message());
        }
        more(terminal, broken.size(), "more broken rule");
        List<Witness> witnesses = verdict.witnesses();
        for (Witness witness : witnesses.subList(0, Math.min(witnesses.size(), MAX_CAUSES))) {
            terminal.say("  " + witness.agent() + " envies " + witness.envies() + " by "
                    + English.count(witness.envy(), "item") + ". " + witness.sentence());
        }
        more(terminal, witnesses.size(), "more envious agent");
        if (!witnesses.isEmpty()) {
            String worst = witnesses.get(0).agent();
            if (allocation.size(allocation.instance().agentNumber(worst)) == 0) {
                terminal.say(worst + " holds nothing. If they have dropped out, name them with --without.");
            }
        }
        terminal.say(BundleText.firstChoices(allocation) + " The rank sum is " + verdict.rankSum() + ".");
    }

    /** Returns a sentence such as "Fair (SD-EF1): nobody envies another by more than 1 item." */
    static String headline(Verdict verdict) {
        if (verdict.fair()) {
            return "Fair (" + verdict.fairness() + "): nobody envies another"
                    + (verdict.envy() == 0 ? "." : " by more than " + English.count(verdict.envy(), "item") + ".");
        }
        int broken = verdict.brokenRules().size();
        int envious = verdict.witnesses().size();
        String rules = English.count(broken, "rule") + (broken == 1 ? " is" : " are") + " broken";
        String envy = English.count(envious, "agent") + (envious == 1 ? " has" : " have") + " more envy than "
                + verdict.fairness() + " allows";
        return "Not fair: " + (broken == 0 ? envy : envious == 0 ? rules : rules + ", and " + envy) + ".";
    }

    public static void trade(Terminal terminal, TradeFinding trade) {
        if (!trade.found()) {
            terminal.say("No " + (trade.complete() ? "" : "simple ") + "trade would make some better off and nobody worse.");
            return;
        }
        terminal.say("This trade would make some better off and nobody worse"
                + (trade.fairAfterwards() ? ", and the result is fair:" : ", though the result is not fair:"));
        trade.exchanges().stream().limit(MAX_CAUSES).forEach(exchange -> terminal.say("  " + exchange.text() + "."));
        more(terminal, trade.exchanges().size(), "more step");
    }

    static void more(Terminal terminal, int total, String noun) {
        if (total > MAX_CAUSES) {
            terminal.say("  ... and " + English.count(total - MAX_CAUSES, noun) + "; --json lists them all.");
        }
    }
}
