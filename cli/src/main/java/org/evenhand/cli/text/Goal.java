package org.evenhand.cli.text;

import org.evenhand.search.Objective;

/** What a search's objective measures, with the words for it. */
public enum Goal {
    RANK_SUM("rank sum", "below"),
    SCORE("score", "above"),
    MOVES("number of moves", "below");

    private final String noun;
    private final String better;

    Goal(String noun, String better) {
        this.noun = noun;
        this.better = better;
    }

    /** A solve without an objective still reports its rank sum. */
    public static Goal of(Objective objective) {
        return objective == Objective.SCORE ? SCORE : RANK_SUM;
    }

    String noun() {
        return noun;
    }

    /** Returns the side of the bound on which no fair allocation lies. */
    String better() {
        return better;
    }
}
