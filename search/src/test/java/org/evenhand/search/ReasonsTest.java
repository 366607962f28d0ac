package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Terms;
import org.junit.jupiter.api.Test;

/** Each kind of impossible problem, as its owner reads it: the cause, and a first remedy that works. */
class ReasonsTest {
    private static final SearchOptions OPTIONS =
            SearchOptions.defaults().withObjective(Objective.NONE).withEffort(500);

    private static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** Returns agents r1, r2 and so on, who are indifferent among the items p1, p2 and so on. */
    private static InstanceBuilder indifferent(int agents, int items) {
        InstanceBuilder builder = Instance.builder().items(names("p", items));
        names("r", agents).forEach(agent -> builder.agent(agent, List.of(names("p", items))));
        return builder;
    }

    private static InstanceBuilder onePlaceEach(int agents, int items, int seats) {
        return indifferent(agents, items)
                .copies(seats)
                .leftovers(true)
                .minItems(1)
                .maxItems(1);
    }

    private static Limit limit(String name, Per per, List<Integer> agents, List<Integer> items, int min, int max) {
        return new Limit(name, items, max, min, per, Optional.of(agents), false, Map.of());
    }

    private static Limit orNone(String name, List<Integer> agents, int items, int min) {
        return new Limit(name, range(0, items), Limit.NO_MAX, min, Per.ITEM, Optional.of(agents), true, Map.of());
    }

    private static Reason assertReason(InstanceBuilder builder, String text, Remedy first) {
        Instance instance = builder.build();
        Reason reason = Evenhand.solve(instance, OPTIONS).reason().orElseThrow();
        assertThat(reason.text()).isEqualTo(text);
        assertThat(reason.remedies()).first().isEqualTo(first);
        assertThat(Evenhand.solve(first.applyTo(instance), OPTIONS.withRemedy(first))
                        .allocation())
                .isPresent();
        return reason;
    }

    @Test
    void aReasonNamesTheBansWheneverLiftingThemWouldDoAndUsesItsOwnersNouns() {
        Terms terms = new Terms(Terms.OF_REVIEWS, Map.of());
        int banned = 0;
        for (int seed = 0; seed < 6000; seed++) {
            InstanceBuilder builder = RandomInstances.tinyWithLimits(RandomInstances.random(seed)).toBuilder();
            Origins.put(builder, terms);
            Instance instance = builder.build();
            Reason reason =
                    Evenhand.solve(instance, OPTIONS.withThreads(1)).reason().orElse(null);
            if (reason == null) {
                continue;
            }
            String text = reason instanceof Reason.Clash clash
                    ? clash.members().stream().map(Reason.Demand::text).toList().toString()
                    : reason.text();
            assertThat(text).as("seed " + seed).doesNotContainPattern("\\b(agents?|items?|holders?|copy|copies)\\b");
            // To lift a ban also changes a ranking, and so what is envied, without the ban being a demand of the clash.
            if (!text.contains(" envy ") && isSolvedWithoutBans(instance)) {
                banned++;
                assertThat(text).as("seed " + seed).containsPattern("forbid|did not list|must not hold|only what they");
            }
        }
        assertThat(banned).isGreaterThan(20);
    }

    private static boolean isSolvedWithoutBans(Instance instance) {
        try {
            Instance lifted = new Remedy.Drop(Rule.FORBIDDEN, List.of(), List.of())
                    .applyTo(new Remedy.Drop(Rule.UNRANKED, List.of(), List.of()).applyTo(instance));
            return Evenhand.solve(lifted, OPTIONS.withThreads(1).withExplanation(false))
                    .allocation()
                    .isPresent();
        } catch (InvalidInputException goodBelowAChore) {
            return false;
        }
    }

    @Test
    void moreSeatsThanPeopleCallForLeftovers() {
        assertReason(
                indifferent(3, 2).copies("p1", 25).maxItems(1).origin(Rule.MAX_ITEMS, null, "--max-items"),
                "The 2 items need 26 holders in all, but the 3 agents can take only 3 (--max-items).",
                new Remedy.AllowLeftovers());
    }

