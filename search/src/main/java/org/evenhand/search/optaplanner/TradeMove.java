package org.evenhand.search.optaplanner;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.annealing.Proposal;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;

/** Gives a few seats new holders at once: a transfer, a swap, a cycle, a chain, or a series of those. */
final class TradeMove extends AbstractMove<AllocationPlan> {
    private final List<Seat> seats;
    private final List<@Nullable Integer> holders;

    private TradeMove(List<Seat> seats, List<@Nullable Integer> holders) {
        this.seats = seats;
        this.holders = holders;
    }

    static TradeMove of(AllocationPlan plan, Proposal step) {
        TradeMove move = new TradeMove(new ArrayList<>(), new ArrayList<>());
        for (int k = 0; k < step.size(); k++) {
            Trade trade = step.get(k);
            for (int p = 0; p < trade.size; p++) {
                move.set(plan, trade.gives[p], null);
            }
            for (int p = 0; p < trade.size; p++) {
                move.set(plan, trade.takes[p], plan.value(trade.agent[p]));
            }
        }
        return move;
    }

    private void set(AllocationPlan plan, int seat, @Nullable Integer holder) {
        if (seat != Trade.NONE) {
            int at = seats.indexOf(plan.seats().get(seat));
            if (at < 0) {
                seats.add(plan.seats().get(seat));
                holders.add(holder);
            } else {
                holders.set(at, holder);
            }
        }
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<AllocationPlan> scoreDirector) {
        return true;
    }

    @Override
    protected TradeMove createUndoMove(ScoreDirector<AllocationPlan> scoreDirector) {
        List<@Nullable Integer> before = new ArrayList<>();
        for (Seat seat : seats) {
            before.add(seat.holder());
        }
        return new TradeMove(seats, before);
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<AllocationPlan> scoreDirector) {
        for (int k = 0; k < seats.size(); k++) {
            scoreDirector.beforeVariableChanged(seats.get(k), Seat.HOLDER);
            seats.get(k).setHolder(holders.get(k));
            scoreDirector.afterVariableChanged(seats.get(k), Seat.HOLDER);
        }
    }

    @Override
    public TradeMove rebase(ScoreDirector<AllocationPlan> destination) {
        return new TradeMove(rebaseList(seats, destination), holders);
    }

    @Override
    public List<Seat> getPlanningEntities() {
        return seats;
    }

    @Override
    public List<@Nullable Integer> getPlanningValues() {
        return holders;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TradeMove that && seats.equals(that.seats) && holders.equals(that.holders);
    }

    @Override
    public int hashCode() {
        return 31 * seats.hashCode() + holders.hashCode();
    }

    @Override
    public String toString() {
        return seats + " to " + holders;
    }
}
