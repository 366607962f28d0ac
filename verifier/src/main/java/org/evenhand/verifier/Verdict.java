package org.evenhand.verifier;

import java.util.List;

/**
 * What the full check found.
 *
 * @param fairness the standard that was applied
 * @param envy the largest envy over all pairs: the smallest k for which the allocation is SD-EFk
 * @param rankSum the sum of each held item's rank in its holder's ranking, times the item's length
 * @param brokenRules every rule that is broken
 * @param witnesses for each agent whose envy is above the standard, the agent it envies most; the worst first
 */
public record Verdict(
        Fairness fairness, int envy, long rankSum, List<BrokenRule> brokenRules, List<Witness> witnesses) {
    public Verdict {
        brokenRules = List.copyOf(brokenRules);
        witnesses = List.copyOf(witnesses);
    }

    /** Returns whether no rule is broken and the envy is within the standard. */
    public boolean fair() {
        return brokenRules.isEmpty() && envy <= fairness.maxEnvy();
    }
}
