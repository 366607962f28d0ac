package org.evenhand.cli.text;

import java.util.List;
import java.util.Optional;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Efficiency;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verifier;

/**
 * What the test of efficiency found.
 *
 * @param exchanges a trade that helps somebody and hurts nobody; empty if none was found
 * @param fairAfterwards whether the allocation is fair after that trade
 * @param complete whether finding none proves that there is none, which limits on groups of items prevent
 */
public record Trade(List<Efficiency.Exchange> exchanges, boolean fairAfterwards, boolean complete) {
    public static Trade seek(Allocation allocation, Fairness fairness, int threads) {
        Optional<Efficiency.Improvement> found = Efficiency.improvement(allocation);
        return new Trade(
                found.isPresent() ? found.get().exchanges() : List.of(),
                found.isPresent() && Verifier.isFair(found.get().result(), fairness, threads),
                allocation.instance().limits().isEmpty());
    }

    public boolean found() {
        return !exchanges.isEmpty();
    }

    public void print(Terminal terminal) {
        if (!found()) {
            terminal.say(
                    complete
                            ? "No trade would make some better off and nobody worse."
                            : "No simple trade would make some better off and nobody worse.");
            return;
        }
        terminal.say("This trade would make some better off and nobody worse"
                + (fairAfterwards ? ", and the result is fair:" : ", though the result is not fair:"));
        for (Efficiency.Exchange exchange : exchanges.subList(0, Math.min(exchanges.size(), VerdictText.MAX_CAUSES))) {
            terminal.say("  " + exchange.text() + ".");
        }
        VerdictText.more(terminal, exchanges.size(), "more step");
    }
}
