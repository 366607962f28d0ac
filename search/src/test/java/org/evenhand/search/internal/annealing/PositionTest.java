package org.evenhand.search.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.Seats;
import org.junit.jupiter.api.Test;

class PositionTest {
    /** Returns a problem with general limits, whose pairs are sparse for every other seed. */
    static Problem problem(Random random, int seed) {
        Instance instance = RandomInstances.tinyWithLimits(random);
        return new Problem(new Pairs(instance, null, seed % 2 == 0), RuleCompiler.compile(instance), seed % 3);
    }

    private static Position position(Problem problem, List<Cost> costs, Random random) {
        SearchSpace space = new SearchSpace(problem, problem.instance()::copies, problem.envyMatters());
        return new Position(space, costs, space.holders(RandomInstances.allocation(random, problem.instance())));
    }

    @Test
    void violationsAndCostsFollowAnyChangesOfHolders() {
        int fair = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            Problem problem = problem(random, seed);
            List<Cost> costs = RandomGoals.of(random, problem).costs();
            Position position = position(problem, costs, random);
            for (int step = 0; step < 60 && position.seats.item.length > 0 && !problem.contradictory(); step++) {
                position.assign(random.nextInt(position.seats.item.length), random.nextInt(problem.agents() + 1));
                Allocation now = Allocation.of(problem.instance(), position.seats.bundles());
                boolean accepted = Verifier.isFair(now, new Fairness(seed % 3));
                assertThat(position.violations() == 0).as("seed %d", seed).isEqualTo(accepted);
                if (accepted) {
                    fair++;
                    assertThat(position.values)
                            .as("seed %d", seed)
                            .containsExactly(costs.stream()
                                    .mapToLong(cost -> cost.of(now))
                                    .toArray());
                }
            }
        }
        assertThat(fair).isGreaterThan(500);
    }

    @Test
    void aDrawnTradeChangesCostsAndPenaltiesAsForetoldAndTakesNoForbiddenPair() {
        int trades = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            Problem problem = problem(random, seed);
            List<Cost> costs = RandomGoals.of(random, problem).costs();
            CostLevels levels = CostLevels.of(new Stage(problem, costs.isEmpty() ? Cost.zero(problem) : costs.get(0)));
            Position position = position(problem, levels.costs(), random);
            FastRandom fast = new FastRandom(seed);
            Energy energy = new Energy(problem, levels, 1, () -> {});
            TradeFinder finder =
                    new TradeFinder(position, energy, new Guide(problem, energy, null, fast, () -> {}), fast);
            finder.openings.focus = 128;
            Prices prices = new Prices(position);
            for (int draw = 0; draw < 200; draw++) {
                prices.raise();
                if (finder.find(1e18)) {
                    trades++;
                    long[] expected = position.values.clone();
                    Arrays.setAll(expected, level -> position.values[level] + position.costDelta(finder.trade, level));
                    double penalty = position.penalty()
                            + position.rows.delta(finder.trade, position.seats)
                            + position.tracker.delta(finder.trade, EnvyTracker.EXACT);
                    long forbidden = forbiddenPairs(problem, position);
                    position.apply(finder.trade);
                    assertThat(position.values).as("seed %d", seed).isEqualTo(expected);
                    assertThat(position.penalty()).as("seed %d", seed).isCloseTo(penalty, within(1e-2));
                    assertThat(forbiddenPairs(problem, position))
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(forbidden);
                }
            }
            Position fresh = new Position(position.space, levels.costs(), position.seats.holder);
            assertThat(position.violations()).as("seed %d", seed).isEqualTo(fresh.violations());
        }
        assertThat(trades).isGreaterThan(10_000);
    }

    /** Counts the forbidden pairs and the second seats of an item. */
    private static long forbiddenPairs(Problem problem, Position position) {
        Seats seats = position.seats;
        return IntStream.range(0, seats.item.length)
                .filter(seat -> seats.holder[seat] != seats.nobody)
                .filter(seat -> problem.state(seats.holder[seat], seats.item[seat]) == Problem.FORBIDDEN
                        || seats.held(seats.holder[seat], seats.item[seat]) > 1)
                .count();
    }
}