    @Test
    void minimaThatAddUpToTooMuchAreNamedByTheirColumn() {
        assertReason(
                indifferent(6, 7)
                        .copies(2)
                        .minItems(3)
                        .origin(Rule.MIN_ITEMS, null, "the column \"least\" of loads.csv"),
                "The 6 agents need 18 items in all (the column \"least\" of loads.csv), but the 7 items have room for only 14.",
                new Remedy.Lower(Rule.MIN_ITEMS, List.of(), 2));
    }

    @Test
    void aShortageWithinAGroupIsOneSentence() {
        InstanceBuilder builder = indifferent(12, 14).copies(2).maxItems(3);
        names("r", 12).subList(3, 12).forEach(agent -> builder.forbidden(agent, names("p", 5)));
        assertReason(
                builder,
                "The 5 items p1, p2, p3, p4 and p5 need 10 holders in all, but the 3 agents allowed to take them, r1, r2 and"
                        + " r3, can take only 9 (maxItems). A conflict of interest or another ban forbids p1, p2, p3, p4"
                        + " and p5 to r4, r5, r6, r7, r8, r9, r10, r11 and r12.",
                new Remedy.Raise(Rule.MAX_ITEMS, List.of(), 4));
    }

    @Test
    void itemsThatEachLackTakersAreNamedTogether() {
        assertReason(
                indifferent(3, 4).copies(3).forbidden("r1", List.of("p2", "p4")),
                "p2 needs 3 holders and only 2 may take it. A conflict of interest or another ban forbids p2 to r1."
                        + " p4 falls short too.",
                new Remedy.AllowLeftovers());
    }

    @Test
    void aHeavyLoadGetsAWeightBeforeFairnessIsLoosened() {
        Reason reason = assertReason(
                indifferent(4, 12).minItems("r2", 6),
                "r2 must hold at least 6 items (minItems). Under SD-EF1 the others would have to keep up, and there are only"
                        + " 12 copies.",
                new Remedy.SetWeights(Map.of("r2", 3), 1));
        assertThat(reason.remedies()).last().isEqualTo(new Remedy.AllowEnvy(4));
    }

    @Test
    void aLightLoadOfChoresGetsAWeightToo() {
        assertReason(
                indifferent(3, 10).allChores(true).maxItems("r1", 2),
                "r1 may hold at most 2 items (maxItems). Under SD-EF1 the others cannot take so many more that all 10 are"
                        + " handed out.",
                new Remedy.SetWeights(Map.of("r1", 1), 2));
    }

    @Test
    void noEnvyAtAllGivesWayToTheUsualStandardFirst() {
        Reason reason = Evenhand.solve(indifferent(2, 3).build(), OPTIONS.withFairness(Fairness.SD_EF))
                .reason()
                .orElseThrow();
        assertThat(reason.text()).contains("3 copies cannot be divided evenly among 2 agents");
        assertThat(reason.remedies()).containsExactly(new Remedy.AllowEnvy(1), new Remedy.AllowLeftovers());
    }

    @Test
    void jointCapacitiesThatAreTooSmallAreNamed() {
        assertReason(
                onePlaceEach(7, 4, 3)
                        .limit(limit("north", Per.TOTAL, range(0, 7), range(0, 2), 0, 3))
                        .limit(limit("south", Per.TOTAL, range(0, 7), range(2, 4), 0, 3)),
                "The 7 agents need 7 items in all (minItems), but the 4 items have room for only 6 (the limits \"north\" and"
                        + " \"south\").",
                new Remedy.Raise(Rule.LIMITS, List.of("north", "south"), 4));
    }

