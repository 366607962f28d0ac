package org.evenhand.search.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.search.internal.problem.Problem;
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
    private static Cause explain(Problem problem) {
        return Clashes.explain(problem, Budget.ofEffort(1000, () -> false));
    }

    @Test
    void aClashCannotBeMetButCanWithoutAnyOneMember() {
        Set<String> rulesSeen = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("seeds", 250); seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 2 + random.nextInt(2);
            Instance instance = seed % 2 == 0
                    ? RandomInstances.withRules(random, agents, 12 / agents - random.nextInt(2))
                    : RandomProblems.tight(random, agents, 10 / agents);
            Allocation start = RandomInstances.allocation(random, instance);
            Allocation sizes = random.nextInt(5) == 0 ? start : null;
            Problem problem = RandomProblems.of(instance, random.nextInt(2), sizes);
            Definition definition = new Definition(instance);
            if (!RandomProblems.solutions(instance, problem.maxEnvy(), sizes).isEmpty()) {
                continue;
            }
            Cause clash = explain(problem);
            Set<Cause.Member> brokenAlone = new HashSet<>();
            for (Allocation allocation : RandomProblems.allMatrices(instance)) {
                List<Cause.Member> broken = clash.members().stream()
                        .filter(demand -> !meets(problem, start, definition, allocation, demand))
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

    /** Reads a member as a user would, from its names alone. */
    private static boolean meets(
            Problem problem, Allocation start, Definition definition, Allocation allocation, Cause.Member demand) {
        Instance instance = problem.instance();
        int agent = demand.agent() == null ? -1 : instance.agentNumber(demand.agent());
        IntStream agents = IntStream.range(0, instance.agentCount());
        return switch (demand.rule()) {
            case "envy" ->
                definition.envy(allocation, agent, instance.agentNumber(demand.subject())) <= problem.maxEnvy();
            case "minItems" -> allocation.size(agent) >= instance.minItems(agent);
            case "maxItems" -> allocation.size(agent) <= instance.maxItems(agent);
            case "keepSizes" -> allocation.size(agent) == start.size(agent);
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
                yield Definition.keeps(limit, allocation);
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
        return Problem.of(builder.build(), 1);
    }

    @Test
    void aCrowdedCornerIsFoundAmongManyAgentsAndBlamesNoEnvy() {
        Cause clash = explain(crowdedProjects());
        assertThat(clash.irreducible()).isTrue();
        assertThat(clash.members())
                .hasSize(13 + 13 + 12)
                .noneMatch(demand -> demand.rule().equals("envy"));
    }

    @Test
    void withoutBudgetTheClashIsEverythingInAFewWords() {
        Cause clash = Clashes.explain(crowdedProjects(), Budget.ofEffort(1, () -> true));
        assertThat(clash.irreducible()).isFalse();
        assertThat(clash.members().stream().map(Cause.Member::rule))
                .containsExactly("copies", "forbidden", "minItems", "maxItems", "envy");
    }

    @Test
    void aClashOfVeryManyDemandsIsShownInFamilies() {
        InstanceBuilder builder = Instance.builder().items(List.of("art", "bio"));
        IntStream.range(0, 45).forEach(student -> builder.agent("s" + student, "art", "bio"));
        Cause clash = explain(
                Problem.of(builder.copies(22).leftovers(true).minItems(1).build(), 1));
        assertThat(clash.irreducible()).isFalse();
        assertThat(clash.members().stream().map(Cause.Member::text))
                .containsExactly(
                        "art may have at most 22 holders.",
                        "bio may have at most 22 holders.",
                        "Each agent must hold at least 1 item.");
    }

    @Test
    void anInstanceTooLargeForAModelStillGetsAClash() {
        List<String> items =
                IntStream.range(0, 3000).mapToObj(item -> "g" + item).toList();
        InstanceBuilder builder = Instance.builder().items(items);
        items.forEach(item -> builder.agent("for " + item, Ranking.strict(0)));
        Cause clash = explain(Problem.of(builder.build(), 0));
        assertThat(clash.irreducible()).isFalse();
        assertThat(clash.members().stream().map(Cause.Member::text))
                .containsExactly("Every item must have as many holders as copies.", "Nobody may envy anybody.");
    }

    @Test
    void membersAreSentencesInTheUsersNames() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "piano", "desk", "rug", "lamp")
                .pinned("north", List.of("piano", "desk"))
                .build();
        assertThat(explain(Problem.of(instance, 1)).members().stream().map(Cause.Member::text))
                .containsExactly(
                        "piano must have exactly 1 holder.",
                        "desk must have exactly 1 holder.",
                        "north must hold piano.",
                        "north must hold desk.",
                        "south must not envy north by more than 1 item.");
    }
}
