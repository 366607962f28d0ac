package org.evenhand.benchmarks.fresh;

/** Who answers. */
public enum Contender {
    /** Evenhand's default engine. */
    EVENHAND,
    /** Its engine {@code choco}. */
    CHOCO,
    /** Its engine {@code optaplanner}. */
    OPTAPLANNER,
    /** CP-SAT, with all the rows against envy. */
    CP_SAT,
    /** CP-SAT, with those rows added in rounds. */
    CP_SAT_ROUNDS,
    /** OR-Tools' min-cost flow for the first goal, which must be the grades or the rank sum. */
    FLOW
}
