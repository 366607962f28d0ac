package org.evenhand.report.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.junit.jupiter.api.Test;

class EnvyCensusTest {
    /** Short lists among many items, so that most agents are strangers to one another. */
    private static Instance shortLists(Random random) {
        List<String> items = IntStream.range(0, 20).mapToObj(item -> "g" + item).toList();
        InstanceBuilder builder =
                Instance.builder().items(items).copies(3).leftovers(true).allChores(random.nextInt(4) == 0);
        boolean scale = random.nextBoolean();
        if (scale) {
            builder.scale(List.of("yes", "blank", "no")).unrankedGrade("blank");
        }
        for (int agent = 0; agent < 25; agent++) {
            List<String> order = new ArrayList<>(items);
            Collections.shuffle(order, random);
            String name = "s" + agent;
            builder.agent(name, order.get(0), order.get(1))
                    .weight(name, 1 + random.nextInt(2))
                    .maxItems(name, 1 + random.nextInt(4));
            builder.forbidden(name, order.subList(2, 2 + random.nextInt(2)));
            if (scale) {
                builder.grades(name, List.of("yes", random.nextBoolean() ? "blank" : "no"));
            }
        }
        return builder.build();
    }

    @Test
    void itFindsAndCountsTheSameAgentsAsTheDefinition() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 4 == 0 ? shortLists(random) : RandomInstances.withLimits(random, 7, 6);
            Allocation allocation = RandomInstances.allocation(random, instance);
            Definition definition = new Definition(instance);
            EnvyCensus census = new EnvyCensus(allocation);
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                List<EnvyCensus.Rival> rivals = new ArrayList<>();
                Map<Integer, Integer> byEnvy = new TreeMap<>();
                for (int other = 0; other < instance.agentCount(); other++) {
                    int envy = other == agent ? 0 : definition.envy(allocation, agent, other);
                    if (envy > 0) {
                        rivals.add(new EnvyCensus.Rival(other, envy));
                        byEnvy.merge(envy, 1, Integer::sum);
                    }
                }
                rivals.sort(Comparator.comparingInt(rival -> -rival.envy()));
                int most = 1 + random.nextInt(8);
                EnvyCensus.Rivals found = census.of(agent, most);
                assertThat(found.first())
                        .as("seed %d", seed)
                        .isEqualTo(rivals.subList(0, Math.min(most, rivals.size())));
                assertThat(found.byEnvy()).as("seed %d", seed).isEqualTo(byEnvy);
            }
        }
    }
}
