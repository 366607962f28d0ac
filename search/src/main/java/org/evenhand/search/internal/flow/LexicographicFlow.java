package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.PrimalDual.FlowStatus;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.verifier.Allocation;

/**
 * Minimises costs in turn over the problem's {@link Network}, which every fair allocation is a flow of. So no fair
 * allocation is better than {@link #values}, compared from left to right, and where the flow is fair it is optimal for all
 * the costs at once. That settles most cases of one item each. Time and memory grow with the slots, not with n × m.
 */
public final class LexicographicFlow {
    private static final double BYTES_PER_ARC = 130;
    private static final double BYTES_PER_NODE = 220;
    /** Hints are wanted for the first few costs only, and each takes a potential for every node. */
    private static final int MOST_DUALS_KEPT = 4;
    /**
     * A restart may add this many arcs, and as many again as there are slots, so it at most doubles a large network.
     */
    private static final int MOST_ARCS_SPELLED_OUT = 200_000;

    private final FastRandom random;
    private final BitSet spelledOut = new BitSet();

    private final LongArrayList values = new LongArrayList();
    private final List<FlowHints.Duals> duals = new ArrayList<>();
    private final BitSet unmatched = new BitSet();
    private Problem problem;
    private PairArcs pairs;
    private OptimalFace face;
    private boolean infeasible;

    public LexicographicFlow(Problem problem, long seed, Budget budget) {
        this.problem = problem;
        random = new FastRandom(seed);
        pairs = new PairArcs(problem, spelledOut);
        face = new OptimalFace(problem, pairs);
        budget.spend(Rates.BUILT * pairs.arcs.size());
    }

    public static double bytesFor(Problem problem) {
        return BYTES_PER_ARC * problem.pairs().count() + BYTES_PER_NODE * (problem.agents() + 2.0 * problem.items());
    }

    /**
     * Minimises more costs in turn, and returns whether it got through all. If not, {@link #values} tells how far it got,
     * unless the flow is {@link #infeasible}.
     */
    public boolean minimise(List<Cost> costs, Budget budget) {
        for (int done = 0; done < costs.size(); ) {
            FoldedCost folded = new FoldedCost(costs.subList(done, costs.size()));
            FlowStatus ending = budget.exhausted() ? FlowStatus.STOPPED : face.minimise(folded, budget);
            infeasible = ending == FlowStatus.INFEASIBLE;
            if (ending != FlowStatus.OPTIMAL) {
                return false;
            }
            for (int part = 0; part < folded.size(); part++, done++) {
                values.add(face.value(folded.part(part)));
                budget.spend(Rates.LOOK_UP * problem.agents() + Rates.LOOK_UP * problem.items());
            }
            if (duals.size() < MOST_DUALS_KEPT) {
                duals.add(new FlowHints.Duals(folded, face.potential));
            }
        }
        return true;
    }

    /**
     * Starts again with the items that the hubs failed to place spelled out, which can only raise the values. Returns whether
     * there were such items, and few enough.
     */
    public boolean restartWithFewerHubs(Budget budget) {
        spelledOut.or(unmatched);
        if (unmatched.isEmpty()
                || (long) spelledOut.cardinality() * problem.agents()
                        > MOST_ARCS_SPELLED_OUT + problem.pairs().count()) {
            return false;
        }
        restart(problem, budget);
        return true;
    }

    /** Starts again on a problem that asks no less, with no cost minimised. */
    public void restart(Problem tighter, Budget budget) {
        problem = tighter;
        pairs = new PairArcs(problem, spelledOut);
        face = new OptimalFace(problem, pairs);
        budget.spend(Rates.BUILT * pairs.arcs.size());

        infeasible = false;
        values.clear();
        duals.clear();
        unmatched.clear();
    }

    /** Returns whether there is no flow, and so no fair allocation. */
    public boolean infeasible() {
        return infeasible;
    }

    /** Returns the least value of each cost minimised so far. */
    public long[] values() {
        return values.toLongArray();
    }

    /** Returns an allocation that follows the flow as nearly as the hubs allow. Some cost must have been minimised. */
    public Allocation allocation() {
        HubMatching matching = new HubMatching(problem, pairs, face.flow, random);
        unmatched.or(matching.unmatched);
        return matching.allocation();
    }

    /** Returns hints for the stage of one of the costs. A cost of holders alone is joined by the next that has pairs. */
    public Hints hints(int index, Allocation start) {
        for (int block = 0, before = 0; ; before += duals.get(block++).cost().size()) {
            FoldedCost folded = duals.get(block).cost();
            for (int part = 0; part < folded.size(); part++) {
                boolean last = block == duals.size() - 1 && part == folded.size() - 1;
                if (last || (before + part >= index && folded.part(part).hasPairCosts())) {
                    return new FlowHints(problem, pairs.network, duals.subList(0, block + 1), part, start);
                }
            }
        }
    }
}
