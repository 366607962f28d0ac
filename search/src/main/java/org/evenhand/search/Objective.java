package org.evenhand.search;

/** What {@code solve} optimises, once it has handed out as many copies as fairness allows. */
public enum Objective {
    /** The least sum of each held item's rank in its holder's ranking. */
    RANK_SUM,
    /** The greatest total of the scores that the input gave. */
    SCORE,
    /** Nothing: the first fair allocation is taken. */
    NONE
}
