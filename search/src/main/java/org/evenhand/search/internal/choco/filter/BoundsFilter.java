package org.evenhand.search.internal.choco.filter;

import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.PartialAllocation;

/**
 * Keeps each item's holders and each bundle's size within bounds, and applies the pairs that the problem fixes. When a
 * count reaches its maximum the open pairs are ruled out, and when it can only just reach its minimum they are held.
 */
final class BoundsFilter implements Filter {
    private static final int EVERY = -1;

    private final Requirements requirements;
    private final Problem problem;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final Worklist agents;
    private final Worklist items;
    private boolean fixedApplied;

    BoundsFilter(Requirements requirements, Deductions deductions) {
        this.requirements = requirements;
        this.deductions = deductions;
        problem = requirements.problem;
        view = deductions.view();
        agents = new Worklist(problem.agents());
        items = new Worklist(problem.items());
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        agents.add(agent);
        items.add(item);
    }

    @Override
    public boolean hasWork() {
        return !fixedApplied || !items.isEmpty() || !agents.isEmpty();
    }

    @Override
    public boolean step() {
        if (!fixedApplied) {
            fixedApplied = true;
            return applyFixed();
        }
        if (!items.isEmpty()) {
            int item = items.take();
            int held = view.holderCount(item);
            return bound(EVERY, item, held, view.openAgents(item), problem.minHolders(item), problem.maxHolders(item));
        }
        int agent = agents.take();
        int held = view.size(agent);
        return bound(
                agent, EVERY, held, view.openItems(agent), requirements.minSize[agent], requirements.maxSize[agent]);
    }

    private boolean applyFixed() {
        if (problem.contradictory()) {
            deductions.begin();
            return false;
        }
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item = 0; item < problem.items(); item++) {
                byte state = problem.state(agent, item);
                if (state != Problem.OPEN && !force(agent, item, state == Problem.PINNED)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean force(int agent, int item, boolean held) {
        if (deductions.begin()) {
            deductions.premise(agent, item, !held);
        }
        deductions.conclude(agent, item, held);
        return view.holds(agent, item) == held;
    }

    /** Bounds the pairs of one agent with {@link #EVERY} item, or the reverse. */
    private boolean bound(int agent, int item, int held, int open, int min, int max) {
        if (min > max) {
            deductions.begin();
            return false;
        }
        int mayHold = max - held;
        int mayRuleOut = held + open - min;
        if (Math.min(mayHold, mayRuleOut) >= (open == 0 ? 0 : 1)) {
            return true;
        }
        boolean full = mayHold <= mayRuleOut;
        int length = agent == EVERY ? problem.agents() : problem.items();
        deductions.spend(Rates.STEP * length);
        if (deductions.begin()) {
            for (int at = 0; at < length; at++) {
                deductions.premise(agent == EVERY ? at : agent, item == EVERY ? at : item, full);
            }
        }
        if (mayHold < 0 || mayRuleOut < 0) {
            return false;
        }
        for (int at = 0; at < length; at++) {
            deductions.conclude(agent == EVERY ? at : agent, item == EVERY ? at : item, !full);
        }
        return true;
    }
}
