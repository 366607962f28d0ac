package org.evenhand.search.internal.priority;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Ranking;

/**
 * Forbids the pairs that no fair allocation has, by the argument behind deferred acceptance (Gale and Shapley, 1962).
 *
 * <ul>
 *   <li>An agent that can hold nothing of a top set has a claim on whoever it outranks at a listed item of that set.
 *   <li>An agent that can hold just one item of a top set must get it before anybody that it outranks there. When such
 *       agents fill the item, nobody behind them all can have it.
 * </ul>
 *
 * Both hold under any further rules, ties and weights. With one item each, strict orders and capacities alone, what remains
 * best for each agent is its item in deferred acceptance, so the flow proves that outcome. It takes O(L log L) for L listed pairs.
 */
public final class ProvedCutoffs {
    private final Problem problem;
    private final Instance instance;
    private final Priorities priorities;

    /** By item: the worst standing that it can admit, and its seats less the pins. */
    private final int[] cutoff;

    private final int[] room;

    /** By item: the agents whose present tier has it, and the best of those that have no other there. */
    private final WorstFirst[] hoping;

    private final WorstFirst[] bound;

    /** By agent: its best tier that may still give it something, and how many items of that tier it can hold. */
    private final int[] tier;

    private final int[] hopes;
    private final boolean[] fullOfPins;
    private final IntArrayFIFOQueue lowered = new IntArrayFIFOQueue();

    private ProvedCutoffs(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        priorities = instance.priorities();
        room = IntStream.range(0, problem.items()).map(problem::maxHolders).toArray();
        cutoff = new int[room.length];
        hoping = WorstFirst.array(room.length);
        bound = WorstFirst.array(room.length);
        tier = new int[problem.agents()];
        hopes = new int[tier.length];
        fullOfPins = new boolean[tier.length];
        for (int agent = 0; agent < tier.length; agent++) {
            int pins = 0;
            byte[] states = problem.states(agent);
            for (int slot = 0; slot < states.length; slot++) {
                if (states[slot] == Problem.PINNED) {
                    room[problem.pairs().items(agent)[slot]]--;
                    pins++;
                }
            }
            fullOfPins[agent] = pins >= problem.maxSize(agent);
        }
        Arrays.setAll(cutoff, item -> room[item] > 0 ? Integer.MAX_VALUE : -1);
    }

    /** Returns a problem with the same fair allocations, and under priorities fewer open pairs. */
    public static Problem narrow(Problem problem) {
        if (!problem.claimsMatter()) {
            return problem;
        }
        ProvedCutoffs proof = new ProvedCutoffs(problem);
        proof.run();
        return problem.forbidding((agent, slot) -> slot < problem.pairs().rest(agent)
                && !proof.admits(agent, problem.pairs().items(agent)[slot]));
    }

    private boolean admits(int agent, int item) {
        return cutoff[item] == Integer.MAX_VALUE || priorities.standing(agent, item) <= cutoff[item];
    }

    private boolean canHold(int agent, int item) {
        byte state = problem.state(agent, item);
        return state == Problem.PINNED || (state == Problem.OPEN && !fullOfPins[agent] && admits(agent, item));
    }

    private void run() {
        for (int agent = 0; agent < tier.length; agent++) {
            if (instance.maxItems(agent) > 0) {
                descend(agent);
            }
        }
        while (!lowered.isEmpty()) {
            int item = lowered.dequeueInt();
            while (hoping[item].worst() > cutoff[item]) {
                int agent = hoping[item].take();
                if (--hopes[agent] == 0) {
                    descend(agent);
                } else if (hopes[agent] == 1) {
                    bind(agent);
                }
            }
        }
    }

    /** Goes down to the agent's first tier that can give it anything. Unranked items end the argument. */
    private void descend(int agent) {
        Ranking ranking = instance.explicitRanking(agent);
        int unranked = instance.unrankedRank(agent);
        int lastRank = Math.min(instance.goodTiers(agent), unranked == 0 ? Integer.MAX_VALUE : unranked - 1);
        for (; tier[agent] < lastRank; tier[agent]++) {
            int[] items = ranking.tier(tier[agent]);
            for (int item : items) {
                if (canHold(agent, item)) {
                    hopes[agent]++;
                    if (problem.state(agent, item) == Problem.OPEN) {
                        hoping[item].add(priorities.standing(agent, item), agent);
                    }
                }
            }
            if (hopes[agent] > 0) {
                if (hopes[agent] == 1) {
                    bind(agent);
                }
                return;
            }
            for (int item : items) {
                lower(item, priorities.standing(agent, item));
            }
        }
    }

    private void bind(int agent) {
        for (int item : instance.explicitRanking(agent).tier(tier[agent])) {
            if (canHold(agent, item) && problem.state(agent, item) == Problem.OPEN) {
                bound[item].add(priorities.standing(agent, item), agent);
                if (bound[item].size() > room[item]) {
                    bound[item].take();
                }
                if (bound[item].size() == room[item]) {
                    lower(item, bound[item].worst());
                }
            }
        }
    }

    private void lower(int item, int standing) {
        if (standing < cutoff[item]) {
            cutoff[item] = standing;
            lowered.enqueue(item);
        }
    }
}
