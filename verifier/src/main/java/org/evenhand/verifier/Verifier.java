package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The full check of rules, envy and claims. For goods, chores and mixed items alike, an agent costs the holders of the
 * items that it named: O(nm) at most for n agents and m copies, and much less for short lists. It uses all cores on
 * large inputs unless told otherwise.
 */
public final class Verifier {
    private Verifier() {}

    /** Checks the rules and SD-EF1. */
    public static Verdict verify(Allocation allocation) {
        return verify(allocation, Fairness.SD_EF1);
    }

    /** Checks the rules and a standard of fairness. */
    public static Verdict verify(Allocation allocation, Fairness fairness) {
        return verify(allocation, fairness, Runtime.getRuntime().availableProcessors());
    }

    /** Checks the rules and a standard of fairness, on at most this many threads. */
    public static Verdict verify(Allocation allocation, Fairness fairness, int threads) {
        Holders holders = new Holders(allocation);
        int[] envyByAgent = FullCheck.envyByAgent(allocation, holders, threads);
        List<Witness> witnesses = new ArrayList<>();
        GeneralScan scan = new GeneralScan(allocation, holders);
        int envy = 0;
        long rankSum = 0;
        for (int agent = 0; agent < envyByAgent.length; agent++) {
            envy = Math.max(envy, envyByAgent[agent]);
            int[] ranks = allocation.ranks(agent);
            for (int k = 0; k < ranks.length; k++) {
                rankSum += (long) ranks[k] * allocation.instance().length(allocation.bundles[agent][k]);
            }
            if (envyByAgent[agent] > fairness.maxEnvy()) {
                scan.worst(agent, fairness.maxEnvy());
                witnesses.add(PairScan.witness(allocation, agent, scan.envied));
            }
        }
        if (witnesses.size() > 1) {
            witnesses.sort(Comparator.comparingInt(Witness::envy).reversed());
        }
        return new Verdict(
                fairness,
                envy,
                rankSum,
                RuleCheck.brokenRules(allocation, holders),
                witnesses,
                ClaimScan.claims(allocation, holders, Integer.MAX_VALUE));
    }

    /** Returns whether the allocation keeps the rules and is fair, stopping at the first envy that is too large. */
    public static boolean isFair(Allocation allocation, Fairness fairness) {
        return isFair(allocation, fairness, Runtime.getRuntime().availableProcessors());
    }

    /** As {@link #isFair(Allocation, Fairness)}, on at most this many threads. */
    public static boolean isFair(Allocation allocation, Fairness fairness, int threads) {
        Holders holders = new Holders(allocation);
        return FullCheck.isWithin(allocation, holders, fairness.maxEnvy(), threads)
                && ClaimScan.claims(allocation, holders, 1).isEmpty()
                && RuleCheck.brokenRules(allocation, holders).isEmpty();
    }

    /** Returns each agent's largest envy of anyone. */
    public static int[] envyByAgent(Allocation allocation) {
        return FullCheck.envyByAgent(
                allocation, new Holders(allocation), Runtime.getRuntime().availableProcessors());
    }

    /** Returns one agent's envy of each agent, in O(m + n). */
    public static int[] envyOf(Allocation allocation, int agent) {
        return new GeneralScan(allocation, new Holders(allocation)).row(agent);
    }

    /** Returns one agent's envy of another, which may be 0, with the top set and bottom set that cause it. */
    public static Witness witness(Allocation allocation, int agent, int other) {
        return PairScan.witness(allocation, agent, other);
    }
}
