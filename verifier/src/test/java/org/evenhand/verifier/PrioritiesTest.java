package org.evenhand.verifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PrioritiesTest {
    private static Instance random(Random random) {
        int agents = 2 + random.nextInt(9);
        int items = 1 + random.nextInt(9);
        return RandomInstances.withPriorities(
                random,
                random.nextBoolean()
                        ? RandomInstances.withRules(random, agents, items)
                        : RandomInstances.withLimits(random, agents, items));
    }

    @Test
    void theFullCheckNamesThoseWhomTheDefinitionPassesOver() {
        for (int seed = 0; seed < 4000; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = random(random);
            Definition definition = new Definition(instance);
            Allocation allocation = RandomInstances.allocation(random, instance);
            Verdict verdict = Verifier.verify(allocation);
            assertEquals(
                    definition.passedOver(allocation),
                    verdict.claims().stream().map(Claim::agent).toList(),
                    "seed " + seed);
            assertEquals(verdict.fair(), Verifier.isFair(allocation, Fairness.SD_EF1), "seed " + seed);
            for (Claim claim : verdict.claims()) {
                int agent = instance.agentNumber(claim.agent());
                int other = instance.agentNumber(claim.by());
                int item = instance.itemNumber(claim.item());
                assertTrue(definition.claim(allocation, agent, other) > 0, "seed " + seed);
                assertTrue(definition.outranks(agent, other, item), "seed " + seed);
                assertTrue(allocation.holds(claim.chore() ? agent : other, item), "seed " + seed);
            }
        }
    }

    @Test
    void theIncrementalCheckAddsEveryClaimThroughMovesAndSwaps() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = random(random);
            Definition definition = new Definition(instance);
            Instance without = instance.toBuilder().clearPriorities().build();
            IncrementalCheck check =
                    new IncrementalCheck(RandomInstances.allocation(random, instance), Fairness.SD_EF1);
            for (int step = 0; step < 25; step++) {
                long expected = check.violations() + change(check, instance, random);
                Allocation now = check.allocation();
                long claims = 0;
                IncrementalCheck plain = new IncrementalCheck(Allocation.of(without, now.toMap()), Fairness.SD_EF1);
                for (int agent = 0; agent < instance.agentCount(); agent++) {
                    for (int other = 0; other < instance.agentCount(); other++) {
                        assertEquals(definition.claim(now, agent, other), check.claim(agent, other), "seed " + seed);
                        assertEquals(plain.envies(agent, other), check.envies(agent, other), "seed " + seed);
                        claims += check.claim(agent, other);
                    }
                }
                assertEquals(plain.violations() + claims, check.violations(), "seed " + seed);
                assertEquals(expected, check.violations(), "seed " + seed);
            }
        }
    }

    /** Makes a random change if it is possible, and returns what the check foretold of it. */
    private static long change(IncrementalCheck check, Instance instance, Random random) {
        int one = random.nextInt(instance.agentCount());
        int other = random.nextInt(instance.agentCount());
        int item = random.nextInt(instance.itemCount());
        int second = random.nextInt(instance.itemCount());
        long holders = IntStream.range(0, instance.agentCount())
                .filter(agent -> check.holds(agent, item))
                .count();
        boolean gives = check.holds(one, item);
        if (gives && !check.holds(other, item) && check.holds(other, second) && !check.holds(one, second)) {
            long delta = check.swapDelta(one, item, other, second);
            check.swap(one, item, other, second);
            return delta;
        }
        if (!gives && holders >= instance.copies(item)) {
            return 0;
        }
        int from = gives ? one : IncrementalCheck.NOBODY;
        int to = !gives ? one : check.holds(other, item) ? IncrementalCheck.NOBODY : other;
        long delta = check.moveDelta(item, from, to);
        check.move(item, from, to);
        return delta;
    }

    @Test
    void aPositionCountsThoseWhoOutrankAndSurvivesRenumbering() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = random(random);
            Definition definition = new Definition(instance);
            int n = instance.agentCount();
            Instance reversed = instance.withAgents(
                    IntStream.range(0, n).map(k -> n - 1 - k).toArray());
            assertEquals(instance, instance.toBuilder().build(), "seed " + seed);
            for (int pair = 0; pair < n * instance.itemCount(); pair++) {
                int agent = pair % n;
                int item = pair / n;
                long before = IntStream.range(0, n)
                        .filter(rival -> definition.outranks(/* agent= */ rival, /* other= */ agent, item))
                        .count();
                assertEquals(1 + before, instance.priorities().position(agent, item), "seed " + seed);
                assertEquals(1 + before, reversed.priorities().position(n - 1 - agent, item), "seed " + seed);
            }
        }
    }

    private static InstanceBuilder four() {
        return Instance.builder()
                .agent("Ana", "x")
                .agent("Bo", "x")
                .agent("Çem", "x")
                .agent("Di", "x");
    }

    @Test
    void ticketsAreWhatSha256sumPrintsAndBreakOnlyTies() {
        assertEquals(
                "dd266f347b00b22aeed76f1872963668eacb6ad367f326019778aba428c37eb9", Priorities.ticket("May", "Çem"));
        Instance instance =
                four().priorities(List.of(List.of("Di"))).lottery("May").build();
        List<String> byTicket = instance.agents().stream()
                .sorted(Comparator.comparing((String name) -> !name.equals("Di"))
                        .thenComparing(name -> Priorities.ticket("May", name)))
                .toList();
        assertEquals(
                List.of(1, 2, 3, 4),
                byTicket.stream()
                        .map(name -> instance.priorities().position(instance.agentNumber(name), 0))
                        .toList());
    }

    @Test
    void prioritiesChangeTheHashOnlyWhereThereAreSome() {
        assertEquals(
                four().build(),
                four().priorities(List.of()).priorities("x", List.of()).build());
        assertNotEquals(four().build(), four().lottery("May").build());
    }

    @Test
    void aClaimNamesWhoIsPassedOverByWhomAndWhere() {
        Instance instance = four().priorities("x", List.of(List.of("Bo"))).build();
        assertEquals(
                List.of(new Claim("Bo", "Di", "x", false)),
                Verifier.verify(Allocation.of(instance, Map.of("Di", List.of("x"))))
                        .claims());
        assertThrows(InvalidInputException.class, () -> four().priorities(List.of(List.of("Bo"), List.of("Bo"))));
    }
}
