package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonTest {
    private static final String TWO = "'preferences': {'north': ['desk', 'lamp'], 'south': ['lamp']}";

    @Test
    void everyKeyIsReadInAnyOrder() {
        Instance read = json("""
                {'scores': {'north': {'rug': 2.5}}, 'copies': {'lamp': 2}, 'weights': {'south': 3}, 'minItems': 1,
                 'preferences': {'north': ['rug', ['desk', 'lamp']], 'south': ['desk', 'lamp']},
                 'maxItems': 2.0, 'forbidden': {'north': ['desk']}, 'pinned': {'south': ['desk']},
                 'chores': {'south': ['lamp']}, 'leftovers': true, 'unranked': 'forbidden',
                 'limits': [{'name': 'heavy', 'items': ['desk', 'rug'], 'max': 1}],
                 'items': ['desk', 'lamp', 'rug'], 'format': 'evenhand-instance/1'}""");
        assertThat(read)
                .isEqualTo(Instance.builder()
                        .items(List.of("desk", "lamp", "rug"))
                        .agent("north", List.of(List.of("rug"), List.of("desk", "lamp")))
                        .agent("south", "desk", "lamp")
                        .scores("north", new int[] {2}, new double[] {2.5})
                        .copies("lamp", 2)
                        .weight("south", 3)
                        .minItems(1)
                        .maxItems(2)
                        .forbidden("north", List.of("desk"))
                        .pinned("south", List.of("desk"))
                        .chores("south", List.of("lamp"))
                        .leftovers(true)
                        .unranked(Unranked.FORBIDDEN)
                        .limit("heavy", List.of("desk", "rug"), 1)
                        .build());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("'copeis': 2", "Unknown key \"copeis\"; did you mean \"copies\"?"),
                arguments("'copies': {'dsk': 2}", "Unknown item \"dsk\"; did you mean \"desk\"?"),
                arguments("'copies': 1, 'copies': 2", "Duplicate key \"copies\""),
                arguments("'copies': 1.5", "\"copies\" is 1.5; give a whole number"),
                arguments("'copies': 99999999999", "give a whole number up to"),
                arguments("'weights': {'north': 0}", "weights of \"north\" is 0"),
                arguments("'minItems': 2, 'maxItems': 1", "minItems 2 above its maxItems 1"),
                arguments("'pinned': {'north': ['desk']}, 'forbidden': {'north': ['desk']}", "pinned to \"desk\""),
                arguments("'chores': {'north': ['desk']}", "ranks the chore \"desk\" above the good \"lamp\""),
                arguments("'forbidden': {'nrth': []}", "did you mean \"north\"?"),
                arguments("'scores': {'north': {'desk': 1e999}}", "give a finite number"),
                arguments("'limits': [{'items': ['desk']}]", "bounds nothing"),
                arguments("'unranked': 'first'", "give \"last\" or \"forbidden\""),
                arguments("'format': 'evenhand-instance/2'", "use a newer Evenhand"),
                arguments("'copies': " + "[".repeat(40), "limit of 32 levels"),
                arguments("'copies': 2,", "Invalid JSON at column"),
                arguments("'copies': {", "ends too soon"),
                arguments("'copies': 2} {", "More follows"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesFileLineAndCause(String entry, String cause) {
        assertRefused(() -> json("{" + TWO + ",\n" + entry + "}"))
                .hasMessageStartingWith("in.json, line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void flagsOverrideRulesFilesWhichOverrideTheInstance() {
        String instance = "{" + TWO + ", 'copies': 5, 'minItems': 1}";
        ReadOptions rules = DEFAULTS.withRules("rules.json", bytes("{\"copies\": {\"lamp\": 2}}"));
        assertThat(json(instance, rules))
                .isEqualTo(json("{" + TWO + ", 'copies': {'desk': 5, 'lamp': 2}, 'minItems': 1}"));
        assertThat(json(instance, rules.withCopies(3)).copies(1)).isEqualTo(3);
    }

    @Test
    void contradictionsAreSoughtAfterTheOverrides() {
        assertThat(json("{" + TWO + ", 'minItems': 2, 'maxItems': 1}", DEFAULTS.withMaxItems(2))
                        .maxItems(0))
                .isEqualTo(2);
        assertRefused(() -> json("{" + TWO + ",\n'minItems': 2}", DEFAULTS.withMaxItems(1)))
                .hasMessageStartingWith("in.json, line 2: ")
                .hasMessageEndingWith("See also --max-items.");
        ReadOptions pin = DEFAULTS.withRules("rules.json", bytes("{\n\n\"pinned\": {\"north\": [\"desk\"]}}"));
        assertRefused(() -> json("{" + TWO + ",\n'forbidden': {'north': ['desk']}}", pin))
                .hasMessageStartingWith("rules.json, line 3: ")
                .hasMessageEndingWith("See also in.json, line 2.");
    }

    @Test
    void anOverrideThatDropsAConflictSaysSo() {
        Reading reading = read(
                "in.json",
                ("{" + TWO + ", 'forbidden': {'north': ['desk']}}").replace('\'', '"'),
                DEFAULTS.withRules("rules.json", bytes("{\"forbidden\": {\"north\": [\"lamp\"]}}")));
        assertThat(reading.instance().forbidden(0)).containsExactly(1);
        assertThat(reading.warnings()).singleElement().asString().contains("drops \"desk\"");
    }

    @Test
    void rulesApplyToAnInstanceInMemory() {
        assertThat(Instances.withRules(
                        json("{" + TWO + ", 'copies': 2}"), "rules.json", bytes("{\"leftovers\": true}")))
                .isEqualTo(json("{" + TWO + ", 'copies': 2, 'leftovers': true}"));
    }

    @Test
    void aLibraryLineMayCarryAStartAndOtherKeys() {
        String text =
                ("{'note': [1], 'start': {'south': ['desk']}, 'instance': {" + TWO + "}, 'z': 0}").replace('\'', '"');
        LibraryLine line = LibraryLine.parse("all.jsonl:7", text, DEFAULTS);
        assertThat(line.reading().instance()).isEqualTo(json("{" + TWO + "}"));
        assertThat(line.start().orElseThrow().bundle(1)).containsExactly(0);
        assertRefused(() -> LibraryLine.parse("all.jsonl:7", text.replace("[\"desk\"]", "[\"dsk\"]"), DEFAULTS)
                        .start())
                .hasMessageStartingWith("all.jsonl:7: Unknown item");
    }

    @Test
    void optionsSurviveSerialisationAndDependOnContentAlone() throws Exception {
        ReadOptions options = DEFAULTS.withCells(Cells.RANKS).withCopies(3).withRules("a.json", bytes("{}"));
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        new ObjectOutputStream(buffer).writeObject(options);
        assertThat(new ObjectInputStream(new ByteArrayInputStream(buffer.toByteArray())).readObject())
                .isEqualTo(
                        DEFAULTS.withRules("b.json", bytes("{}")).withCopies(3).withCells(Cells.RANKS))
                .isNotEqualTo(
                        DEFAULTS.withRules("a.json", bytes("{ }")).withCopies(3).withCells(Cells.RANKS));
        assertThat(options.describe()).isEqualTo(Map.of("cells", "ranks", "copies", 3, "rules", List.of("a.json")));
    }
}
