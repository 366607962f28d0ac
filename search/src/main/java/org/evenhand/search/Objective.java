package org.evenhand.search;

import org.evenhand.search.internal.goal.GoalKind;

/** A goal of {@code solve}, which first hands out as many copies as fairness allows and then takes its goals in order. */
public enum Objective {
    /** The least sum of each held item's rank in its holder's ranking. */
    RANK_SUM(GoalKind.RANK_SUM),
    /** The greatest total of the scores that the input gave. */
    SCORE(GoalKind.SCORE),
    /** Nothing: the first fair allocation is taken. It stands alone. */
    NONE(GoalKind.NONE),
    /** The least sum of the held items' grades, which unlike ranks mean the same for everyone. */
    GRADES(GoalKind.GRADES),
    /** {@link #SERVED}; then the fewest at the worst place, then at the next worst, and so on: a generous profile. */
    WORST_OFF(GoalKind.WORST_OFF),
    /** The most at the best place, then at the next, and so on: a greedy profile. */
    FIRST_CHOICES(GoalKind.FIRST_CHOICES),
    /** The least sum over the items of the square of their number of holders. */
    EVEN(GoalKind.EVEN),
    /** The fewest agents that hold nothing, of those that have no chores. */
    SERVED(GoalKind.SERVED),
    /** The least sum over the agents of the square of their bundle's size. */
    EVEN_LOADS(GoalKind.EVEN_LOADS),
    /**
     * The least gap between the largest and the smallest agent's total of some {@link ItemValues}, each total divided by its
     * agent's weight. {@link SearchOptions#withEqualTotals} gives the values.
     */
    EQUAL(GoalKind.EQUAL);

    final GoalKind kind;

    Objective(GoalKind kind) {
        this.kind = kind;
    }

    /** Returns the goal's name on the command line and in results. */
    public String key() {
        return kind.key;
    }
}
