package org.evenhand.search.internal.exact;

import java.util.stream.IntStream;
import org.evenhand.search.internal.pruning.EnvyPairs;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Envy;

/**
 * One agent's quotas where only some copies and envy pairs are asked for. An agent that it may envy freely can absorb a
 * whole top set and need take no chore. Without these counts, part of a problem can be far harder than the whole.
 */
final class PartialQuotas {
    private final Demands demands;
    private final Instance instance;
    private final Envy envy;
    private final int agent;
    private final int[] bounded;
    private final int[] free;

    PartialQuotas(Demands demands, EnvyPairs pairs, int agent) {
        this.demands = demands;
        this.agent = agent;
        instance = demands.instance;
        envy = new Envy(instance.agentCount(), instance::weight, instance::maxItems);
        bounded = others().filter(other -> pairs.contains(agent, other)).toArray();
        free = others().filter(other -> !pairs.contains(agent, other)).toArray();
    }

    private IntStream others() {
        return IntStream.range(0, instance.agentCount()).filter(other -> other != agent);
    }

    /** As {@link org.evenhand.search.internal.core.Quotas#byTier}. */
    int[] byTier(Ranking ranking) {
        int[] quotas = new int[ranking.tierCount()];
        int goodTiers = instance.goodTiers(agent);
        long absorbed =
                IntStream.of(free).mapToLong(other -> demands.maxSize[other]).sum();
        long excess = 0;
        long copies = 0;
        int own = 0;
        long room = goodsRoom(0);
        for (int tier = 0; tier < goodTiers; tier++) {
            for (int item : ranking.tier(tier)) {
                copies += demands.minHolders[item];
                excess += Math.max(0, demands.minHolders[item] - free.length);
            }
            while (room < Math.max(excess, copies - absorbed) && own <= demands.maxSize[agent]) {
                room = goodsRoom(++own);
            }
            quotas[tier] = own;
        }
        copies = 0;
        own = 0;
        long needed = choresInvolved(1);
        for (int tier = quotas.length - 1; tier >= goodTiers; tier--) {
            for (int item : ranking.tier(tier)) {
                copies += demands.maxHolders[item];
            }
            while (needed <= copies && own < demands.maxSize[agent]) {
                needed = choresInvolved(++own + 1);
            }
            quotas[tier] = own;
        }
        return quotas;
    }

    private long goodsRoom(int own) {
        long room = own;
        for (int other : bounded) {
            room += Math.min(demands.maxSize[other], envy.goodsAllowed(agent, other, own) + demands.maxEnvy);
        }
        return room;
    }

    private long choresInvolved(int own) {
        long needed = own;
        for (int other : bounded) {
            needed += envy.choresNeeded(agent, other, own - demands.maxEnvy);
        }
        return needed;
    }
}
