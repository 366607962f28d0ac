package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.Rankings;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.TrackerKind;
import org.evenhand.verifier.internal.Trade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnvyTrackerTest {
    private static Allocation randomStart(TrackerKind kind, Random random, int seed) {
        Allocation start = anyStart(random, seed);
        while (!kind.takes(IncrementalCheck.rankings(start.instance()))) {
            start = anyStart(random, seed);
        }
        return start;
    }

    private static Allocation anyStart(Random random, int seed) {
        boolean large = seed % 20 == 0;
        // Some have more agents than one word has bits.
        int agents = seed % 100 == 1 ? 60 + random.nextInt(20) : 2 + random.nextInt(large ? 14 : 5);
        int items = 1 + random.nextInt(large ? 90 : 12);
        Instance instance =
                seed % 2 == 0 ? RandomInstances.withRules(random, agents, items) : graded(random, agents, items);
        return RandomInstances.allocation(random, instance);
    }

    /** Returns short lists on a scale, with the unranked items at any place in it, as goods or as chores. */
    private static Instance graded(Random random, int agents, int items) {
        List<String> scale = List.of("a", "b", "c", "d", "e");
        List<String> names = IntStream.range(0, items).mapToObj(g -> "g" + g).toList();
        int unranked = random.nextInt(scale.size());
        boolean mixed = random.nextInt(4) == 0;
        boolean weights = random.nextInt(3) == 0;
        InstanceBuilder builder = Instance.builder().items(names).scale(scale).unrankedGrade(scale.get(unranked));
        builder.allChores(!mixed && random.nextInt(4) == 0);
        names.forEach(item -> builder.copies(item, 1 + random.nextInt(2)));
        for (int agent = 0; agent < agents; agent++) {
            int[] grades = random.ints(items, 0, 3 * scale.size()).toArray();
            List<List<String>> tiers = new ArrayList<>();
            List<String> words = new ArrayList<>();
            List<String> chores = new ArrayList<>();
            int firstChore = mixed ? random.nextInt(scale.size() + 1) : scale.size();
            for (int grade = 0; grade < scale.size(); grade++) {
                List<String> tier = new ArrayList<>();
                for (int item = 0; item < items; item++) {
                    if (grades[item] == grade) {
                        tier.add(names.get(item));
                    }
                    if (grade >= firstChore && grade == (grades[item] < scale.size() ? grades[item] : unranked)) {
                        chores.add(names.get(item));
                    }
                }
                if (!tier.isEmpty()) {
                    tiers.add(tier);
                    words.add(scale.get(grade));
                }
            }
            String name = "a" + agent;
            builder.agent(name, tiers).grades(name, words).chores(name, chores);
            builder.forbidden(
                    name, names.stream().filter(item -> random.nextInt(8) == 0).toList());
            builder.weight(name, weights ? 1 + random.nextInt(3) : 1);
            if (random.nextInt(3) == 0) {
                builder.maxItems(name, 1 + random.nextInt(3));
            }
        }
        return builder.build();
    }

    private static Seats seats(Allocation start) {
        int[][] bundles = new int[start.instance().agentCount()][];
        Arrays.setAll(bundles, start::bundle);
        return new Seats(start.instance().itemCount(), start.instance()::copies, bundles);
    }

    private static EnvyTracker tracker(TrackerKind kind, Allocation start, int maxEnvy) {
        Rankings rankings = IncrementalCheck.rankings(start.instance());
        Seats seats = seats(start);

        return kind.track(rankings, seats, maxEnvy, 2, () -> {});
    }

    @ParameterizedTest
    @EnumSource(TrackerKind.class)
    void everyPairAgreesWithTheFullCheckAlongChainsOfTrades(TrackerKind kind) {
        int envious = 0;
        for (int seed = 0; seed < 800; seed++) {
            Random random = RandomInstances.random(seed);
            Allocation start = randomStart(kind, random, seed);
            EnvyTracker tracker = tracker(kind, start, seed % 3);
            for (int step = 0; step < 40; step++) {
                Trade trade = randomChain(tracker.seats, random);
                if (!givesAnItemTwice(tracker.seats, trade)) {
                    tracker.apply(trade);
                }
                Allocation now = Allocation.of(start.instance(), tracker.seats.bundles());
                boolean fair = true;
                boolean agrees = true;
                for (int agent = 0; agent < tracker.seats.nobody; agent++) {
                    int[] envy = Verifier.envyOf(now, agent);
                    for (int other = 0; other < envy.length; other++) {
                        fair &= envy[other] <= seed % 3;
                        agrees &= (tracker.violations(agent, other) > 0) == (envy[other] > seed % 3);
                    }
                }
                assertThat(agrees && fair == (tracker.violations() == 0))
                        .as("seed %d", seed)
                        .isTrue();
                envious += fair ? 0 : 1;
            }
        }
        assertThat(envious).isBetween(3_000, 29_000);
    }

    private static boolean givesAnItemTwice(Seats seats, Trade trade) {
        return IntStream.range(0, trade.size)
                .anyMatch(p ->
                        trade.takes[p] != Trade.NONE && seats.held(trade.agent[p], seats.item[trade.takes[p]]) > 0);
    }

    @ParameterizedTest
    @EnumSource(TrackerKind.class)
    void pricedChainsChangeThePenaltyAsPredictedAndALimitOnlyCutsShort(TrackerKind kind) {
        for (int seed = 0; seed < 800; seed++) {
            Random random = RandomInstances.random(seed);
            EnvyTracker tracker = tracker(kind, randomStart(kind, random, seed), seed % 3);
            int n = tracker.seats.nobody;
            for (int step = 0; step < 60; step++) {
                tracker.setPrice(random.nextInt(kind.pricesObservers() ? n : n * n), 1 + random.nextInt(9));
                Trade trade = randomChain(tracker.seats, random);
                long limit = random.nextInt(21) - 10L;
                long exact = tracker.delta(trade, EnvyTracker.EXACT);
                assertThat(Math.min(tracker.delta(trade, limit), limit + 1))
                        .as("seed %d", seed)
                        .isEqualTo(Math.min(exact, limit + 1));
                long before = tracker.penalty();
                long relief = IntStream.range(0, trade.size)
                        .mapToLong(p -> tracker.penaltyInvolving(trade.agent[p]))
                        .sum();
                tracker.apply(trade);
                assertThat(tracker.penalty() - before)
                        .as("seed %d", seed)
                        .isEqualTo(exact)
                        .isGreaterThanOrEqualTo(-relief);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CROWD", "SPARSE"})
    void aTrackerWithoutPairsCountsAsManyViolationsAsOneWithPairs(TrackerKind kind) {
        for (int seed = 0; seed < 800; seed++) {
            Random random = RandomInstances.random(seed);
            Allocation start = randomStart(kind, random, seed);
            EnvyTracker sparse = tracker(kind, start, seed % 3);
            Rankings rankings = IncrementalCheck.rankings(start.instance());
            TrackerKind twin = kind == TrackerKind.CROWD ? TrackerKind.SLOTS : TrackerKind.PAIRS;
            EnvyTracker plain = twin.track(rankings, seats(start), seed % 3, 2, () -> {});
            for (int step = 0; step < 60; step++) {
                Trade trade = randomChain(sparse.seats, random);
                sparse.apply(trade);
                plain.apply(trade);
                assertThat(sparse.violations()).as("seed %d", seed).isEqualTo(plain.violations());
            }
        }
    }

    @Test
    void manyAgentsWithShortListsAreTrackedWithoutATableOfPairs() {
        int n = 60_000;
        InstanceBuilder builder = Instance.builder();
        int[][] bundles = new int[n][];
        builder.items(IntStream.range(0, n).mapToObj(item -> "g" + item).toList());
        for (int agent = 0; agent < n; agent++) {
            builder.agent("a" + agent, "g" + agent, "g" + (agent + 1) % n);
            bundles[agent] = new int[] {agent};
        }
        IncrementalCheck check = new IncrementalCheck(Allocation.of(builder.build(), bundles), Fairness.SD_EF1);
        assertThat(check.violations()).isZero();
        check.move(7, 7, 8);
        assertThat(check.envies(7, 8)).isTrue();
        assertThat(check.envies(6, 8)).isFalse();
        check.undo();
        assertThat(check.violations()).isZero();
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
}
