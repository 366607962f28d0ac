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
 * @param verdict the full check of that allocation, with its envy, its rank sum and the standard that was met
 * @param objective its rank sum, score or number of moves
 * @param bound a proved limit on the best objective: from below, or from above for a score
 * @param moves for a repair, the way from the start to the allocation
 * @param reason when infeasible, why
 * @param leastEnvy when infeasible or asked for, the least envy that the rules were found to allow
 * @param progress the best value and the bound over time
 * @param elapsed the wall time taken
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
        Duration elapsed) {
    public Result {
        moves = List.copyOf(moves);
        progress = List.copyOf(progress);
    }
}
