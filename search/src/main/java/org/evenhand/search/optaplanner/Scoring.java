package org.evenhand.search.optaplanner;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.Objective;
import org.evenhand.search.internal.annealing.Position;
import org.evenhand.search.internal.annealing.SearchSpace;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalKind;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;

/**
 * What a plan is scored by: a space, some costs, and the weights that fold those into one soft score.
 *
 * @param constant what the soft score loses whatever the allocation
 */
record Scoring(SearchSpace space, List<WeighedCost> terms, long constant) {
    /** One cost of a goal. */
    record WeighedCost(String goal, Cost cost, long weight) {}

    /** Leaves room in a long for a subclass's own constraints. */
    private static final double MOST_BITS = 60;

    static Scoring solving(Instance instance, Fairness fairness, List<Objective> objectives) {
        Problem problem = Problem.of(instance, fairness.maxEnvy());
        List<Goal> goals = new ArrayList<>();
        if (instance.leftovers() && !objectives.contains(Objective.NONE)) {
            goals.add(SumGoal.copies(problem));
        }
        objectives.forEach(
                objective -> goals.addAll(GoalKind.valueOf(objective.name()).compile(problem)));
        return new Scoring(space(problem), fold(goals), 0);
    }

    static Scoring repairing(Allocation start, Fairness fairness) {
        Instance instance = start.instance();
        Problem problem = new Problem(Pairs.of(instance, start), RuleCompiler.compile(instance), fairness.maxEnvy());
        Goal moves = SumGoal.moves(problem, start, start);
        double unavoidable = moves.figure(new Goal.Knowledge(start, new long[1], new long[1], 0))
                .value();
        return new Scoring(space(problem), fold(List.of(moves)), (long) unavoidable);
    }

    private static SearchSpace space(Problem problem) {
        return new SearchSpace(problem, problem.instance()::copies, true);
    }

    /**
     * Weighs each cost above all that the later ones can add up to. If that would overflow, every such ratio is raised to
     * the same power below 1.
     */
    private static List<WeighedCost> fold(List<Goal> goals) {
        List<WeighedCost> terms = new ArrayList<>();
        goals.forEach(goal -> goal.costs().forEach(cost -> terms.add(new WeighedCost(goal.name(), cost, 1))));
        double bits = terms.stream().mapToDouble(term -> bits(term.cost())).sum();
        double widest =
                terms.stream().mapToDouble(term -> bits(term.cost())).max().orElse(0);
        double power = Math.max(0, MOST_BITS - widest - StrictMath.log(terms.size()) / StrictMath.log(2)) / bits;
        double laterBits = 0;
        for (int k = terms.size() - 2; k >= 0; k--) {
            WeighedCost later = terms.get(k + 1);
            laterBits += bits(later.cost());
            long weight = bits <= MOST_BITS
                    ? later.weight() * (later.cost().largest() + 1)
                    : Math.round(StrictMath.pow(2, power * laterBits));
            terms.set(k, new WeighedCost(terms.get(k).goal(), terms.get(k).cost(), weight));
        }
        return List.copyOf(terms);
    }

    private static double bits(Cost cost) {
        return StrictMath.log(cost.largest() + 1.0) / StrictMath.log(2);
    }

    Position position(int[] holders) {
        return new Position(space, terms.stream().map(WeighedCost::cost).toList(), holders);
    }

    /** Returns what the soft score loses in a position. */
    long loss(Position position) {
        long loss = constant;
        for (int k = 0; k < terms.size(); k++) {
            loss += terms.get(k).weight() * position.value(k);
        }
        return loss;
    }

    /** Returns the stage that sends trades the right way. */
    Stage stage() {
        List<Cost> costs = terms.stream().map(WeighedCost::cost).toList();
        return costs.isEmpty()
                ? new Stage(space.problem, Cost.zero(space.problem))
                : new Stage(space.problem, costs.get(0), List.of(), costs.subList(1, costs.size()));
    }
}
