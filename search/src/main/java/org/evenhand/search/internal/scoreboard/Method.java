package org.evenhand.search.internal.scoreboard;

/** What found an allocation or proved a bound, in the words of the manual and of the log. */
public enum Method {
    START("start"),
    ROUND_ROBIN("round robin"),
    DEFERRED_ACCEPTANCE("deferred acceptance"),
    CUTOFFS("cut-offs"),
    FLOW("flow"),
    RELAX_AND_CUT("relax and cut"),
    BRANCH_AND_CUT("branch and cut"),
    NEIGHBOURHOODS("neighbourhoods"),
    ANNEALING("annealing"),
    DESCENT("descent"),
    CHOCO("Choco"),
    OPTAPLANNER("OptaPlanner");

    public final String label;

    Method(String label) {
        this.label = label;
    }
}
