package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class IncrementalCheckTest {
    private static Allocation randomStart(Random random, int seed) {
        boolean large = seed % 25 == 0;
        Instance instance = RandomInstances.withRules(
                random, 2 + random.nextInt(large ? 14 : 4), 1 + random.nextInt(large ? 150 : 12));
        return RandomInstances.allocation(random, instance);
    }

    @Test
    void longSequencesOfMovesAndSwapsAgreeWithTheFullCheck() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = RandomInstances.random(seed);
            Allocation start = randomStart(random, seed);
            Fairness fairness = new Fairness(seed % 3);
            IncrementalCheck check = new IncrementalCheck(start, fairness);
            for (int step = 0; step < 200; step++) {
                Allocation before = check.allocation();
                long violations = check.violations();
                if (changeAtRandom(check, before, random, seed) && random.nextInt(4) == 0) {
                    check.undo();
                    assertThat(check.allocation()).as("seed %d", seed).isEqualTo(before);
                    assertThat(check.violations()).as("seed %d", seed).isEqualTo(violations);
                }
                assertSamePairs(check, fairness, seed);
            }
            assertThat(check.violations())
                    .as("seed %d", seed)
                    .isEqualTo(new IncrementalCheck(check.allocation(), fairness).violations());
        }
    }

    private static boolean changeAtRandom(IncrementalCheck check, Allocation now, Random random, int seed) {
        Instance instance = now.instance();
        int n = instance.agentCount();
        int item = random.nextInt(instance.itemCount());
        int otherItem = random.nextInt(instance.itemCount());
        int[] holders =
                IntStream.range(0, n).filter(agent -> now.holds(agent, item)).toArray();
        boolean free = holders.length < Math.min(n, instance.copies(item));
        int from = free || holders.length == 0 ? IncrementalCheck.NOBODY : holders[random.nextInt(holders.length)];
        int to = random.nextInt(n + 1) - 1;
        if (from == to || (from < 0 && !free) || (to >= 0 && now.holds(to, item))) {
            return false;
        }
        long expected = check.violations();
        if (from >= 0 && to >= 0 && now.holds(to, otherItem) && !now.holds(from, otherItem)) {
            expected += check.swapDelta(from, item, to, otherItem);
            check.swap(from, item, to, otherItem);
        } else {
            expected += check.moveDelta(item, from, to);
            check.move(item, from, to);
        }
        assertThat(check.violations()).as("seed %d", seed).isEqualTo(expected);
        return true;
    }

    private static void assertSamePairs(IncrementalCheck check, Fairness fairness, int seed) {
        Allocation now = check.allocation();
        for (int agent = 0; agent < now.instance().agentCount(); agent++) {
            int observer = agent;
            int[] envy = Verifier.envyOf(now, agent);
            boolean same = IntStream.range(0, envy.length)
                    .allMatch(other -> check.envies(observer, other) == (envy[other] > fairness.maxEnvy()));
            assertThat(same).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void anImpossibleChangeIsRefusedByName() {
        Instance instance =
                Instance.builder().agent("north", "desk").agent("south", "desk").build();
        IncrementalCheck check = new IncrementalCheck(Allocation.of(instance, new int[][] {{0}, {}}), Fairness.SD_EF1);
        assertThatThrownBy(() -> check.move(0, 1, 0)).hasMessage("south does not hold desk.");
        assertThatThrownBy(() -> check.move(0, IncrementalCheck.NOBODY, 1))
                .hasMessage("There is no free copy of desk.");
        assertThatThrownBy(check::undo).isInstanceOf(IllegalStateException.class);
    }
}
