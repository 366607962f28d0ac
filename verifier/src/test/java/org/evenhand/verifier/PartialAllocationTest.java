package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PartialAllocationTest {
    @Test
    void itsCountsFollowAnySequenceOfDecisionsAndUndos() {
        Random random = RandomInstances.random(1);
        PartialAllocation view = new PartialAllocation(RandomInstances.plain(random, 3, 128, 0));
        for (int step = 0; step < 3000; step++) {
            int agent = random.nextInt(3);
            int item = random.nextInt(128);
            boolean held = random.nextBoolean();
            boolean contrary = held ? view.isRuledOut(agent, item) : view.holds(agent, item);
            assertThat(view.decide(agent, item, held)).isEqualTo(!contrary);
            if (random.nextInt(3) == 0) {
                view.undo();
            }
            List<Integer> open = new ArrayList<>();
            for (int next = view.nextOpen(agent, 0); next >= 0; next = view.nextOpen(agent, next + 1)) {
                open.add(next);
            }
            assertThat(open)
                    .hasSize(view.openItems(agent))
                    .isEqualTo(IntStream.range(0, 128)
                            .filter(one -> view.isOpen(agent, one))
                            .boxed()
                            .toList());
            assertThat(view.toAllocation().bundle(agent))
                    .isEqualTo(IntStream.range(0, 128)
                            .filter(one -> view.holds(agent, one))
                            .toArray());
            assertThat(view.largestSize())
                    .isEqualTo(IntStream.range(0, 3).map(view::size).max().orElseThrow());
        }
    }

    @Test
    void theLeastEnvyIsThatOfTheKindestCompletion() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withRules(random, 2, 5);
            PartialAllocation view = new PartialAllocation(instance);
            for (int step = 0; step < 9; step++) {
                view.decide(random.nextInt(2), random.nextInt(5), random.nextBoolean());
            }
            assertThat(view.leastEnvy(0, 1)).as("seed %d", seed).isEqualTo(leastEnvy(view, new Definition(instance)));
        }
    }

    private static int leastEnvy(PartialAllocation view, Definition definition) {
        if (view.isComplete()) {
            return definition.envy(view.toAllocation(), 0, 1);
        }
        int agent = view.openItems(0) > 0 ? 0 : 1;
        int least = Integer.MAX_VALUE;
        for (boolean held : new boolean[] {false, true}) {
            view.decide(agent, view.nextOpen(agent, 0), held);
            least = Math.min(least, leastEnvy(view, definition));
            view.undo();
        }
        return least;
    }
}
