package org.evenhand.search.internal.pruning;

/** The ordered pairs whose envy is bounded. */
@FunctionalInterface
public interface EnvyPairs {
    EnvyPairs ALL = (agent, other) -> true;

    /** Returns whether the agent's envy of the other is bounded. */
    boolean contains(int agent, int other);
}