    @Test
    void tooFewOfAKindAreNamed() {
        assertReason(
                indifferent(6, 7)
                        .copies(3)
                        .leftovers(true)
                        .maxItems(3)
                        .limit(limit("senior", Per.ITEM, range(0, 2), range(0, 7), 1, 9)),
                "The 7 items need 7 holders in all (the limit \"senior\"), but the 2 agents counted and allowed to take them,"
                        + " r1 and r2, can take only 6 (maxItems).",
                new Remedy.Raise(Rule.MAX_ITEMS, List.of(), 4));
    }

    @Test
    void aShortageMayLieBetweenTwoLimits() {
        assertReason(
                indifferent(6, 12)
                        .copies(2)
                        .limit(limit("a key holder", Per.ITEM, range(0, 3), range(0, 4), 1, Limit.NO_MAX))
                        .limit(limit("weekends", Per.AGENT, range(0, 3), range(0, 4), 0, 1)),
                "The 4 items p1, p2, p3 and p4 need 4 holders in all (the limit \"a key holder\"), but the 3 agents counted"
                        + " and allowed to take them, r1, r2 and r3, can take only 3 (the limit \"weekends\").",
                new Remedy.Raise(Rule.LIMITS, List.of("weekends"), 2));
    }

    @Test
    void aFewWhoMustBeOnEveryItemGetWeights() {
        assertReason(
                indifferent(8, 12)
                        .copies(2)
                        .limit(limit("senior", Per.ITEM, range(0, 2), range(0, 12), 1, Limit.NO_MAX)),
                "r1 and r2 must hold 12 items in all (the limit \"senior\"). Under SD-EF1 the others would have to keep up,"
                        + " which leaves them only 6.",
                new Remedy.SetWeights(Map.of("r1", 3, "r2", 3), 1));
    }

    @Test
    void minimumSizesThatCannotAllBeFilledCallForClosing() {
        assertReason(
                onePlaceEach(7, 3, 4).limit(limit("size", Per.ITEM, range(0, 7), range(0, 3), 3, Limit.NO_MAX)),
                "The 3 items need 9 holders in all (the limit \"size\"), but the 7 agents can take only 7 (maxItems).",
                new Remedy.AllowNone("size"));
    }

    @Test
    void teamsThatDoNotComeOutEvenAreCounted() {
        assertReason(
                onePlaceEach(13, 5, 4).limit(orNone("team", range(0, 13), 5, 4)),
                "The agents must hold exactly 13 items in all (minItems), but as each item runs with enough holders or not at"
                        + " all (the limit \"team\"), the items can have 12 or 16 holders and no number between.",
                new Remedy.Lower(Rule.LIMITS, List.of("team"), 3));
    }

    @Test
    void aChainOfFriendsMayBeTooLongForAnyItem() {
        assertReason(
                onePlaceEach(4, 3, 2)
                        .limit(orNone("first", List.of(0, 1), 3, 2))
                        .limit(orNone("second", List.of(1, 2), 3, 2)),
                "r1, r2 and r3 must stay together (the limits \"first\" and \"second\") and r1 needs 1 item (minItems), but"
                        + " no item can take all 3.",
                new Remedy.Drop(Rule.LIMITS, List.of("first"), List.of()));
    }

    @Test
    void twoCannotBeBothTogetherAndApart() {
        assertReason(
                onePlaceEach(4, 3, 2)
                        .limit(orNone("friends", List.of(0, 1), 3, 2))
                        .limit(limit("rivals", Per.ITEM, range(0, 3), range(0, 3), 0, 1)),
                "r1 and r2 must stay together (the limit \"friends\") and r1 needs 1 item (minItems), but no item can take"
                        + " both (the limit \"rivals\").",
                new Remedy.Drop(Rule.LIMITS, List.of("friends"), List.of()));
    }

    @Test
    void aFriendWhoIsLeftAloneIsNamed() {
        assertReason(
                onePlaceEach(4, 3, 2)
                        .limit(orNone("friends", List.of(0, 1), 3, 2))
                        .build()
                        .withAgents(1, 2, 3)
                        .toBuilder(),
                "r2 needs 1 item (minItems) and can hold one only with a group of 2 (the limit \"friends\"), which has only"
                        + " r2 left.",
                new Remedy.Drop(Rule.LIMITS, List.of("friends"), List.of()));
    }

