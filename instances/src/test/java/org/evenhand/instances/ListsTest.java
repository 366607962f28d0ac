package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.ListSamples.options;
import static org.evenhand.instances.ListSamples.read;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;

import java.util.List;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListsTest {
    private static String items(String header) {
        return "project," + header + "\nart,2\nbio,3\nchem,3\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Capacity",
                "maxsize",
                "Max. no. of students",
                "Number of seats",
                "max talks",
                "Plätze",
                "Kapazität",
                "max. Teilnehmer",
                "Effectif maximum",
                "capacité",
                "Plazas",
                "Aantal plaatsen"
            })
    void aCapacityAppliesByItself(String header) {
        assertThat(read(options(items(header), "")).instance().copies(1)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"min", "Minimum group size", "minsize", "Mindestteilnehmerzahl", "Effectif minimal", "Mínimo"})
    void aMinimumAppliesByItself(String header) {
        assertThat(read(options(items(header), "").withCopies(3)).instance().limits())
                .map(limit -> limit.min())
                .containsExactly(2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"minutes", "minimum age", "min GPA", "max hours", "year", "topics", "minor"})
    void anotherNumberIsNoRuleAndIsNamed(String header) {
        Reading reading = read(options(items(header), "student," + header + "\ns1,2\ns2,2\ns3,1\ns4,1\n"));
        assertThat(reading.instance()).isEqualTo(read(DEFAULTS).instance());
        assertThat(reading.warnings()).hasSize(2).allMatch(warning -> warning.contains(header + "\" is not used. --"));
    }

    @Test
    void aColumnThatAFlagNamesGivesNoRuleByItself() {
        Instance instance = read(options(
                        "project,host,capacity\nart,n,2\nbio,n,2\nchem,s,3\n", "", "--joint-capacity host=capacity"))
                .instance();
        assertThat(instance.copies(0)).isEqualTo(1);
        assertThat(instance.limits()).map(limit -> limit.max()).containsExactly(2, 3);
    }

    @Test
    void twoCapacitiesThatDifferAreRefusedWithTheFlagThatPicksOne() {
        String items = "project,seats,maximum\nart,2,5\nbio,3,5\nchem,3,5\n";
        assertRefused(() -> read(options(items, ""))).hasMessageContaining("pick one with --capacity");
        assertThat(read(options(items, "", "--capacity maximum")).instance().copies(0))
                .isEqualTo(5);
    }

    @Test
    void aMistypedRuleIsRefused() {
        assertRefused(() -> read(options(items("capcity"), ""))).hasMessageContaining("did you mean \"capacity\"?");
        assertRefused(() -> read(options("", "student,forbiden\ns1,art\n")))
                .hasMessageContaining("did you mean \"forbidden\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slot                       | am,am,pm | --one-per slot
            Day                        | 1,1,2    | --one-per Day
            advisor                    | n,s,e    | --joint-capacity advisor=N
            credits                    | 2,2,3    | --budget credits=N
            a=b                        | n,n,s    | --one-per B
            """)
    void anUnusedColumnComesWithItsLikeliestFlag(String header, String values, String flag) {
        String[] cells = values.split(",", -1);
        Reading reading = read(
                options("project," + header + "\nart," + cells[0] + "\nbio," + cells[1] + "\nchem," + cells[2], ""));
        assertThat(reading.attributes().get(0).use()).isEmpty();
        assertThat(reading.attributes().get(0).suggestions().get(0)).hasToString(flag);
        assertThat(reading.warnings()).singleElement().asString().contains("is not used. " + flag);
    }

    @Test
    void everyCompleteSuggestionCanBeApplied() {
        ReadOptions options = options(
                "project,title,capacity,host,host capacity,hours\nart,A,4,n,3,1\nbio,B,4,n,3,2\nchem,C,4,s,1,2\n",
                "student,role,hours free,friend\ns1,senior,2,s2\ns2,junior,3,\ns3,junior,3,\ns4,junior,2,\n");
        List<Attribute> attributes = read(options).attributes();
        assertThat(attributes)
                .filteredOn(column -> column.use().isPresent())
                .map(Attribute::column)
                .containsExactly("capacity");
        assertThat(attributes)
                .map(column -> column.suggestions().isEmpty()
                        ? ""
                        : column.suggestions().get(0).toString())
                .contains(
                        "--joint-capacity \"host=host capacity\"",
                        "--budget \"hours=hours free\"",
                        "--at-least 1 role=senior",
                        "--together friend");
        for (Attribute attribute : attributes) {
            for (ColumnRule rule : attribute.suggestions()) {
                if (rule.isComplete()) {
                    assertThat(read(options.withColumnRule(rule)).attributes())
                            .as("%s", rule)
                            .anyMatch(after -> after.column().equals(attribute.column())
                                    && after.use().isPresent());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s0\ns1\ns2\ns3\ns4\n",
                "Student\ns0\nS1\ns2 \ns3\ns4\n",
                "s0,junior\ns1,senior\ns2,junior\ns3,junior\ns4,junior\n",
                "#,Kürzel,senior\n1,s0,senior\n2,s1,\n3,s2,senior\n4,s3,\n5,s4,\n",
                "Class 7b\n\nNo,Name,Partner\n1,s0,s1\n2,s1,\n3,s2,\n4,s3,\n5,s4,\nTotal,5\n"
            })
    void theClassListAddsThoseWhoDidNotAnswer(String list) {
        Instance instance = read(options("", list)).instance();
        assertThat(instance.agents()).containsExactly("s1", "s2", "s3", "s4", "s0");
        assertThat(instance.listedRanking(4).size()).isZero();
    }

    @Test
    void namesMayStandInTwoColumns() {
        ReadOptions options = options("", "Surname,Given,Max\nEast,Upper,2\nWest,Lower,1\n");
        Instance instance = json("{'items': ['x', 'y', 'z'], 'preferences': {'Lower West': ['x']}}", options);
        assertThat(instance.agents()).containsExactly("Lower West", "Upper East");
        assertThat(instance.maxItems(1)).isEqualTo(2);
    }

    @Test
    void aListThatFitsBadlyIsNeverTakenInSilence() {
        assertThat(read(options("", "student\ns1\ns2\ns3\ns04\n")).warnings())
                .anyMatch(warning -> warning.contains("lacks \"s4\"") && warning.contains("--same s04=s4"));
        assertRefused(() -> read(options("", "student\nnorth\nsouth\n")))
                .hasMessageContaining("No column holds any agent");
        assertRefused(() -> read(options("", "student\ns1\ns2\nS1\n")))
                .hasMessageContaining("line 4: The agent \"s1\" is also in line 2");
    }

    @Test
    void aRulesTableMayHoldOtherColumnsWhichFlagsCanUse() {
        byte[] rules = bytes("project,capacity,owner\nart,2,n\nbio,1,n\n");
        Reading reading = read(DEFAULTS.withRules("r.csv", rules));
        assertThat(reading.instance().copies(0)).isEqualTo(2);
        assertThat(reading.warnings()).singleElement().asString().contains("\"owner\" is not used");
        byte[] teams = bytes("student,team\ns1,red\ns2,red\n");
        assertRefused(() -> read(DEFAULTS.withRules("r.csv", teams))).hasMessageContaining("No rule for agents");
        assertThat(read(options("", "", "--apart team").withRules("r.csv", teams))
                        .instance()
                        .limits())
                .hasSize(1);
    }
}
