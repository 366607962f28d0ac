package org.evenhand.search.internal.portfolio;

import java.util.List;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;

/** Bounds a stage of a problem too large for the relaxation, by one flow that ignores the ceilings. */
final class FlowBounding implements Task {
    private final SearchContext context;
    private final long seed;
    private boolean finished;

    FlowBounding(SearchContext context, long seed) {
        this.context = context;
        this.seed = seed;
    }

    @Override
    public double share() {
        return finished ? 0 : 4;
    }

    @Override
    public void run(Budget slice) {
        finished = true;
        LexicographicFlow flow = new LexicographicFlow(context.problem(), seed, context.budget());
        if (flow.minimise(List.of(context.stage().cost()), context.budget())) {
            context.incumbent().raiseBound(flow.values()[0], Method.FLOW);
        } else if (flow.infeasible()) {
            context.incumbent().raiseBound(Long.MAX_VALUE, Method.FLOW);
        }
    }
}
