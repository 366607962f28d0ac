package org.evenhand.search.internal.choco.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.filter.Requirements;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Branches as round robin picks: the agent with the fewest items for its weight takes its best open item. Without rules
 * that seldom meets a dead end. Agents whose picks led to dead ends go earlier in each round after a restart, and every
 * other restart begins with those picks themselves, which shortens proofs. The seed settles all ties. Before
 * the round robin, an {@link OpeningBranching} settles what is open.
 */
final class RoundRobinBranching extends AbstractStrategy<IntVar> implements IMonitorContradiction, IMonitorRestart {

    /** The list is read at each decision, so it is kept short. */
    private static final int MOST_TROUBLED = 256;

    private final AllocationPropagator propagator;
    private final BoolVar[][] holds;
    private final Requirements requirements;
    private final boolean thrifty;
    private final Instance instance;
    private final FastRandom random;
    private final OpeningBranching openings;
    private final int[][] wishes;
    private final double[] priority;
    private final double[] blame;

    /** The picks that led to dead ends, the latest last, as {@code agent * itemCount + item}. */
    private final IntArrayList troubled = new IntArrayList();

    /** The turns that each agent counts as having had. */
    private final int[] turns;

    private boolean sideEffects;
    private int restarts;
    private int lastPick = -1;
    private long work;

    /** Makes the branching. If {@code thrifty}, half the runs hand out only what the rows call for. */
    RoundRobinBranching(
            AllocationPropagator propagator,
            BoolVar[][] holds,
            Int2ObjectMap<BoolVar> opens,
            Requirements requirements,
            boolean thrifty,
            long seed) {
        super(propagator.getVars());
        this.propagator = propagator;
        this.holds = holds;
        this.requirements = requirements;
        this.thrifty = thrifty;
        instance = requirements.instance;
        random = new FastRandom(seed);
        openings = new OpeningBranching(requirements.problem, opens, !thrifty);
        wishes = new int[holds.length][];
        priority = new double[holds.length];
        blame = new double[holds.length];
        turns = new int[holds.length];
        Arrays.setAll(wishes, this::wishes);
        drawPriorities();
    }

    /**
     * Expects constraints by which a pick brings other items along. Such an item takes its holder's turn only once no
     * better one is open, since the holder would otherwise fall behind in its top sets.
     */
    RoundRobinBranching expectingSideEffects() {
        sideEffects = true;
        return this;
    }

    private int turnsHad(PartialAllocation view, int agent) {
        if (!sideEffects) {
            return view.size(agent);
        }
        int held = 0;
        for (int at = 0; at < wishes[agent].length && !view.isOpen(agent, wishes[agent][at]); at++) {
            held += view.holds(agent, wishes[agent][at]) ? 1 : 0;
        }
        return held;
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
                    int place = start + random.below(size - start + 1);
                    order[size++] = order[place];
                    order[place] = ranking.item(position);
                }
            }
        }
        work += Rates.UPDATE * order.length;
        return Arrays.copyOf(order, size);
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        PartialAllocation view = propagator.view();
        for (int at = troubled.size() - 1; at >= 0 && restarts % 2 == 1; at--, work += 5) {
            int agent = troubled.getInt(at) / instance.itemCount();
            int item = troubled.getInt(at) % instance.itemCount();
            if (view.isOpen(agent, item)) {
                return pick(agent, item, 1);
            }
        }
        BoolVar opening = openings.next();
        work += Rates.STEP * openings.size();
        if (opening != null) {
            lastPick = -1;
            return makeIntDecision(opening, openings.value());
        }
        int next = -1;
        for (int agent = 0; agent < holds.length; agent++) {
            turns[agent] = turnsHad(view, agent);
            if (view.openItems(agent) > 0 && (next < 0 || goesBefore(agent, next))) {
                next = agent;
            }
        }
        work += Rates.LOOK_UP * holds.length;
        if (next < 0) {
            return null;
        }
        boolean takesAny = !thrifty || restarts % 4 >= 2 || view.size(next) < requirements.minSize[next];
        // Forbidden goods have no rank, and are open only where that rule is not asked for.
        int worst = view.nextOpen(next, 0);
        for (int item : wishes[next]) {
            work += Rates.STEP;
            if (view.isOpen(next, item)) {
                if (takesAny || view.holderCount(item) < requirements.problem.minHolders(item)) {
                    return pick(next, item, 1);
                }
                worst = item;
            }
        }
        return pick(next, worst, takesAny ? 1 : 0);
    }

    private Decision<IntVar> pick(int agent, int item, int value) {
        lastPick = agent * instance.itemCount() + item;
        return makeIntDecision(holds[agent][item], value);
    }

    private boolean goesBefore(int agent, int other) {
        long lead = (long) turns[agent] * instance.weight(other) - (long) turns[other] * instance.weight(agent);
        return lead < 0 || (lead == 0 && priority[agent] > priority[other]);
    }

    @Override
    public void onContradiction(ContradictionException contradiction) {
        if (lastPick < 0) {
            openings.blameLast();
        } else {
            blame[lastPick / instance.itemCount()]++;
            if (!troubled.rem(lastPick) && troubled.size() == MOST_TROUBLED) {
                troubled.removeInt(0);
            }
            troubled.add(lastPick);
        }
    }

    @Override
    public void afterRestart() {
        restarts++;
        openings.restart(random);
        drawPriorities();
    }

    private void drawPriorities() {
        for (int agent = 0; agent < blame.length; agent++) {
            priority[agent] = (1 + blame[agent]) * random.unit();
            blame[agent] /= 2;
        }
    }

    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
