package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;

/** Lets a long set-up stop with the budget: it is run every so often, and throws once the budget has ended. */
final class Checkpoint implements Runnable {
    /** Abandons a set-up. */
    static final class BudgetEnded extends RuntimeException {
        private static final long serialVersionUID = 1;

        BudgetEnded() {
            super(null, null, false, false);
        }
    }

    /** Reading the clock takes as long as a step of a set-up. */
    private static final int CALLS_PER_READING = 16;

    private final Budget budget;
    private int calls;

    Checkpoint(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void run() {
        if (++calls % CALLS_PER_READING == 0 && budget.exhausted()) {
            throw new BudgetEnded();
        }
    }
}
