package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cuts searches short at many points, and holds what they then claim against allocations that are known. */
class BoundsTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 250);
    private static final SearchOptions BRIEF =
            SearchOptions.defaults().withEffort(1).withExplanation(false);

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyFigureAndBoundIsTrueHoweverEarlyTheSearchEnds(Engine engine) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            Definition definition = new Definition(instance);
            List<Objective> goals = GoalsTest.draw(random, instance);
            List<Allocation> fair = definition.fairAllocations(1);
            for (int readings = 1; readings < 1_000 && !fair.isEmpty(); readings *= 5) {
                SearchOptions options =
                        GoalsTest.seeking(stoppedAfter(readings + seed % 5).withEngine(engine), goals, instance);
                Result result = new Search(instance, null, options, fair.get(random.nextInt(fair.size()))).run();
                if (result.allocation().isPresent()) {
                    assertFiguresHold(result, goals, fair, "seed " + seed);
                }
            }
        }
    }

    private static SearchOptions stoppedAfter(int readings) {
        AtomicInteger left = new AtomicInteger(readings);
        return BRIEF.withCancelled(() -> left.decrementAndGet() < 0);
    }

    /** Instances of this size leave goals open at these efforts, so later stages run under ceilings that are not the least. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO"})
    void aKnownOptimumSurvivesEveryBoundCutAndFixing(Engine engine) {
        int cutShort = 0;
        for (int seed = 0; seed < CASES / 4; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 3 == 0
                    ? RandomInstances.withRules(random, 4 + random.nextInt(8), 12 + random.nextInt(24))
                    : RandomInstances.withLimits(random, 5 + random.nextInt(8), 8 + random.nextInt(16));
            List<Objective> goals = GoalsTest.draw(random, instance);
            Allocation start = seed % 5 == 4 ? RandomInstances.allocation(random, instance) : null;
            SearchOptions options =
                    GoalsTest.seeking(BRIEF, goals, instance).withFairness(new Fairness(seed % 7 == 0 ? 0 : 1));
            Optional<Allocation> best =
                    new Search(instance, start, options.withEffort(30)).run().allocation();
            for (int effort = 1; effort <= 8 && best.isPresent(); effort *= 2) {
                SearchOptions shorter =
                        options.withEngine(engine).withEffort(effort).withSeed(effort);
                List<Result> results = new ArrayList<>();
                assertThatCode(() -> results.add(new Search(instance, start, shorter, best.get()).run()))
                        .as("seed %d, effort %d", seed, effort)
                        .doesNotThrowAnyException();
                if (start == null && results.get(0).allocation().isPresent()) {
                    assertFiguresHold(results.get(0), goals, List.of(best.get()), "seed " + seed);
                }
                cutShort += results.get(0).status() == Status.OPTIMAL ? 0 : 1;
            }
        }
        assertThat(cutShort).isPositive();
    }

    @Test
    void aSentinelThatIsShutOutFailsTheSearch() {
        Instance instance = Instance.builder()
                .agent("north", "desk", "rug", "lamp", "vase")
                .agent("south", "desk", "rug", "lamp", "vase")
                .build();
        Allocation unfair =
                Allocation.of(instance, Map.of("north", List.of("desk", "rug"), "south", List.of("lamp", "vase")));
        SearchOptions options = BRIEF.withObjective(Objective.RANK_SUM);
        Search search = new Search(instance, null, options, unfair);
        assertThatThrownBy(search::run).hasMessageContaining("is shut out by");
    }

    /** Each bound must hold for all that is as good on the goals before it, those being compared in their order. */
    private static void assertFiguresHold(Result result, List<Objective> goals, List<Allocation> fair, String label) {
        Allocation found = result.allocation().orElseThrow();
        Definition definition = new Definition(found.instance());
        int copiesGoals = result.goals().size() - goals.size();
        for (int at = 0; at < result.goals().size(); at++) {
            GoalOutcome outcome = result.goals().get(at);
            int own = at - copiesGoals;
            Comparator<Allocation> earlier =
                    own < 0 ? Comparator.comparingInt(any -> 0) : GoalsTest.byMerit(definition, goals.subList(0, own));
            Comparator<Allocation> onThis = GoalsTest.byMerit(definition, goals.subList(Math.max(0, own), own + 1));
            int sign = List.of("copies", "score", "first-choices").contains(outcome.name()) ? -1 : 1;
            assertThat(outcome.value()).as(label).isEqualTo(figure(outcome, found, definition));
            for (Allocation other : fair) {
                if (earlier.compare(other, found) <= 0 && tiesAtEarlierPlaces(outcome, other, found, definition)) {
                    assertThat(sign * figure(outcome, other, definition))
                            .as("%s, %s", label, outcome)
                            .isGreaterThanOrEqualTo(sign * outcome.bound().orElseThrow());
                }
                if (earlier.compare(other, found) <= 0
                        && outcome.proved()
                        && (own < 0 || other.lengthHandedOut() == found.lengthHandedOut())) {
                    assertThat(onThis.compare(other, found))
                            .as("%s, %s", label, outcome)
                            .isNotNegative();
                }
            }
        }
    }

    /** A profile's figure is the count at one place, given who is served and the counts at the places before. */
    private static boolean tiesAtEarlierPlaces(
            GoalOutcome outcome, Allocation one, Allocation other, Definition definition) {
        if (outcome.name().equals("worst-off")
                && !definition.goal("served", one).equals(definition.goal("served", other))) {
            return false;
        }
        return outcome.place().isEmpty()
                || earlierPlaces(outcome, one, definition).equals(earlierPlaces(outcome, other, definition));
    }

    private static List<Place> earlierPlaces(GoalOutcome outcome, Allocation allocation, Definition definition) {
        int direction = outcome.name().equals("worst-off") ? 1 : -1;
        List<Place> places = new ArrayList<>();
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                places.addAll(Collections.nCopies(
                        allocation.instance().length(item),
                        allocation.instance().place(agent, definition.rank(agent, item))));
            }
        }
        places.removeIf(place -> direction * place.compareTo(outcome.place().orElseThrow()) <= 0);
        Collections.sort(places);
        return places;
    }

    private static double figure(GoalOutcome outcome, Allocation allocation, Definition definition) {
        Instance instance = allocation.instance();
        if (List.of("served", "even-loads", "equal:worth").contains(outcome.name())) {
            return definition.goal(outcome.name().split(":", -1)[0], allocation).get(0);
        }
        double sum = 0;
        int[] holders = new int[instance.itemCount()];
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                int times = List.of("score", "even").contains(outcome.name()) ? 1 : instance.length(item);
                sum += times
                        * switch (outcome.name()) {
                            case "copies" -> 1;
                            case "grades" -> definition.grade(agent, item);
                            case "rank-sum" -> definition.rank(agent, item);
                            case "score" -> instance.score(agent, item);
                            case "even" -> 2 * holders[item]++ + 1;
                            default ->
                                outcome.place()
                                                .orElseThrow()
                                                .equals(instance.place(agent, definition.rank(agent, item)))
                                        ? 1
                                        : 0;
                        };
            }
        }
        return sum;
    }
}
