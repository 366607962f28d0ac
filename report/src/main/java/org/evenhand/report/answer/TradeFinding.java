package org.evenhand.report.answer;

import java.util.List;
import java.util.Optional;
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
public record TradeFinding(List<Efficiency.Exchange> exchanges, boolean fairAfterwards, boolean complete) {
    static TradeFinding seek(Allocation allocation, Fairness fairness, int threads) {
        Optional<Efficiency.Improvement> found = Efficiency.improvement(allocation);
        return new TradeFinding(
                found.isPresent() ? found.get().exchanges() : List.of(),
                found.isPresent() && Verifier.isFair(found.get().result(), fairness, threads),
                allocation.instance().limits().isEmpty());
    }

    public boolean found() {
        return !exchanges.isEmpty();
    }
}
