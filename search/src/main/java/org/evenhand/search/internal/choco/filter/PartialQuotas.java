package org.evenhand.search.internal.choco.filter;

import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Envy;

/**
 * One agent's quotas where only some copies and envy pairs are asked for. An agent that it may envy freely can absorb a
 * whole top set and need take no chore. Without these counts, part of a problem can be far harder than the whole.
 */
final class PartialQuotas {
    private final Problem problem;
    private final Instance instance;
    private final Envy envy;
    private final int agent;
    private final int[] bounded;
    private final int[] free;

    PartialQuotas(Problem problem, EnvyPairs pairs, int agent) {
        this.problem = problem;
        this.agent = agent;
        instance = problem.instance();
        envy = new Envy(instance.agentCount(), instance::weight, instance::maxItems);
        bounded = others().filter(other -> pairs.contains(agent, other)).toArray();
        free = others().filter(other -> !pairs.contains(agent, other)).toArray();
    }

    private IntStream others() {
        return IntStream.range(0, instance.agentCount()).filter(other -> other != agent);
    }

    /** As {@link Quotas#byTier}. */
    int[] byTier(Ranking ranking) {
        int[] quotas = new int[ranking.tierCount()];
        int goodTiers = instance.goodTiers(agent);
        long absorbed = IntStream.of(free).mapToLong(problem::maxSize).sum();
        long excess = 0;
        long copies = 0;
        int own = 0;
        long room = goodsRoom(0);
        for (int tier = 0; tier < goodTiers; tier++) {
            for (int item : ranking.tier(tier)) {
                copies += problem.minHolders(item);
                excess += Math.max(0, problem.minHolders(item) - free.length);
            }
            while (room < Math.max(excess, copies - absorbed) && own <= problem.maxSize(agent)) {
                room = goodsRoom(++own);
            }
            quotas[tier] = own;
        }
        copies = 0;
        own = 0;
        long needed = choresInvolved(1);
        for (int tier = quotas.length - 1; tier >= goodTiers; tier--) {
            for (int item : ranking.tier(tier)) {
                copies += problem.maxHolders(item);
            }
            while (needed <= copies && own < problem.maxSize(agent)) {
                needed = choresInvolved(++own + 1);
            }
            quotas[tier] = own;
        }
        return quotas;
    }

    private long goodsRoom(int own) {
        long room = own;
        for (int other : bounded) {
            room += Math.min(problem.maxSize(other), envy.goodsAllowed(agent, other, own) + problem.maxEnvy());
        }
        return room;
    }

    private long choresInvolved(int own) {
        long needed = own;
        for (int other : bounded) {
            needed += envy.choresNeeded(agent, other, own - problem.maxEnvy());
        }
        return needed;
    }
}
