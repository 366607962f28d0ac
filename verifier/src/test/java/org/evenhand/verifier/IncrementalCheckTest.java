package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.RankTable;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;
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
    void pricedChainsChangeThePenaltyAsPredictedAndALimitOnlyCutsShort() {
        for (int seed = 0; seed < 1_000; seed++) {
            Random random = RandomInstances.random(seed);
            Allocation start = randomStart(random, seed);
            EnvyTracker tracker = EnvyTracker.of(new RankTable(start.instance()), new Seats(start), seed % 3);
            int n = tracker.seats.nobody;
            for (int step = 0; step < 100; step++) {
                tracker.setPrice(random.nextInt(n), random.nextInt(n), 1 + random.nextInt(9));
                Trade trade = randomChain(tracker.seats, random);
                long limit = random.nextInt(21) - 10L;
                long exact = tracker.delta(trade, EnvyTracker.EXACT);
                assertThat(Math.min(tracker.delta(trade, limit), limit + 1))
                        .as("seed %d", seed)
                        .isEqualTo(Math.min(exact, limit + 1));
                long before = tracker.pairs.penalty();
                tracker.apply(trade);
                assertThat(tracker.pairs.penalty() - before).as("seed %d", seed).isEqualTo(exact);
            }
        }
    }

    private static Trade randomChain(Seats seats, Random random) {
        Trade trade = new Trade();
        int passed = randomSeat(seats, seats.nobody, random);
        for (int k = 0; k < 4; k++) {
            int agent = random.nextInt(seats.nobody);
            if (!trade.involves(agent)) {
                int given = randomSeat(seats, agent, random);
                trade.add(agent, given, passed);
                passed = given;
            }
        }
        if (random.nextBoolean() && trade.size > 1) {
            trade.takes[0] = passed;
        }
        return trade;
    }

    private static int randomSeat(Seats seats, int agent, Random random) {
        return seats.size(agent) == 0 || random.nextInt(5) == 0
                ? Trade.NONE
                : seats.seat(agent, random.nextInt(seats.size(agent)));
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
