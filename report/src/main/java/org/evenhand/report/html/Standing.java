package org.evenhand.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.report.facts.Holding;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;

/** How every agent stands in one allocation: worked out once, for all the sections of a page. */
final class Standing {
    /** Envy this far above the standard gets the darkest shade. */
    static final int FAR = 4;

    final Allocation allocation;
    final Instance instance;
    final Verdict verdict;

    /** Each agent's bundle, best first. */
    final List<List<Holding>> bundles;

    /** Each agent's largest envy. */
    final int[] envy;

    /** The agents, the most envious first. */
    final List<Integer> worstFirst;

    Standing(Allocation allocation, Verdict verdict) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        this.verdict = verdict;
        this.bundles = bundlesOf(allocation);
        int[] byAgent = Verifier.envyByAgent(allocation);
        this.envy = byAgent;
        this.worstFirst = IntStream.range(0, byAgent.length)
                .boxed()
                .sorted(Comparator.comparingInt(agent -> -byAgent[agent]))
                .toList();
    }

    static List<List<Holding>> bundlesOf(Allocation allocation) {
        return IntStream.range(0, allocation.instance().agentCount())
                .mapToObj(agent -> Holding.of(allocation, agent))
                .toList();
    }

    /** Returns how many agents hold an item that they ranked first. */
    static long firstChoices(List<List<Holding>> bundles) {
        return bundles.stream()
                .filter(bundle -> bundle.stream().anyMatch(Holding::firstChoice))
                .count();
    }

    int maxEnvy() {
        return verdict.fairness().maxEnvy();
    }

    /** Returns the style that shows an amount of envy: none, within the standard, over it or far over it. */
    String level(int amount) {
        return amount == 0 ? "none" : amount <= maxEnvy() ? "within" : amount - maxEnvy() < FAR ? "over" : "over far";
    }
}
