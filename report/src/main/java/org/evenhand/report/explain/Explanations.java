package org.evenhand.report.explain;

import org.evenhand.report.answer.CheckAnswer;

/** Each agent's side of one allocation. What the agents share is worked out once, so explaining to all is cheap. */
public final class Explanations {
    private final CheckAnswer check;

    private Explanations(CheckAnswer check) {
        this.check = check;
    }

    public static Explanations of(CheckAnswer check) {
        return new Explanations(check);
    }

    /** Returns the side of an agent of {@link CheckAnswer#allocation()}. */
    public Explanation to(int agent) {
        return Explanation.of(check.allocation(), agent, check.verdict().fairness());
    }
}
