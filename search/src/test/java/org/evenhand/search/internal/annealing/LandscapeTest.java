package org.evenhand.search.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Trade;
import org.junit.jupiter.api.Test;

class LandscapeTest {
    @Test
    void proposalsAreNotJudgedAndTheirLossIsToldBeforeTheyAreMade() {
        int muchWorse = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = RandomInstances.random(seed);
            Problem problem = Problem.of(RandomInstances.withLimits(random, 6, 10), seed % 2);
            Scoreboard board = new Scoreboard(problem, RandomGoals.of(random, problem), unused -> {});
            SearchContext context = new SearchContext(new Incumbent(board, 0), Budget.ofEffort(1, () -> false));
            LocalSearch search = new LocalSearch(context);
            Allocation start = search.start();
            Landscape landscape = Landscape.around(start, search, seed);
            int[] holders = search.space().holders(start);
            IntArrayList all =
                    new IntArrayList(IntStream.range(0, holders.length).toArray());
            for (int step = 0; step < 300 && landscape != null && landscape.adapt(); step++) {
                double before = landscape.loss();
                int[] after = holdersAfter(landscape.propose(), holders, problem.agents());
                assertThat(landscape.loss()).isCloseTo(before, within(1.0));

                double told = landscape.lossWith(all, seat -> after[seat]);
                landscape.moveTo(all, seat -> after[seat]);
                assertThat(told).as("seed %d", seed).isCloseTo(landscape.loss(), within(1 + 1e-6 * Math.abs(told)));
                muchWorse += told > before + 10 * landscape.temperature() ? 1 : 0;
                holders = after;
            }
        }
        assertThat(muchWorse).isGreaterThan(100);
    }

    private static int[] holdersAfter(Proposal step, int[] holders, int nobody) {
        int[] after = holders.clone();
        for (int k = 0; k < step.size(); k++) {
            Trade trade = step.get(k);
            for (int p = 0; p < trade.size; p++) {
                if (trade.gives[p] != Trade.NONE) {
                    after[trade.gives[p]] = nobody;
                }
            }
            for (int p = 0; p < trade.size; p++) {
                if (trade.takes[p] != Trade.NONE) {
                    after[trade.takes[p]] = trade.agent[p];
                }
            }
        }
        return after;
    }
}
