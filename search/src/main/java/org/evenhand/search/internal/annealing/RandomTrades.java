package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Draws steps whatever their effect, for a solver that judges them itself. */
public final class RandomTrades {
    /** A position with no trade in this many draws most likely has none. */
    private static final int MAX_DRAWS = 100_000;

    /** A compound move costs about as much as this many single trades. */
    private static final int GROUP_MOVE_ONE_IN = 20;
    /** In how many of 256 draws a violation is aimed at. */
    private static final int FOCUS = 112;

    private static final double ANY_CHANGE = 1e18;

    private final FastRandom random;
    private final TradeFinder finder;
    private final @Nullable GroupMoves groupMoves;
    private final Proposal proposal = new Proposal();

    /** Draws for a position, and sends items to the agents for whom the stage's costs are low. */
    public RandomTrades(Position position, Stage stage, long seed) {
        random = new FastRandom(seed);
        Problem problem = stage.problem();
        CostLevels levels = CostLevels.of(stage);
        Energy energy = new Energy(problem, levels, Energy.typicalDifference(problem, levels.annealedCost()), () -> {});
        finder = new TradeFinder(position, energy, new Guide(problem, energy, null, random, () -> {}), random);
        finder.openings.focus = FOCUS;
        groupMoves = GroupMoves.suit(problem) ? new GroupMoves(position, finder, random) : null;
    }

    /** Returns the next step, or null if there seems to be none. */
    public @Nullable Proposal next() {
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            if (groupMoves != null && random.below(GROUP_MOVE_ONE_IN) == 0 && groupMoves.find(ANY_CHANGE, proposal)) {
                return proposal;
            }
            if (finder.find(ANY_CHANGE)) {
                return proposal.clear().add(finder.trade);
            }
        }
        return null;
    }
}
