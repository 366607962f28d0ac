package org.evenhand.search.optaplanner;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.Objective;
import org.evenhand.search.internal.annealing.Landscape;
import org.evenhand.search.internal.problem.Problem;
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

    final Scoring scoring;

    /** Set when Evenhand's own engine runs the solver. */
    final @Nullable Landscape landscape;

    @ValueRangeProvider(id = AGENTS)
    private final List<Integer> agents;

    @PlanningEntityCollectionProperty
    private final List<Seat> seats = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private AllocationPlan(AllocationPlan original) {
        scoring = original.scoring;
        landscape = original.landscape;
        agents = original.agents;
        score = original.score;
        for (Seat seat : original.seats) {
            seats.add(new Seat(seat.number(), seat.item(), seat.pinned(), seat.holder()));
        }
    }

    AllocationPlan(Scoring scoring, Allocation start, @Nullable Landscape landscape) {
        this.scoring = scoring;
        this.landscape = landscape;
        Problem problem = scoring.space().problem;
        agents = IntStream.range(0, problem.agents()).boxed().toList();
        int[] holders = scoring.space().holders(start);
        for (int item = 0; item < problem.items(); item++) {
            int first = seats.size();
            for (int seat = first; seat < first + scoring.space().seats(item); seat++) {
                int holder = holders[seat];
                boolean again = seat > first && holders[seat - 1] == holder;
                boolean pinned = holder < agents.size() && !again && problem.state(holder, item) == Problem.PINNED;
                seats.add(new Seat(seat, item, pinned, value(holder)));
            }
        }
    }

    /** Returns a plan that sets out from an allocation, which may be empty, towards the least rank sum. */
    public static AllocationPlan solving(Allocation start, Fairness fairness) {
        return solving(start, fairness, List.of(Objective.RANK_SUM));
    }

    /** Returns a plan that sets out from an allocation, which may be empty, towards some goals in their order. */
    public static AllocationPlan solving(Allocation start, Fairness fairness, List<Objective> objectives) {
        return new AllocationPlan(Scoring.solving(start.instance(), fairness, objectives), start, null);
    }

    /** Returns a plan that sets out from an allocation towards the fewest moves away from it. */
    public static AllocationPlan repairing(Allocation start, Fairness fairness) {
        return new AllocationPlan(Scoring.repairing(start, fairness), start, null);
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
        int[] items = seats.stream().mapToInt(Seat::item).toArray();
        return Allocation.of(scoring.space().problem.instance(), Seats.bundles(agents.size(), items, holders()));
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
