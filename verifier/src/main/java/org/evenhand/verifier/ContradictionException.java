package org.evenhand.verifier;

import java.util.List;
import org.evenhand.verifier.internal.Spelling;

/** An agent's entries are at odds with each other, such as a pinned item that is forbidden. */
public final class ContradictionException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    private final String agent;
    private final Rule[] rules;

    ContradictionException(String agent, String complaint, Rule... rules) {
        super("Agent " + Spelling.quote(agent) + " " + complaint);
        this.agent = agent;
        this.rules = rules;
    }

    /** Returns the agent's name. */
    public String agent() {
        return agent;
    }

    /** Returns the rules at odds; none where the fault lies in the ranking, its chores, grades or scores. */
    public List<Rule> rules() {
        return List.of(rules);
    }
}
