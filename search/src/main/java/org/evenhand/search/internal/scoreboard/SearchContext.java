package org.evenhand.search.internal.scoreboard;

import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What the tasks of one stage have in common. */
public final class SearchContext {
    private final Incumbent incumbent;
    private final Stage stage;
    private final Budget budget;
    private volatile @Nullable Hints hints;

    /** Makes the context, whose budget also ends when nothing is left to search for. */
    public SearchContext(Incumbent incumbent, Budget budget) {
        this(incumbent, incumbent.stage(), budget);
    }

    /** Makes the context of tasks that prove nothing, and follow another stage's costs than the incumbent's. */
    public SearchContext(Incumbent incumbent, Stage stage, Budget budget) {
        this.stage = stage;
        this.incumbent = incumbent;
        this.budget = budget.until(incumbent::done);
    }

    public Stage stage() {
        return stage;
    }

    public Problem problem() {
        return stage().problem();
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    /** Returns the whole stage's budget. */
    public Budget budget() {
        return budget;
    }

    /** Returns the latest hints, or null while there are none. A new object means new hints. */
    public @Nullable Hints hints() {
        return hints;
    }

    public void publish(Hints latest) {
        hints = latest;
    }
}
