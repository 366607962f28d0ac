package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.search.Reason.Clash;
import org.evenhand.search.Reason.Demand;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;

class ClashesTest {
    private static Clash explain(Problem problem) {
        return (Clash) Clashes.explain(problem, Budget.ofEffort(1000, () -> false));
    }

    @Test
    void aClashCannotBeMetButCanWithoutAnyOneMember() {
        Set<String> rulesSeen = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 2 + random.nextInt(2);
            Instance instance = RandomInstances.withRules(random, agents, 12 / agents - random.nextInt(2));
            int[] sizes = new int[agents];
            Arrays.setAll(sizes, RandomInstances.allocation(random, instance)::size);
            Problem problem = new Problem(instance, random.nextInt(2), random.nextInt(5) == 0 ? sizes : null);
            Definition definition = new Definition(instance);
            if (definition.fairAllocations(problem.maxEnvy()).stream().anyMatch(problem::accepts)) {
                continue;
            }
            Clash clash = explain(problem);
            Set<Demand> brokenAlone = new HashSet<>();
            for (int cells = 0; cells < 1 << (agents * instance.itemCount()); cells++) {
                Allocation allocation = allocation(instance, cells);
                List<Demand> broken = clash.members().stream()
                        .filter(demand -> !meets(problem, definition, allocation, demand))
                        .limit(2)
                        .toList();
                if (broken.isEmpty()) {
                    throw new AssertionError("Seed " + seed + ": " + allocation + " meets " + clash);
                } else if (broken.size() == 1) {
                    brokenAlone.addAll(broken);
                }
            }
            assertThat(clash.irreducible()).as("seed %d", seed).isTrue();
            assertThat(brokenAlone).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(clash.members());
            clash.members().forEach(demand -> rulesSeen.add(demand.rule()));
        }
        assertThat(rulesSeen).contains("envy", "copies", "forbidden", "pinned", "maxItems", "limits", "keepSizes");
    }

    private static Allocation allocation(Instance instance, int cells) {
        int items = instance.itemCount();
        int[][] bundles = new int[instance.agentCount()][];
        Arrays.setAll(
                bundles,
                agent -> IntStream.range(0, items)
                        .filter(item -> (cells >> (agent * items + item) & 1) != 0)
                        .toArray());
        return Allocation.of(instance, bundles);
    }

    /** Reads a member as a user would, from its names alone. */
    private static boolean meets(Problem problem, Definition definition, Allocation allocation, Demand demand) {
        Instance instance = problem.instance();
        int agent = demand.agent() == null ? -1 : instance.agentNumber(demand.agent());
        IntStream agents = IntStream.range(0, instance.agentCount());
        return switch (demand.rule()) {
            case "envy" ->
                definition.envy(allocation, agent, instance.agentNumber(demand.subject())) <= problem.maxEnvy();
            case "minItems" -> allocation.size(agent) >= instance.minItems(agent);
            case "maxItems" -> allocation.size(agent) <= instance.maxItems(agent);
            case "keepSizes" -> allocation.size(agent) == problem.keptSize(agent);
            case "pinned" -> allocation.holds(agent, instance.itemNumber(demand.subject()));
            case "forbidden" -> {
                Ranking listed = instance.listedRanking(agent);
                yield demand.subject() != null
                        ? !allocation.holds(agent, instance.itemNumber(demand.subject()))
                        : IntStream.range(0, listed.size())
                                        .filter(at -> allocation.holds(agent, listed.item(at)))
                                        .count()
                                == allocation.size(agent);
            }
            case "limits" -> {
                Limit limit = instance.limits().stream()
                        .filter(one -> one.name().equals(demand.subject()))
                        .findAny()
                        .orElseThrow();
                yield agents.allMatch(one -> limit.items().stream()
                                .filter(item -> allocation.holds(one, item))
                                .count()
                        <= limit.max());
            }
            default -> {
                int item = instance.itemNumber(demand.subject());
                long missing = instance.copies(item)
                        - agents.filter(one -> allocation.holds(one, item)).count();
                yield missing == 0 || (missing > 0 && instance.leftovers());
            }
        };
    }

    /** Thirteen students want the same twelve projects, among many who are content. */
    private static Problem crowdedProjects() {
        List<String> projects =
                IntStream.range(0, 80).mapToObj(item -> "p" + item).toList();
        InstanceBuilder builder = Instance.builder().items(projects);
        for (int student = 0; student < 40; student++) {
            List<String> list = student < 13 ? projects.subList(0, 12) : projects.subList(student - 5, student + 5);
            builder.agent("s" + student, list.toArray(String[]::new));
        }
        builder.unranked(Unranked.FORBIDDEN).leftovers(true).minItems(1).maxItems(1);
        return new Problem(builder.build(), 1);
    }

    @Test
    void aCrowdedCornerIsFoundAmongManyAgentsAndBlamesNoEnvy() {
        Clash clash = explain(crowdedProjects());
        assertThat(clash.irreducible()).isTrue();
        assertThat(clash.members())
                .hasSize(13 + 13 + 12)
                .noneMatch(demand -> demand.rule().equals("envy"));
    }

    @Test
    void withoutBudgetTheClashIsEverythingInAFewWords() {
        Clash clash = (Clash) Clashes.explain(crowdedProjects(), Budget.ofEffort(1, () -> true));
        assertThat(clash.irreducible()).isFalse();
        assertThat(clash.members().stream().map(Demand::rule))
                .containsExactly("copies", "forbidden", "maxItems", "minItems", "envy");
    }

    @Test
    void anInstanceTooLargeForAModelStillGetsAClash() {
        List<String> items =
                IntStream.range(0, 3000).mapToObj(item -> "g" + item).toList();
        InstanceBuilder builder = Instance.builder().items(items);
        items.forEach(item -> builder.agent("for " + item, Ranking.strict(0)));
        Clash clash = explain(new Problem(builder.build(), 0));
        assertThat(clash.irreducible()).isFalse();
        assertThat(clash.members().stream().map(Demand::text))
                .containsExactly("Every item must have as many holders as copies.", "Nobody may envy anybody.");
    }

    @Test
    void membersAreSentencesInTheUsersNames() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "piano", "desk", "rug", "lamp")
                .pinned("north", List.of("piano", "desk"))
                .build();
        assertThat(explain(new Problem(instance, 1)).members().stream().map(Demand::text))
                .containsExactly(
                        "piano must have exactly 1 holder.",
                        "desk must have exactly 1 holder.",
                        "north must hold piano.",
                        "north must hold desk.",
                        "south must not envy north by more than 1 item.");
    }
}
