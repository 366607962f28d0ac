package org.evenhand.search.optaplanner;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.evenhand.search.internal.annealing.Proposal;
import org.evenhand.search.internal.annealing.RandomTrades;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.Move;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import org.optaplanner.core.impl.score.director.incremental.IncrementalScoreDirector;

/**
 * Random transfers, swaps, cycles and chains, for a solver that scores with {@link FairScoreCalculator}. Plain change
 * moves mostly break the bundles' sizes; these keep sizes, pins and conflicts, and send items to agents that want them.
 * Under a limit with {@code orNone}, some also close an item, open one, or carry a group that stays together.
 */
public final class TradeMoves implements MoveIteratorFactory<AllocationPlan, Move<AllocationPlan>> {
    private @Nullable Supplier<@Nullable Proposal> trades;

    @Override
    public void phaseEnded(ScoreDirector<AllocationPlan> scoreDirector) {
        trades = null;
    }

    @Override
    public long getSize(ScoreDirector<AllocationPlan> scoreDirector) {
        long seats = scoreDirector.getWorkingSolution().seats().size();
        return seats * seats;
    }

    @Override
    public Iterator<Move<AllocationPlan>> createOriginalMoveIterator(ScoreDirector<AllocationPlan> scoreDirector) {
        throw new UnsupportedOperationException("Trades are drawn at random; use the selection order RANDOM.");
    }

    @Override
    public Iterator<Move<AllocationPlan>> createRandomMoveIterator(
            ScoreDirector<AllocationPlan> scoreDirector, Random random) {
        AllocationPlan plan = scoreDirector.getWorkingSolution();
        if (trades == null) {
            trades = source(scoreDirector, plan, random);
        }
        Supplier<@Nullable Proposal> source = trades;
        return new Iterator<>() {
            private @Nullable Proposal drawn;

            @Override
            public boolean hasNext() {
                if (drawn == null) {
                    drawn = source.get();
                }
                return drawn != null;
            }

            @Override
            public Move<AllocationPlan> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException("No trade is left.");
                }
                TradeMove move = TradeMove.of(plan, Objects.requireNonNull(drawn));
                drawn = null;
                return move;
            }
        };
    }

    /** Returns a score director's incremental calculator, or the director itself if it has none. */
    static Object calculator(ScoreDirector<AllocationPlan> scoreDirector) {
        return scoreDirector instanceof IncrementalScoreDirector<?, ?> incremental
                ? incremental.getIncrementalScoreCalculator()
                : scoreDirector;
    }

    /** Each draw first brings the calculator's position up to date, as that may still hold the last move tried. */
    private static Supplier<@Nullable Proposal> source(
            ScoreDirector<AllocationPlan> scoreDirector, AllocationPlan plan, Random random) {
        Object calculator = calculator(scoreDirector);
        if (calculator instanceof OptaPlannerEngine.PricedScoreCalculator priced) {
            return () -> priced.landscape().propose();
        }
        if (calculator instanceof FairScoreCalculator fair) {
            RandomTrades blind = new RandomTrades(fair.position(), plan.scoring.stage(), random.nextLong());
            return () -> {
                fair.position();
                return blind.next();
            };
        }
        throw new IllegalStateException(
                "TradeMoves needs FairScoreCalculator, or a subclass, as the score calculator.");
    }
}
