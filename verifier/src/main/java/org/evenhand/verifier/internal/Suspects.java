package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * Finds the few pairs that are worth judging, by adding up evidence for each agent.
 *
 * <p>If an observer's top set is violated by t items of another's bundle, then each of those items lies in a top set
 * that t items violate. So let an item's <em>evidence</em> be 1/t, for the least t that violates a top set with it. A
 * bundle whose evidence sums to less than 1 violates none.
 */
final class Suspects {
    /** Evidence of 1, in fixed point. */
    static final int ENOUGH = 1 << 12;

    /** The agents whose evidence has reached {@link #ENOUGH} in this round. */
    final int[] found;

    int count;

    /** Each agent's evidence plus {@link #zero}, which rises with each round so that nothing needs clearing. */
    private final int[] sums;

    private int zero;

    Suspects(int agentCount) {
        found = new int[agentCount];
        sums = new int[agentCount];
    }

    /** Returns the evidence of an item when it takes this many to violate a top set, rounded up. */
    static int evidence(long needed) {
        return needed <= 1 ? ENOUGH : (int) ((ENOUGH + needed - 1) / needed);
    }

    void newRound() {
        count = 0;
        if (zero > Integer.MAX_VALUE - 4 * ENOUGH) {
            Arrays.fill(sums, 0);
            zero = 0;
        }
        zero += 2 * ENOUGH;
    }

    /** Keeps an agent from being found in this round. */
    void exempt(int agent) {
        sums[agent] = zero + ENOUGH;
    }

    void add(int agent, int evidence) {
        int sum = Math.max(sums[agent], zero);
        if (sum < zero + ENOUGH) {
            sums[agent] = sum + evidence;
            if (sum + evidence >= zero + ENOUGH) {
                found[count++] = agent;
            }
        }
    }
}
