package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.ListSamples.limits;
import static org.evenhand.instances.ListSamples.options;
import static org.evenhand.instances.ListSamples.read;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ColumnRulesTest {
    private static final String ITEMS = """
            project,seats,slot,supervisor,load,hours,ects,weekend
            art,3,am,north,4,2,7.5,yes
            bio,3,AM ; pm,North,,0,5,no
            chem,2,pm,south,1,3,2.5,yes
            """;
    private static final String AGENTS = """
            student,role,team,partner,max hours
            s1,senior,red,,4
            s2,junior,red,s3,4
            s3,junior,blue,S2; s4,2
            s4,Senior,-,,
            """;

    static Stream<Arguments> made() {
        return Stream.of(
                arguments(
                        "--one-per slot",
                        "{'name': 'slot am', 'items': ['art', 'bio'], 'max': 1}, {'name': 'slot pm', 'items': ['bio', 'chem'], 'max': 1}"),
                arguments("--one-per weekend", "{'name': 'weekend yes', 'items': ['art', 'chem'], 'max': 1}"),
                arguments("--one-per D", "{'name': 'supervisor north', 'items': ['art', 'bio'], 'max': 1}"),
                arguments(
                        "--exactly-one-per Supervisor",
                        "{'name': 'supervisor north', 'items': ['art', 'bio'], 'min': 1, 'max': 1}, {'name': 'supervisor south', 'items': ['chem'], 'min': 1, 'max': 1}"),
                arguments(
                        "--joint-capacity supervisor=2",
                        "{'name': 'supervisor north', 'per': 'total', 'items': ['art', 'bio'], 'max': 2}, {'name': 'supervisor south', 'per': 'total', 'items': ['chem'], 'max': 2}"),
                arguments(
                        "--joint-capacity supervisor=load",
                        "{'name': 'supervisor north', 'per': 'total', 'items': ['art', 'bio'], 'max': 4}, {'name': 'supervisor south', 'per': 'total', 'items': ['chem'], 'max': 1}"),
                arguments(
                        "--budget hours=4.5",
                        "{'name': 'at most 4.5 hours', 'items': ['art', 'chem'], 'sizes': {'art': 2, 'chem': 3}, 'max': 4}"),
                arguments(
                        "--budget hours=2..",
                        "{'name': 'at least 2 hours', 'items': ['art', 'chem'], 'sizes': {'art': 2, 'chem': 3}, 'min': 2}"),
                arguments(
                        "--budget ects=4..11",
                        "{'name': '4 to 11 ects, counted in units of 2.5', 'sizes': {'art': 3, 'bio': 2}, 'min': 2, 'max': 4}"),
                arguments(
                        "--budget hours=max_hours",
                        "{'name': 'at most 4 hours', 'agents': ['s1', 's2'], 'items': ['art', 'chem'], 'sizes': {'art': 2, 'chem': 3}, 'max': 4}, {'name': 'at most 2 hours', 'agents': ['s3'], 'items': ['art', 'chem'], 'sizes': {'art': 2, 'chem': 3}, 'max': 2}"),
                arguments(
                        "--together team",
                        "{'name': 'team red together', 'per': 'item', 'agents': ['s1', 's2'], 'min': 2, 'orNone': true}"),
                arguments(
                        "--apart team", "{'name': 'team red apart', 'per': 'item', 'agents': ['s1', 's2'], 'max': 1}"),
                arguments(
                        "--apart partner",
                        "{'name': 's2 and s3 apart', 'per': 'item', 'agents': ['s2', 's3'], 'max': 1}, {'name': 's3 and s4 apart', 'per': 'item', 'agents': ['s3', 's4'], 'max': 1}"),
                arguments(
                        "--at-least 1 role=SENIOR",
                        "{'name': 'at least 1 with role senior', 'per': 'item', 'agents': ['s1', 's4'], 'min': 1}"),
                arguments(
                        "--at-most 1 role",
                        "{'name': 'at most 1 with role senior', 'per': 'item', 'agents': ['s1', 's4'], 'max': 1}, {'name': 'at most 1 with role junior', 'per': 'item', 'agents': ['s2', 's3'], 'max': 1}"),
                arguments(
                        "--min-holders hours",
                        "{'name': 'at least 2 holders', 'per': 'item', 'items': ['art'], 'min': 2}, {'name': 'at least 3 holders', 'per': 'item', 'items': ['chem'], 'min': 3}"));
    }

    @ParameterizedTest
    @MethodSource("made")
    void aFlagMakesTheLimitsThatJsonWouldState(String flag, String json) {
        Instance instance = read(options(ITEMS, AGENTS, flag).withCopies(3)).instance();
        assertThat(instance.limits()).isEqualTo(limits(json));
        assertThat(instance.maxItems(2)).isEqualTo(3);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(
                        "--one-per slots",
                        "--one-per slots: The items have no column \"slots\"; did you mean \"slot\"?"),
                arguments("--together slot", "needs a column of the agents, but column \"slot\" is in items.csv"),
                arguments("--joint-capacity supervisor", "The amount is missing"),
                arguments("--budget hours", "did you mean --budget \"hours=max hours\"?"),
                arguments("--joint-capacity supervisor=1.5", "give a whole number"),
                arguments(
                        "--joint-capacity supervisor=hours",
                        "line 3: The limit \"supervisor north\" has the amount 0 here and 2 in line 2"),
                arguments("--budget load=4", "has no size for \"bio\""),
                arguments("--budget slot=4", "line 2: The column \"slot\" of \"art\" is \"am\"; give a number"),
                arguments("--budget hours=5..3", "The limit \"5 to 3 hours\" has min 5 above its max 3"),
                arguments("--budget hours=2-4", "\"2-4\" is no budget"),
                arguments("--at-least 3 role=senior", "The limit \"at least 3 with role senior\" cannot be met"),
                arguments("--at-least 1 role=chair", "it holds \"senior\", \"junior\""),
                arguments("--at-least role=senior 1", "--at-least"),
                arguments(
                        "--min-holders hours",
                        "line 4: The limit \"at least 3 holders\" is above the capacity of \"chem\""));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFlagThatDoesNotFitIsRefused(String flag, String cause) {
        assertRefused(() -> read(options(ITEMS, AGENTS, flag))).hasMessageContaining(cause);
    }

    @Test
    void twoWhoAreJoinedByWayOfOthersCannotAlsoBeParted() {
        String agents = "student,partner,row\ns1,s2,x\ns2,s3,\ns3,,x\ns4,,\n";
        assertRefused(() -> read(options(ITEMS, agents, "--together partner", "--apart row")))
                .hasMessageContaining("\"row x apart\" parts \"s1\" and \"s3\"", "\"s2 and s3 together\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            red,Red.,none,none   | mark red together
            Yes,x,no,no          | mark Yes together
            ✓,✓,✗,✗              | mark ✓ together
            x,x,y,y              | mark x together,mark y together
            high,high,low,low    | mark high together,mark low together
            N,N,S,S              | mark N together,mark S together
            2,2,1,1              | mark 2 together,mark 1 together
            s2,nobody,no,none    | s1 and s2 together
            """)
    void aCellIsReadAsItsAuthorMeantIt(String cells, String names) {
        String agents = String.format("student,mark%ns1,%s%ns2,%s%ns3,%s%ns4,%s%n", (Object[]) cells.split(",", -1));
        List<Limit> limits =
                read(options("", agents, "--together mark")).instance().limits();
        assertThat(limits).map(Limit::name).containsExactly(names.split(",", -1));
        assertThat(limits.get(0).agents()).hasValue(List.of(0, 1));
    }

    @Test
    void aFormulasErrorIsNoGroup() {
        assertRefused(() -> read(options("", "student,team\ns1,#REF!\ns2,#REF!\n", "--together team")))
                .hasMessageContaining("line 2: The column \"team\" of \"s1\" shows the error #REF!");
    }

    @Test
    void aFlagWithoutItsListNamesTheFlagThatGivesOne() {
        assertRefused(() -> read(DEFAULTS.withColumnRule(ColumnRule.of(Recipe.APART, "row"))))
                .hasMessageContaining("--agents FILE");
    }

    @Test
    void aMinimumAppliesByItselfAndAFlagOverridesIt() {
        ReadOptions options =
                options("item,minimum,maximum\nart,2,4\nbio,2,0\nchem,,4\n", "").withLeftovers(true);
        Reading reading = read(options);
        assertThat(reading.instance().limits())
                .isEqualTo(limits("{'name': 'at least 2 holders', 'per': 'item', 'items': ['art'], 'min': 2}"));
        assertThat(reading.warnings()).containsExactly("items.csv: No minimum applies to \"bio\", with 0 copies.");
        assertThat(read(options.withMinHolders(3).withOrClosed(true).withCopies(4))
                        .instance()
                        .limits())
                .isEqualTo(limits("{'name': 'at least 3 holders or none', 'per': 'item', 'min': 3, 'orNone': true}"));
    }

    @Test
    void aFlagThatCanDoNothingSaysSo() {
        assertRefused(() -> read(DEFAULTS.withOrClosed(true))).hasMessageContaining("--min-holders");
        assertThat(read(DEFAULTS.withMinHolders(2).withOrClosed(true)).warnings())
                .anyMatch(warning -> warning.endsWith("pass --leftovers."))
                .anyMatch(warning -> warning.contains("can only close"));
        assertThat(read(options(ITEMS, AGENTS, "--at-most 2 role")).warnings())
                .anyMatch(warning -> warning.startsWith("--at-most 2 role: This makes no limit"));
    }

    @Test
    void theLimitsAddToThoseOfARulesFileUnderNamesOfTheirOwn() {
        Instance instance = read(options(ITEMS, "", "--one-per supervisor")
                        .withRules("r.json", bytes("{\"limits\": [{\"name\": \"supervisor north\", \"max\": 2}]}")))
                .instance();
        assertThat(instance.limits())
                .map(limit -> limit.name())
                .containsExactly("supervisor north", "supervisor north (2)");
        assertThat(instance.origin(Rule.LIMITS, "supervisor north")).hasValue("the key \"limits\" of r.json");
        assertThat(instance.origin(Rule.LIMITS, "supervisor north (2)")).hasValue("--one-per supervisor");
    }

    @Test
    void optionsTellRulesApartAndIgnoreTheOrderOfKinds() {
        ReadOptions one = options("", "", "--apart row", "--at-least 1 role=senior_staff");
        assertThat(one).isEqualTo(options("", "", "--at-least 1 role=senior_staff", "--apart row"));
        assertThat(one.toString()).isNotEqualTo(options("", "", "--apart row").toString());
        assertThat(one.describe())
                .containsEntry("columnRules", List.of("--apart row", "--at-least 1 \"role=senior staff\""));
    }
}
