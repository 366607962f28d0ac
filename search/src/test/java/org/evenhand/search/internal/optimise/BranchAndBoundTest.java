package org.evenhand.search.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LongSummaryStatistics;
import java.util.Random;
import org.evenhand.search.Count;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.BestBundles;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FewestMoves;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.local.RoundRobin;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

/**
 * In the whole portfolio, tiny cases are settled before any branching. These are larger, and the tree gets no help: it is
 * held against listing every fair allocation, which knows nothing of costs.
 */
class BranchAndBoundTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 200);
    private static final long SHORT_SLICE = 20_000;

    private static Job job(Problem problem, Goal goal) {
        Incumbent incumbent = new Incumbent(problem, goal, false, unused -> {});
        return new Job(new Tables(problem, goal, goal.ceiling()), incumbent, Budget.ofEffort(10_000, incumbent::done));
    }

    private static Relaxation root(Job job, int rounds) {
        Relaxation root = new Relaxation(job.tables(), job.incumbent());
        for (int round = 0; round < rounds; round++) {
            root.round(job.budget());
        }
        return root;
    }

    @Test
    void aTreeThatIsPausedAndResumedProvesTheOptimum() {
        int compared = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withRules(random, 3 + random.nextInt(3), 7 + random.nextInt(3));
            Goal goal = seed % 2 == 0
                    ? new BestBundles(instance, false)
                    : FewestMoves.of(RandomInstances.allocation(random, instance), instance);
            Fairness fairness = seed % 5 == 0 ? Fairness.SD_EF : Fairness.SD_EF1;
            LongSummaryStatistics costs = new LongSummaryStatistics();
            SearchOptions listing = SearchOptions.defaults().withEffort(10).withFairness(fairness);
            Count count = Evenhand.count(instance, listing, found -> costs.accept(goal.cost(found)));
            if (count.complete()) {
                Job job = job(new Problem(instance, fairness.maxEnvy()), goal);
                Task tree = new BranchAndBound(job, root(job, 1 + seed % 3 * 15), () -> true);
                while (!job.budget().exhausted()) {
                    tree.run(job.budget().slice(SHORT_SLICE));
                }
                assertThat(job.incumbent().proved()).as("seed %d", seed).isTrue();
                assertThat(job.incumbent().cost())
                        .as("seed %d", seed)
                        .isEqualTo(Math.min(costs.getMin(), goal.ceiling() + 1));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(CASES / 2);
    }

    @Test
    void neighbourhoodsImproveOnRoundRobinAndProveNothing() {
        Random random = RandomInstances.random(1);
        Instance instance = RandomInstances.plain(random, 8, 44, 0);
        Problem problem = new Problem(instance, 1);
        Job job = job(problem, FewestMoves.of(RandomInstances.allocation(random, instance), instance));
        job.incumbent().offer(RoundRobin.pick(problem));
        long before = job.incumbent().cost();
        new Neighbourhoods(job, root(job, 1), () -> true, 1, 0).run(job.budget().slice(200_000_000));
        assertThat(job.incumbent().cost()).isLessThan(before / 2);
        assertThat(job.incumbent().bound()).isZero();
    }
}
