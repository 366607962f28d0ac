package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionsTest {
    private static final String WISHES = "Name,Choice 1,Choice 2\nAda,Clay,Judo\nBen,Judo,Clay\n";

    private static Reading read(String items, ReadOptions options) {
        return Instances.read(
                "in.csv",
                bytes(WISHES),
                options.withItems("items.csv", bytes(items.replace('/', '\n'))).withLeftovers(true));
    }

    private static List<String> broken(Instance instance, Map<String, List<String>> bundles) {
        return Verifier.verify(Allocation.of(instance, bundles), Fairness.SD_EF1).brokenRules().stream()
                .map(BrokenRule::message)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Session,Class,Block/Clay am,Clay,am/Clay pm,Clay,pm/Judo am,Judo,am | Clay am,Clay pm,Judo am
            Class,Block,Capacity/Clay,am,2/Clay,pm,3/Judo,am,2                  | Clay am,Clay pm,Judo am
            Class,Section,Block/Clay,C1,am/Clay,C2,pm/Judo,J1,am                | C1,C2,J1
            Class,Day,Start/Clay,Mon,09:00/Clay,Tue,09:00/Judo,Mon,09:00        | Clay Mon,Clay Tue,Judo Mon
            """)
    void aClassIsATieOfItsSessionsAndNobodyGetsItTwice(String list, String names) {
        List<String> sessions = List.of(names.split(",", -1));
        Reading reading = read(list, DEFAULTS);
        Instance instance = reading.instance();

        assertThat(instance.items()).isEqualTo(sessions);
        assertThat(IntStream.range(0, 3).map(item -> instance.rank(1, item))).containsExactly(2, 2, 1);
        assertThat(broken(instance, Map.of("Ada", sessions.subList(0, 2))))
                .singleElement()
                .asString()
                .contains("the sessions of Clay");
        assertThat(reading.schedule().periods().values())
                .containsExactly(List.of(sessions.get(0), sessions.get(2)), List.of(sessions.get(1)));
    }

    @Test
    void aRosterMayGiveOneKindOfShiftSeveralTimes() {
        String roster = "Date,Shift/2027-03-01,Clay/2027-03-02,Clay/2027-03-01,Judo/2027-03-02,Judo";
        Instance unranked = Instances.readLists(DEFAULTS.withItems("shifts.csv", bytes(roster.replace('/', '\n')))
                        .withAgents("nurses.csv", bytes("Name\nAda\n")))
                .instance();

        assertThat(unranked.items()).contains("Clay 2027-03-02").hasSize(4);
        assertThat(unranked.limits()).isEmpty();
        assertThat(read(roster, DEFAULTS.with("several-sessions", "yes"))
                        .instance()
                        .limits())
                .isEmpty();
    }

    @Test
    void aNameThatIsRepeatedByMistakeIsStillRefused() {
        assertRefused(() -> read("Class,About,Capacity/Clay,pots,2/Judo,falls,2/Clay,bowls,3", DEFAULTS))
                .hasMessageContaining("\"Clay\" is listed twice");
    }

    @Test
    void otherFilesMayNameAClassOrOneSession() {
        String rules = "agent,item,rule\nAda,Clay,forbidden\nBen,Clay,pinned\nBen,Judo pm,forbidden\n";
        Instance instance = read(
                        "Class,Block/Clay,am/Clay,pm/Judo,am/Judo,pm", DEFAULTS.withRules("rules.csv", bytes(rules)))
                .instance();

        assertThat(instance.forbidden(0)).containsExactly(0, 1);
        assertThat(instance.forbidden(1)).containsExactly(3);
        assertThat(broken(instance, Map.of("Ben", List.of("Clay pm")))).isEmpty();
        assertThat(broken(instance, Map.of("Ben", List.of("Judo am")))).hasSize(1);
    }

    @Test
    void aTimetableIsReadBackAsItsAllocation() throws IOException {
        Reading reading = read("Class,Period/Clay,2/Clay,1/Judo,1/Judo,2", DEFAULTS);
        Allocation allocation =
                Allocation.of(reading.instance(), Map.of("Ada", List.of("Clay 2", "Judo 1"), "Ben", List.of("Judo 2")));
        for (AllocationFormat format : List.of(AllocationFormat.XLSX, AllocationFormat.CSV)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            reading.schedule().writeTimetable(allocation, format, out);

            assertThat(Allocations.read("t." + format.extension(), out.toByteArray(), reading.instance()))
                    .isEqualTo(allocation);
        }
        assertThat(reading.schedule().timetable(allocation).get("Ben"))
                .containsExactly(Map.entry("1", List.of()), Map.entry("2", List.of("Judo 2")));
    }

    @Test
    void oneAgentMayHoldSeveralCopiesUnderOneName() {
        Instance instance = read(
                        "Item,Copies/Clay,3/Judo,1",
                        DEFAULTS.withSeveralEach(true)
                                .withLimit("for each agent and item, at most 2")
                                .withLimit("for each item, at least 2 or none"))
                .instance();
        Allocation two =
                Allocations.read("a.json", bytes("{\"Ada\": [\"Clay\", \"Clay\"], \"Ben\": [\"Clay\"]}"), instance);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Allocations.write(two, AllocationFormat.CSV, out);

        assertThat(two.bundle(0)).containsExactly(0, 1);
        assertThat(broken(instance, two.toMap())).isEmpty();
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("copy").contains("Ada,Clay,1", "Ben,Clay,2");
        assertThat(broken(instance, Map.of("Ada", instance.items().subList(0, 3))))
                .singleElement()
                .asString()
                .contains("the most is 2");
        assertThat(broken(instance, Map.of("Ada", instance.items().subList(1, 2))))
                .singleElement()
                .asString()
                .contains("on Clay is 1");
    }
}
