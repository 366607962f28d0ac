package org.evenhand.search.optaplanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.evenhand.search.internal.annealing.Position;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Witness;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.ConstraintMatchAwareIncrementalScoreCalculator;
import org.optaplanner.core.api.score.constraint.ConstraintMatchTotal;
import org.optaplanner.core.api.score.constraint.Indictment;

/**
 * Scores an {@link AllocationPlan} with the incremental check, one changed seat at a time.
 *
 * <p>The hard score is minus the violations of fairness and of the rules, and is 0 exactly for a fair allocation. The
 * soft score is minus the plan's goals, each weighted above all that the later ones can add up to. Where the instance
 * allows leftovers, a solve's first goal is the number of copies left. Extend this class to add your own constraints.
 */
public class FairScoreCalculator
        implements ConstraintMatchAwareIncrementalScoreCalculator<AllocationPlan, HardSoftLongScore> {
    /** Changes are followed only when a score is due, so that undoing a move and doing it again costs nothing. */
    private final IntArrayList changed = new IntArrayList();

    private @Nullable AllocationPlan plan;
    private @Nullable Position position;

    @Override
    public void resetWorkingSolution(AllocationPlan workingSolution) {
        plan = workingSolution;
        position = workingSolution.scoring.position(workingSolution.holders());
        changed.clear();
    }

    /** Does the same, as the matches are worked out only when they are asked for. */
    @Override
    public void resetWorkingSolution(AllocationPlan workingSolution, boolean constraintMatchEnabled) {
        resetWorkingSolution(workingSolution);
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
                -now.violations(), -Objects.requireNonNull(plan).scoring.loss(now));
    }

    /**
     * Returns the score by constraint. {@code envy} has a match for each envious pair, justified by its {@link Witness}; a
     * rule's key has one for each {@link BrokenRule}; and {@code goal} with a goal's key has that goal's part of the soft
     * score. The list is new, so a subclass may add its own.
     */
    @Override
    public Collection<ConstraintMatchTotal<HardSoftLongScore>> getConstraintMatchTotals() {
        Position now = position();
        return ScoreBreakdown.of(Objects.requireNonNull(plan).scoring, now);
    }

    /** Returns null, which has OptaPlanner work the indictments out from the matches. */
    @Override
    public @Nullable Map<Object, Indictment<HardSoftLongScore>> getIndictmentMap() {
        return null;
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
