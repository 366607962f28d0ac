package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.ListSamples.options;
import static org.evenhand.instances.ListSamples.read;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;

import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;

class RuleSourcesTest {
    private static final String BIDS = """
            {'scale': ['yes', 'no bid', 'no'], 'unrankedGrade': 'no bid', 'items': ['p1', 'p2', 'p3', 'p4'],
             'preferences': {'r1': ['p1', 'p2'], 'r2': ['p1']}, 'grades': {'r1': ['yes', 'no'], 'r2': ['yes']},
             'forbidden': {'r1': ['p4']}}""";
    private static final ReadOptions LISTS = options(
            "project,Seats,Min\nart,2,1\nbio,3,\nchem,,\n", "student,At least,conflicts,weight\ns1,1,bio,2\ns2,,,\n");

    @Test
    void aColumnIsNamedAsItWasTypedAndOnlyForItsRows() {
        Instance instance = read(LISTS).instance();
        assertThat(instance.origin(Rule.COPIES, "art")).hasValue("the column \"Seats\" of items.csv");
        assertThat(instance.origin(Rule.COPIES, "chem")).isEmpty();
        assertThat(instance.origin(Rule.LIMITS, "at least 1 holder")).hasValue("the column \"Min\" of items.csv");
        assertThat(instance.origin(Rule.MIN_ITEMS, "s1")).hasValue("the column \"At least\" of agents.csv");
        assertThat(instance.origin(Rule.FORBIDDEN, "s1")).hasValue("the column \"conflicts\" of agents.csv");
        assertThat(instance.origin(Rule.WEIGHTS, "s1")).hasValue("the column \"weight\" of agents.csv");
    }

    @Test
    void whatOverridesARuleBecomesItsOrigin() {
        Instance instance = read(LISTS.withCopies(2)
                        .withUnranked(Unranked.FORBIDDEN)
                        .withRules("some/folder/r.json", bytes("{\"forbidden\": {\"s1\": [\"chem\"]}}"))
                        .withRules("pins.csv", bytes("agent,item,rule\ns2,bio,pinned\n")))
                .instance();
        assertThat(instance.origin(Rule.COPIES, "art")).hasValue("--copies");
        assertThat(instance.origin(Rule.UNRANKED, "s1")).hasValue("--unranked forbidden");
        assertThat(instance.origin(Rule.FORBIDDEN, "s1")).hasValue("the key \"forbidden\" of r.json");
        assertThat(instance.origin(Rule.PINNED, "s2")).hasValue("the \"pinned\" rows of pins.csv");
    }

    @Test
    void originsOutliveALaterRulesFile() {
        Instance instance = Instances.withRules(read(LISTS).instance(), "r.csv", bytes("item,copies\nbio,1\n"));
        assertThat(instance.origin(Rule.COPIES, "art")).hasValue("the column \"Seats\" of items.csv");
        assertThat(instance.origin(Rule.COPIES, "bio")).hasValue("the column \"copies\" of r.csv");
        assertThat(instance.origin(Rule.LIMITS, "at least 1 holder")).isPresent();
        assertThat(instance.origin(Rule.MAX_ITEMS, "s1")).isEmpty();
    }

    @Test
    void aForbiddenGradeAddsToTheConflicts() {
        Instance instance = json(BIDS, DEFAULTS.withForbiddenGrade("NO"));
        assertThat(instance.forbidden(0)).containsExactly(1, 3);
        assertThat(instance.isForbidden(0, 2)).isFalse();
        assertThat(instance.origin(Rule.FORBIDDEN, "r1"))
                .hasValue("the key \"forbidden\" of in.json and --forbid-grade no");
    }

    @Test
    void theGradeOfUnrankedItemsMayBeForbiddenToo() {
        Instance instance = json(BIDS, DEFAULTS.withForbiddenGrade("no bid").withForbiddenGrade("no"));
        assertThat(instance.ranking(0).size()).isEqualTo(1);
        assertThat(instance.origin(Rule.UNRANKED, null)).hasValue("--forbid-grade \"no bid\"");
        assertThat(SampleInputs.read("in.json", BIDS.replace('\'', '"'), DEFAULTS.withForbiddenGrade("no bid"))
                        .warnings())
                .anyMatch(warning -> warning.contains("\"no\" stay allowed"));
    }

    @Test
    void anAnswerMayBeNamedInAnotherLanguageOrHaveBeenGivenByNobody() {
        ReadOptions options = DEFAULTS.withForbiddenGrade("no");
        assertThat(SampleInputs.read("b.csv", "Name,p1,p2\nr1,Ja,Nein\nr2,Ja,Ja\n", options)
                        .instance()
                        .forbidden(0))
                .containsExactly(1);
        assertThat(SampleInputs.read("b.csv", "Name,p1,p2\nr1,yes,maybe\nr2,yes,yes\n", options)
                        .warnings())
                .containsExactly("--forbid-grade: Nobody answered \"no\"; the grades are \"yes\", \"maybe\".");
    }

    @Test
    void aGradeThatIsNotThereIsRefused() {
        assertRefused(() -> json(BIDS, DEFAULTS.withForbiddenGrade("never")))
                .hasMessageContaining("\"yes\", \"no bid\", \"no\"");
        assertRefused(() -> read(DEFAULTS.withForbiddenGrade("no"))).hasMessageContaining("--unranked forbidden");
    }

    @Test
    void aContradictionNamesBothOfItsSources() {
        ReadOptions options = DEFAULTS.withForbiddenGrade("no").withRules("pins.csv", bytes("r1,p2,pinned\n"));
        assertRefused(() -> json(BIDS, options))
                .hasMessageStartingWith("pins.csv, line 1: Agent \"r1\" is pinned")
                .hasMessageEndingWith("See also --forbid-grade.");
    }
}
