package org.evenhand.report.answer;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Efficiency;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.forms.WideBans;

/**
 * What the test of efficiency found.
 *
 * @param exchanges a trade that helps somebody and hurts nobody; empty if none was found
 * @param fairAfterwards whether the allocation is fair after that trade
 * @param complete whether finding none proves that there is none, which limits on groups of items prevent
 */
public record TradeFinding(List<Efficiency.Exchange> exchanges, boolean fairAfterwards, boolean complete) {
    static TradeFinding seek(Allocation given, Fairness fairness, int threads) {
        Instance stated = WideBans.restated(given.instance(), fairness.maxEnvy() > 0);
        Allocation allocation = Allocation.of(
                stated,
                IntStream.range(0, stated.agentCount()).mapToObj(given::bundle).toArray(int[][]::new));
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
