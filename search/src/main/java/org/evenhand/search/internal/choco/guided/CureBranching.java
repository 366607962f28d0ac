package org.evenhand.search.internal.choco.guided;

import java.util.List;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperator;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.choco.guided.Cures.Cure;
import org.jspecify.annotations.Nullable;

/**
 * Branches only on what is wrong with the cheapest flow. Each of a fault's {@link Cures} is tried with the whole model's
 * propagation, and the one that leaves the cheapest flow is taken. A flow with nothing wrong is the best solution below
 * its node, and is taken in one step. So the search finds an optimum, but does not list every solution.
 */
public final class CureBranching extends AbstractStrategy<IntVar> {
    private interface Narrowing {
        void apply(ICause cause) throws ContradictionException;
    }

    private final FlowGuide guide;
    private final Solver solver;
    private final Cures cures;

    public CureBranching(FlowGuide guide, long seed) {
        super(guide.scope());
        this.guide = guide;
        solver = guide.model.getSolver();
        cures = new Cures(guide, new FastRandom(seed));
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        long cost = guide.solve();
        List<Cure> found = cost == FlowGuide.NO_FLOW ? List.of() : cures.find();
        return found.isEmpty() ? followFlow() : cheapest(found, cost);
    }

    private Decision<IntVar> cheapest(List<Cure> found, long cost) {
        Cure best = found.get(0);
        long least = FlowGuide.NO_FLOW;
        for (int k = 0; k < found.size() && found.size() > 1 && least > cost; k++) {
            Cure cure = found.get(k);
            long after = probe(cause -> operator(cure).apply(cure.variable(), cure.value(), cause));
            if (after == FlowGuide.NO_FLOW) {
                Decision<IntVar> forced = decision(cure.opposite());
                forced.setRefutable(false);
                return forced;
            }
            best = after < least ? cure : best;
            least = Math.min(least, after);
        }
        return decision(best);
    }

    /** Where the model refuses the flow for a reason that no cure is known for, its pairs are taken one by one. */
    private @Nullable Decision<IntVar> followFlow() {
        int count = guide.undecidedCount();
        IntVar[] pairs = new IntVar[count];
        int[] values = new int[count];
        int next = 0;
        for (int at = 0; at < count; at++) {
            pairs[at] = guide.variable(guide.undecided(at));
            values[at] = guide.held(guide.undecided(at)) ? 1 : 0;
            next = values[at] > values[next] ? at : next;
        }
        if (count == 0) {
            return null;
        }
        Narrowing all = cause -> {
            for (int at = 0; at < count; at++) {
                pairs[at].instantiateTo(values[at], cause);
            }
        };
        return probe(all) == FlowGuide.NO_FLOW ? makeIntDecision(pairs[next], values[next]) : new WholeFlow(all);
    }

    /** Returns the cost of the cheapest flow after a narrowing, which is then undone. */
    private long probe(Narrowing narrowing) {
        solver.getEnvironment().worldPush();
        try {
            narrowing.apply(Cause.Null);
            solver.getEngine().propagate();
            return guide.solve();
        } catch (ContradictionException failure) {
            solver.getEngine().flush();
            return FlowGuide.NO_FLOW;
        } finally {
            solver.getEnvironment().worldPop();
        }
    }

    private Decision<IntVar> decision(Cure cure) {
        return solver.getDecisionPath().makeIntDecision(cure.variable(), operator(cure), cure.value());
    }

    private static DecisionOperator<IntVar> operator(Cure cure) {
        return cure.atLeast() ? DecisionOperatorFactory.makeIntReverseSplit() : DecisionOperatorFactory.makeIntSplit();
    }

    /** A decision with one branch. */
    @SuppressWarnings("serial") // Choco's decisions are serializable, but a search never writes one.
    private static final class WholeFlow extends Decision<IntVar> {
        private final Narrowing narrowing;

        WholeFlow(Narrowing narrowing) {
            super(1);
            this.narrowing = narrowing;
            setRefutable(false);
        }

        @Override
        public void apply() throws ContradictionException {
            narrowing.apply(this);
        }

        @Override
        public Object getDecisionValue() {
            return "the flow";
        }

        @Override
        public void free() {}
    }
}
