package org.evenhand.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.facts.Holding;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/** How every agent stands in one allocation: worked out once, for all the sections of a page. */
final class Standing {
    /** Envy this far above the standard gets the darkest shade. */
    static final int FAR = 4;

    final Allocation allocation;
    final Instance instance;
    final Verdict verdict;
    final Distribution distribution;

    /** Whether every allocation within the rules is fair, so that the page says nothing of envy. */
    final boolean moot;

    /** Each agent's largest envy; all 0 where that is moot. */
    final int[] envy;

    /** The agents, the most envious first, and among equals those with nothing and then with the worst place. */
    final List<Integer> worstFirst;

    Standing(Allocation allocation, Verdict verdict, boolean moot) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.verdict = verdict;
        this.distribution = new Distribution(allocation);
        this.moot = moot;
        int[] byAgent = moot || verdict.envy() == 0 ? new int[instance.agentCount()] : Verifier.envyByAgent(allocation);
        this.envy = byAgent;
        Comparator<Integer> byPlace =
                Comparator.comparing(this::worstPlace, Comparator.nullsFirst(Comparator.reverseOrder()));
        this.worstFirst = IntStream.range(0, byAgent.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(agent -> -byAgent[agent])
                        .thenComparing(byPlace))
                .toList();
    }

    int maxEnvy() {
        return verdict.fairness().maxEnvy();
    }

    /** Returns the style that shows an amount of envy: none, within the standard, over it or far over it. */
    String level(int amount) {
        return amount == 0 ? "none" : amount <= maxEnvy() ? "within" : amount - maxEnvy() < FAR ? "over" : "over far";
    }

    private @Nullable Placing worstPlace(int agent) {
        List<Holding> bundle = distribution.bundle(agent);
        return bundle.isEmpty() ? null : bundle.get(bundle.size() - 1).placing();
    }
}
