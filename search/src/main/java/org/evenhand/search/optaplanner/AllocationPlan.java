package org.evenhand.search.optaplanner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.BestBundles;
import org.evenhand.search.internal.core.FewestMoves;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.internal.Seats;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.cloner.SolutionCloner;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The planning solution: a {@link Seat} for each copy of each item. {@link FairScoreCalculator} scores it. */
@PlanningSolution(solutionCloner = AllocationPlan.Cloner.class)
public final class AllocationPlan {
    static final String AGENTS = "agents";

    final Tables tables;

    /** Set when Evenhand's own engine runs the solver. */
    final PlannerBridge.@Nullable Steering steering;

    @ValueRangeProvider(id = AGENTS)
    private final List<Integer> agents;

    @PlanningEntityCollectionProperty
    private final List<Seat> seats = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private AllocationPlan(AllocationPlan original) {
        tables = original.tables;
        steering = original.steering;
        agents = original.agents;
        score = original.score;
        for (Seat seat : original.seats) {
            seats.add(new Seat(seat.number(), seat.item(), seat.pinned(), seat.holder()));
        }
    }

    AllocationPlan(Tables tables, Allocation start, PlannerBridge.@Nullable Steering steering) {
        this.tables = tables;
        this.steering = steering;
        agents = IntStream.range(0, tables.agents).boxed().toList();
        Seats layout = new Seats(start);
        for (int seat = 0; seat < layout.item.length; seat++) {
            int holder = layout.holder[seat];
            int item = layout.item[seat];
            boolean pinned =
                    holder != layout.nobody && tables.pinned[holder][item] && layout.seatOf(holder, item) == seat;
            // Beyond an item's copies there are no seats, or a plan could never shed them.
            if (seat - layout.first[item] < tables.goal.seats(item)) {
                seats.add(new Seat(seats.size(), item, pinned, value(holder)));
            }
        }
    }

    /** Returns a plan that sets out from an allocation, which may be empty, towards the least rank sum. */
    public static AllocationPlan solving(Allocation start, Fairness fairness) {
        return of(start, fairness, new BestBundles(start.instance(), false));
    }

    /** Returns a plan that sets out from an allocation towards the fewest moves away from it. */
    public static AllocationPlan repairing(Allocation start, Fairness fairness) {
        return of(start, fairness, FewestMoves.of(start, start.instance()));
    }

    private static AllocationPlan of(Allocation start, Fairness fairness, Goal goal) {
        Problem problem = new Problem(start.instance(), fairness.maxEnvy());
        return new AllocationPlan(new Tables(problem, goal, goal.ceiling()), start, null);
    }

    /** Returns the seats, in the order of their items. Do not add or remove any. */
    public List<Seat> seats() {
        return seats;
    }

    /** Returns the score, once a solver has set it. */
    public @Nullable HardSoftLongScore score() {
        return score;
    }

    /** Returns the allocation as it stands. It is fair exactly if the hard score is 0. */
    public Allocation toAllocation() {
        return Seats.toAllocation(
                tables.instance, seats.stream().mapToInt(Seat::item).toArray(), holders());
    }

    int[] holders() {
        return seats.stream().mapToInt(this::holder).toArray();
    }

    /** Returns a seat's holder, with the number of agents for nobody. */
    int holder(Seat seat) {
        Integer holder = seat.holder();
        return holder == null ? agents.size() : holder;
    }

    /** Returns the planning value for a holder's number. OptaPlanner compares values by identity. */
    @Nullable
    Integer value(int holder) {
        return holder == agents.size() ? null : agents.get(holder);
    }

    /** Copies the seats and shares the rest. For OptaPlanner's use. */
    public static final class Cloner implements SolutionCloner<AllocationPlan> {
        @Override
        public AllocationPlan cloneSolution(AllocationPlan original) {
            return new AllocationPlan(original);
        }
    }
}
