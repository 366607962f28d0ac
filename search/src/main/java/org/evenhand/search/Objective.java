package org.evenhand.search;

/** A goal of {@code solve}, which first hands out as many copies as fairness allows and then takes its goals in order. */
public enum Objective {
    /** The least sum of each held item's rank in its holder's ranking. */
    RANK_SUM("rank-sum"),
    /** The greatest total of the scores that the input gave. */
    SCORE("score"),
    /** Nothing: the first fair allocation is taken. It stands alone. */
    NONE("none"),
    /** The least sum of the held items' grades, which unlike ranks mean the same for everyone. */
    GRADES("grades"),
    /** The fewest at the worst place, then at the next worst, and so on: a generous profile. */
    WORST_OFF("worst-off"),
    /** The most at the best place, then at the next, and so on: a greedy profile. */
    FIRST_CHOICES("first-choices"),
    /** The least sum over the items of the square of their number of holders. */
    EVEN("even");

    private final String key;

    Objective(String key) {
        this.key = key;
    }

    /** Returns the goal's name on the command line and in results. */
    public String key() {
        return key;
    }
}
