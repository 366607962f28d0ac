package org.evenhand.search.internal.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Branches as round robin picks: the agent with the fewest items for its weight takes its best open item. Without rules
 * that seldom meets a dead end. Agents whose picks led to dead ends go earlier in each round after a restart, and the
 * seed settles all ties.
 */
final class TurnTaking extends AbstractStrategy<IntVar> implements IMonitorContradiction, IMonitorRestart {
    private final AllocationPropagator propagator;
    private final BoolVar[][] holds;
    private final Instance instance;
    private final SplittableRandom random;
    private final int[][] wishes;
    private final double[] priority;
    private final double[] blame;
    private int lastAgent;
    private long work;

    TurnTaking(AllocationPropagator propagator, BoolVar[][] holds, long seed) {
        super(propagator.getVars());
        this.propagator = propagator;
        this.holds = holds;
        instance = propagator.view().instance();
        random = new SplittableRandom(seed);
        wishes = new int[holds.length][];
        priority = new double[holds.length];
        blame = new double[holds.length];
        Arrays.setAll(wishes, this::wishes);
        afterRestart();
    }

    /** Returns the items that an agent has a variable for, best first and ties shuffled. */
    private int[] wishes(int agent) {
        Ranking ranking = instance.ranking(agent);
        int[] order = new int[instance.itemCount()];
        int size = 0;
        for (int tier = 0; tier < ranking.tierCount(); tier++) {
            int start = size;
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                if (!holds[agent][ranking.item(position)].isAConstant()) {
                    int place = start + random.nextInt(size - start + 1);
                    order[size++] = order[place];
                    order[place] = ranking.item(position);
                }
            }
        }
        work += 15L * order.length;
        return Arrays.copyOf(order, size);
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        PartialAllocation view = propagator.view();
        int next = -1;
        for (int agent = 0; agent < holds.length; agent++) {
            if (view.openItems(agent) > 0 && (next < 0 || goesBefore(view, agent, next))) {
                next = agent;
            }
        }
        work += 4L * holds.length;
        if (next < 0) {
            return null;
        }
        lastAgent = next;
        for (int item : wishes[next]) {
            work++;
            if (view.isOpen(next, item)) {
                return makeIntDecision(holds[next][item], 1);
            }
        }
        // Forbidden goods have no rank, and are open only where that rule is not asked for.
        return makeIntDecision(holds[next][view.nextOpen(next, 0)], 1);
    }

    private boolean goesBefore(PartialAllocation view, int agent, int other) {
        long lead = (long) view.size(agent) * instance.weight(other) - (long) view.size(other) * instance.weight(agent);
        return lead < 0 || (lead == 0 && priority[agent] > priority[other]);
    }

    @Override
    public void onContradiction(ContradictionException contradiction) {
        blame[lastAgent]++;
    }

    @Override
    public void afterRestart() {
        for (int agent = 0; agent < blame.length; agent++) {
            priority[agent] = (1 + blame[agent]) * random.nextDouble();
            blame[agent] /= 2;
        }
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