    @Test
    void budgetsAreHeldAgainstTheSizesToHandOut() {
        Map<Integer, Integer> hours = Map.of(0, 4, 1, 4, 2, 3, 3, 3);
        assertReason(
                indifferent(2, 4)
                        .limit(new Limit("hours", range(0, 4), 6, 0, Per.AGENT, Optional.empty(), false, hours)),
                "The copies that must be handed out count at least 14 in all, but at most 12 is allowed, at 6 for each of 2 agents"
                        + " (the limit \"hours\").",
                new Remedy.Raise(Rule.LIMITS, List.of("hours"), 7));
    }

    @Test
    void slotsAreHeldAgainstTheBundleSizes() {
        assertReason(
                indifferent(2, 4)
                        .copies(2)
                        .leftovers(true)
                        .minItems(3)
                        .limit("am", names("p", 2), 1)
                        .limit("pm", List.of("p3", "p4"), 1),
                "r1 needs 3 items (minItems), but can hold only 2 (the limits \"am\" and \"pm\").",
                new Remedy.Lower(Rule.MIN_ITEMS, List.of(), 2));
    }

    @Test
    void pinsAreHeldAgainstCopiesAndLimits() {
        assertReason(
                indifferent(2, 2).pinned("r1", List.of("p1")).pinned("r2", List.of("p1")),
                "p1 may have at most 1 holder, but is pinned to r1 and r2.",
                new Remedy.Drop(Rule.PINNED, List.of("r2"), List.of("p1")));
        assertReason(
                indifferent(2, 4).pinned("r1", names("p", 2)).limit("heavy", names("p", 2), 1),
                "Pinning r1 to p1 and r1 to p2 makes a count of 2, but at most 1 is allowed (the limit \"heavy\").",
                new Remedy.Drop(Rule.PINNED, List.of("r1"), List.of("p2")));
    }

    @Test
    void keptSizesThatDoNotAddUpCanBeFreed() {
        Allocation start = Allocation.of(indifferent(2, 3).build(), new int[][] {{0}, {1}});
        SearchOptions keeping = OPTIONS.withKeepSizes(true);
        Reason reason = Evenhand.repair(start, keeping).reason().orElseThrow();
        assertThat(reason.text())
                .isEqualTo(
                        "The 3 items need 3 holders in all, but the 2 agents can take only 2 (the bundle sizes to keep).");
        assertThat(reason.remedies()).containsExactly(new Remedy.FreeSizes(), new Remedy.AllowLeftovers());
        assertThat(Evenhand.repair(start, keeping.withRemedy(new Remedy.FreeSizes()))
                        .allocation())
                .isPresent();
    }

    /** On so small an instance every remedy is tested, so one that fails is offered only when none works. */
    @Test
    void theRemediesOfferedAllWorkOrNoneDoes() {
        int working = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            Instance instance = RandomProblems.tight(RandomInstances.random(seed), 3, 3);
            if (new Definition(instance).fairAllocations(1).isEmpty()) {
                Set<Boolean> outcomes = Reasons.explain(
                                Problem.of(instance, 1), 1, Optional.empty(), Budget.ofEffort(500, () -> false))
                        .remedies()
                        .stream()
                        // To lift a ban is never offered alone, so it may follow a remedy that is not enough.
                        .filter(remedy -> !(remedy instanceof Remedy.Drop drop && drop.rule() == Rule.FORBIDDEN))
                        .map(remedy -> new Definition(remedy.applyTo(instance))
                                .fairAllocations(1)
                                .isEmpty())
                        .collect(Collectors.toSet());
                assertThat(outcomes).as("seed %d", seed).hasSizeLessThan(2);
                working += outcomes.contains(false) ? 1 : 0;
            }
        }
        assertThat(working).isGreaterThan(30);
    }
}
