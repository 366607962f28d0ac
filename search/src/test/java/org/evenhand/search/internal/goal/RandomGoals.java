package org.evenhand.search.internal.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;

/** Draws lists of goals as a request could give them. */
public final class RandomGoals {
    private RandomGoals() {}

    /** Returns one to three goals, after the copies where those are a question. Moves need the pairs to be full. */
    public static GoalOrder of(Random random, Problem problem) {
        List<Goal> all = new ArrayList<>(List.of(
                SumGoal.rankSum("rank-sum", problem),
                SumGoal.grades("grades", problem),
                SumGoal.even("even", problem),
                SumGoal.evenLoads("even-loads", problem),
                new ServedGoal("served", problem),
                ProfileGoal.worstOff("worst-off", problem),
                ProfileGoal.firstChoices("first-choices", problem)));
        if (problem.instance().hasScores()) {
            all.add(new ScoreGoal("score", problem));
        }
        if (problem.pairs().full()) {
            Allocation drawn = RandomInstances.allocation(random, problem.instance());
            Allocation start = Allocation.of(
                    problem.instance(),
                    IntStream.range(0, problem.agents())
                            .mapToObj(agent -> Arrays.stream(drawn.bundle(agent))
                                    .distinct()
                                    .toArray())
                            .toArray(int[][]::new));
            all.add(SumGoal.moves(problem, start, start));
        }
        Collections.shuffle(all, random);
        List<Goal> asked = new ArrayList<>(all.subList(0, 1 + random.nextInt(3)));
        if (problem.instance().leftovers()) {
            asked.add(0, SumGoal.copies(problem));
        }
        return new GoalOrder(asked, List.of());
    }
}
