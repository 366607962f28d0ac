package org.evenhand.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Verdict;

/**
 * What a solve or a repair found.
 *
 * @param status how the search ended
 * @param allocation the best fair allocation; its instance lacks the agents that were dropped
 * @param verdict the full check of that allocation, with its envy, its rank sum and the standard that was met. Where
 *     envy was ignored, it may not be fair
 * @param objective its number of moves, its score if that is a goal, or else its rank sum
 * @param bound a proved limit on the objective, if that is a goal, among the allocations that do as well on the
 *     earlier goals: from below, or from above for a score
 * @param moves for a repair, the way from the start to the allocation
 * @param reason when infeasible, why
 * @param leastEnvy when infeasible or asked for, the least envy that the rules were found to allow
 * @param progress the best value and the bound over time
 * @param elapsed the wall time taken
 * @param goals each goal in order, the number of copies first where that is a question; empty without an allocation
 * @param omitted the parts of the search that did not fit the memory
 */
public record Result(
        Status status,
        Optional<Allocation> allocation,
        Optional<Verdict> verdict,
        OptionalDouble objective,
        OptionalDouble bound,
        List<Move> moves,
        Optional<Reason> reason,
        Optional<LeastEnvy> leastEnvy,
        List<Progress> progress,
        Duration elapsed,
        List<GoalOutcome> goals,
        List<Omission> omitted) {
    public Result {
        moves = List.copyOf(moves);
        progress = List.copyOf(progress);
        goals = List.copyOf(goals);
        omitted = List.copyOf(omitted);
    }

    /** Makes a result that lists no goals and omits nothing. */
    public Result(
            Status status,
            Optional<Allocation> allocation,
            Optional<Verdict> verdict,
            OptionalDouble objective,
            OptionalDouble bound,
            List<Move> moves,
            Optional<Reason> reason,
            Optional<LeastEnvy> leastEnvy,
            List<Progress> progress,
            Duration elapsed) {
        this(
                status,
                allocation,
                verdict,
                objective,
                bound,
                moves,
                reason,
                leastEnvy,
                progress,
                elapsed,
                List.of(),
                List.of());
    }
}
