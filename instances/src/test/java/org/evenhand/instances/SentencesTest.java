package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.ListSamples.options;
import static org.evenhand.instances.ListSamples.read;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.SentenceReach;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
    private static final String ITEMS = """
            project,seats,slot,supervisor,load,hours,firm
            art,3,am,north,4,2,"red, blue"
            bio,3,am; pm,north,,1,blue
            chem,2,pm,south,1,3,
            """;
    private static final String AGENTS = """
            student,role,firm,driver,turns,share,had,friends
            s1,senior,red,yes,1,50,0,s2; s3
            s2,junior,red,,2,25,4,s1
            s3,junior,blue,x,2,12.5,1,
            s4,senior,green,no,3,12.5,9,none
            """;

    private static Reading with(String... sentences) {
        ReadOptions options = options(ITEMS, AGENTS).withLeftovers(true);
        for (String sentence : sentences) {
            options = options.withLimit(sentence);
        }
        return read(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --one-per slot                   | for each agent and slot, at most 1
            --exactly-one-per slot           | FOR EACH Slot AND Agent, EXACTLY 1
            --joint-capacity supervisor=load | for each supervisor, at most load
            --budget hours=2..4              | for each agent, total hours 2 to 4
            --budget hours=turns             | for each agent total hours at most turns
            --together role                  | for each item and role, all or none
            --apart role                     | for each item and role, at most 1
            --at-least 1 role=senior         | for each item, at least 1 where role = “Senior”
            """)
    void aFlagIsShortForItsSentence(String flag, String sentence) {
        Instance flagged = read(options(ITEMS, AGENTS, flag)).instance();
        Instance stated = with(sentence).instance();

        assertThat(stated.limits())
                .isNotEmpty()
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("name")
                .isEqualTo(flagged.limits());
        assertThat(stated.length(1) + " " + stated.length(2)).isEqualTo(flagged.length(1) + " " + flagged.length(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            for each item, at mots 1                    | At position 19, "mots" stands where it needs "least" or "most"; did you mean "most"?
            for each item, at least 1 where rol = x     | At position 33: There is no column "rol"; did you mean "role"? The items have "seats", "slot"
            for each item and slot, at most 1           | At position 19: Both groups are of the items
            for each firm, at most 1                    | write agent.firm or item.firm
            for each agent, at most 1.5                 | give a whole number
            for each agent, at most 1,000               | "1,000" is no amount
            for each agent and moment, at most 1        | The items have no times
            for each agent and moment, at least 1       | takes only "at most"
            for each supervisor, at most hours          | line 3: The limit "supervisor north" has the amount 1 here and 2 in line 2
            for each agent, total load at most 4        | has no size for "bio"
            none where role > 3                         | line 2: The column "role" of "s1" is "senior", which cannot be compared
            none where role = a or driver = b           | "or" joins values
            none where role = "senior                   | At position 19, a quote opens and never closes
            none                                        | add "where"
            """)
    void aSentenceThatCannotBeReadSaysWhereAndWhy(String sentence, String cause) {
        assertRefused(() -> with(sentence)).hasMessageContaining(cause);
    }

    @Test
    void aSentenceThatMatchesNobodyIsAWarningAndStillBinds() {
        Reading reading = with("for each item, at least 1 where role = senoir");

        assertThat(reading.warnings())
                .anyMatch(text -> text.endsWith("Did you mean \"senior\"?"))
                .anyMatch(text -> text.contains("matches nobody"));
        assertThat(reading.sentences())
                .containsExactly(new SentenceReach("for each item, at least 1 where role = senoir", 0, 0, 1));
    }

    @Test
    void aBrokenLimitQuotesItsSentenceAndNamesItsGroup() {
        Instance instance = with("for each agent and slot, at most 1").instance();

        assertThat(Verifier.verify(Allocation.of(instance, Map.of("s1", List.of("bio", "chem"))), Fairness.SD_EF1)
                        .brokenRules())
                .singleElement()
                .extracting(BrokenRule::message)
                .asString()
                .contains("s1 holds 2 of slot pm", "the sentence \"for each agent and slot, at most 1\"");
    }

    @Test
    void aBareNoneForbidsThePairsAndTheRanksCloseUp() {
        Reading reading = with("for each agent, at most 0 where rank = 1 and agent = s1", "none where firm = firm");
        Instance instance = reading.instance();

        assertThat(instance.forbidden(0)).containsExactly(0);
        assertThat(instance.forbidden(2)).containsExactly(0, 1);
        assertThat(instance.forbidden(3)).isEmpty();
        assertThat(instance.limits().get(0).pairs()).hasValue(Map.of(0, List.of(1)));
        assertThat(reading.sentences().get(0)).isEqualTo(new SentenceReach("none where firm = firm", 3, 2, 0));
    }

    @Test
    void aBoundOnWholeBundlesSetsTheirSizesAndRelaxesNothing() {
        Instance instance = read(options(ITEMS, AGENTS)
                        .withMaxItems(2)
                        .withLimit("for each agent, at most turns")
                        .withLimit("for each agent, at least 1 where driver = yes"))
                .instance();

        assertThat(instance.limits()).isEmpty();
        assertThat(IntStream.range(0, 4).map(instance::maxItems)).containsExactly(1, 2, 2, 2);
        assertThat(IntStream.range(0, 4).map(instance::minItems)).containsExactly(1, 0, 1, 0);
    }

    @Test
    void aRulesFileHasASentenceOnEachLine() {
        ReadOptions lists = options(ITEMS, AGENTS);
        Instance instance = read(lists.withRules(
                        "rules.txt", bytes("# Trips\n\nfor each item, at least 1 where driver = no\r\n")))
                .instance();

        assertThat(instance.limits()).singleElement().extracting(Limit::agents).isEqualTo(Optional.of(List.of(1, 3)));
        assertThat(instance.origin(Rule.LIMITS, "driver = no"))
                .hasValueSatisfying(origin -> assertThat(origin).endsWith("in rules.txt"));
        assertRefused(() ->
                        read(lists.withRules("rules.txt", bytes("foreach agent, at most 1\nnone where role = x\n"))))
                .hasMessageContaining("rules.txt, line 1: At position 1");
    }

    @Test
    void anUnusedColumnSuggestsItsSentence() {
        assertThat(read(options(ITEMS, AGENTS)).warnings())
                .anyMatch(text -> text.contains("--limit \"for each agent, exactly turns\""))
                .anyMatch(text -> text.contains("--limit \"none where agent.firm = item.firm\""))
                .anyMatch(text -> text.contains("--shares share"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shares share            | 4-4 2-2 1-1 1-1 | 4 2 1 1
            --done had                | 4-5 0-1 3-4 0-0 | 13 1 10 1
            --shares share,--done had | 7-8 0-0 0-1 0-0 | 9 1 1 1
            """)
    void sharesBoundEachBundleAndSetTheWeights(String flags, String sizes, String weights) {
        Instance instance = read(options(ITEMS, AGENTS, flags.split(",", -1))).instance();

        assertThat(IntStream.range(0, 4).mapToObj(agent -> instance.minItems(agent) + "-" + instance.maxItems(agent)))
                .containsExactly(sizes.split(" ", -1));
        assertThat(IntStream.range(0, 4).mapToObj(agent -> "" + instance.weight(agent)))
                .containsExactly(weights.split(" ", -1));
    }

    @Test
    void whoeverHasDoneEnoughChoresIsOutOfTheComparison() {
        Reading reading = read(options(ITEMS, AGENTS, "--done had").withChores(true));

        assertThat(reading.instance().agents()).containsExactly("s1", "s2", "s3");
        assertThat(reading.warnings()).anyMatch(text -> text.contains("\"s4\" is nothing, so they take no part"));
    }

    @Test
    void oneFriendIsEnough() {
        Instance instance = read(options(ITEMS, AGENTS, "--with-one-of friends").withLeftovers(true))
                .instance();

        assertThat(Verifier.verify(
                                Allocation.of(instance, Map.of("s1", List.of("art"), "s3", List.of("art", "bio"))),
                                Fairness.SD_EF1)
                        .brokenRules())
                .isEmpty();
        assertThat(Verifier.verify(
                                Allocation.of(instance, Map.of("s1", List.of("art"), "s4", List.of("art"))),
                                Fairness.SD_EF1)
                        .brokenRules())
                .hasSize(1);
    }

    @Test
    void twoListsNeedNoWishes() {
        Reading reading = Instances.readLists(options("Team\nred\nblue\n", "Student,Team\ns1,red\ns2,blue\n")
                .withLimit("none where agent.Team = item.Team"));

        assertThat(reading.instance().items()).containsExactly("red", "blue");
        assertThat(reading.instance().forbidden(1)).containsExactly(1);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.summary()).isEqualTo("2 agents, 2 items, no wishes, 2 pairs forbidden");
    }
}
