package org.evenhand.report.html;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One run of a batch, as its report needs it.
 *
 * @param instance the instance's name
 * @param engine the engine that ran it; empty for a task that uses none
 * @param status the word in the results, such as optimal, unfair or error
 * @param outcome what that word amounts to
 * @param agents the number of agents, if the instance could be read
 * @param items the number of items, likewise
 * @param value the objective, or the count
 * @param bound the proved limit on the objective
 * @param envy the allocation's envy
 * @param seconds the wall time
 * @param message what went wrong, or empty
 */
public record BatchRow(
        String instance,
        String engine,
        String status,
        Outcome outcome,
        OptionalInt agents,
        OptionalInt items,
        OptionalDouble value,
        OptionalDouble bound,
        OptionalInt envy,
        double seconds,
        String message) {
    /** How far a run got, from best to worst. */
    public enum Outcome {
        /** A final answer: optimal, infeasible, fair, unfair or a complete count. */
        SOLVED,
        /** A fair allocation that is not proved best, or a count that was cut short. */
        UNPROVED,
        /** Neither an allocation nor a proof. */
        UNKNOWN,
        /** The instance could not be read or run. */
        ERROR
    }
}
