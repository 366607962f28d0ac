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
 * @param claims for each agent that is passed over, one of its claims; in the order of the agents
 */
public record Verdict(
        Fairness fairness,
        int envy,
        long rankSum,
        List<BrokenRule> brokenRules,
        List<Witness> witnesses,
        List<Claim> claims) {
    public Verdict {
        brokenRules = List.copyOf(brokenRules);
        witnesses = List.copyOf(witnesses);
        claims = List.copyOf(claims);
    }

    /** Makes a verdict in which nobody is passed over. */
    public Verdict(Fairness fairness, int envy, long rankSum, List<BrokenRule> brokenRules, List<Witness> witnesses) {
        this(fairness, envy, rankSum, brokenRules, witnesses, List.of());
    }

    /** Returns whether no rule is broken, the envy is within the standard and nobody is passed over. */
    public boolean fair() {
        return brokenRules.isEmpty() && envy <= fairness.maxEnvy() && claims.isEmpty();
    }
}
