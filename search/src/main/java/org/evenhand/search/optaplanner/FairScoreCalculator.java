package org.evenhand.search.optaplanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.evenhand.search.internal.local.Position;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;

/**
 * Scores an {@link AllocationPlan} with the incremental check, in O(m + n) for each seat that changed.
 *
 * <p>The hard score is minus the violations of fairness and of the rules, and is 0 exactly for a fair allocation. The
 * soft score is minus the rank sum or the moves. Where the instance allows leftovers, a solve's soft score also loses,
 * for each copy left, more than any rank sum. Extend this class to add your own constraints.
 */
public class FairScoreCalculator implements IncrementalScoreCalculator<AllocationPlan, HardSoftLongScore> {
    /** Changes are followed only when a score is due, so that undoing a move and doing it again costs nothing. */
    private final IntArrayList changed = new IntArrayList();

    private @Nullable AllocationPlan plan;
    private @Nullable Position position;

    @Override
    public void resetWorkingSolution(AllocationPlan workingSolution) {
        plan = workingSolution;
        position = new Position(workingSolution.tables, workingSolution.holders());
        changed.clear();
    }

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        if (entity instanceof Seat seat) {
            changed.add(seat.number());
        }
    }

    @Override
    public HardSoftLongScore calculateScore() {
        Position now = position();
        return HardSoftLongScore.of(
                -now.violations(),
                -now.cost() - Objects.requireNonNull(plan).tables.goal.unavoidable());
    }

    /** Returns the position, brought up to date. */
    final Position position() {
        AllocationPlan working = Objects.requireNonNull(plan, "The calculator has no working solution yet.");
        Position now = Objects.requireNonNull(position);
        for (int k = 0; k < changed.size(); k++) {
            now.assign(changed.getInt(k), working.holder(working.seats().get(changed.getInt(k))));
        }
        changed.clear();
        return now;
    }

    @Override
    public void beforeEntityAdded(Object entity) {
        throw fixedSeats();
    }

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {
        throw fixedSeats();
    }

    @Override
    public void afterEntityRemoved(Object entity) {}

    private static UnsupportedOperationException fixedSeats() {
        return new UnsupportedOperationException(
                "The seats follow from the instance; make a new plan from a changed one.");
    }
}
