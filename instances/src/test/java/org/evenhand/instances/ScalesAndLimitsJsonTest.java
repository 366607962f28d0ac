package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalesAndLimitsJsonTest {
    private static final String RANKED =
            "'items': ['p1', 'p2', 'p3'], 'preferences': {'north': ['p1', 'p2'], 'south': [['p2', 'p3']], 'east': []}";
    private static final String GRADED = """
            'grades': {'north': ['yes', 'no'], 'south': ['no']}, 'unrankedGrade': 'no bid', 'scale': ['yes', 'no bid', 'no']""";
    private static final String LIMITED = """
            'limits': [{'name': 'pair', 'per': 'item', 'agents': ['south', 'north'], 'min': 2, 'orNone': true},
             {'name': 'hours', 'sizes': {'p3': 4}, 'min': 1, 'max': 5}, {'name': 'host', 'per': 'total', 'items': 'p2', 'max': 1}]""";
    private static final Instance FULL = json("{" + GRADED + ", " + LIMITED + ", " + RANKED + "}");

    @Test
    void everyKeyIsReadInAnyOrder() {
        assertThat(FULL.scale()).containsExactly("yes", "no bid", "no");
        assertThat(List.of(FULL.rank(0, 0), FULL.rank(0, 2), FULL.rank(0, 1))).containsExactly(1, 2, 3);
        assertThat(FULL.listedGrades(1)).containsExactly("no");
        List<Integer> all = List.of(0, 1, 2);
        assertThat(FULL.limits())
                .containsExactly(
                        new Limit(
                                "pair",
                                all,
                                Limit.NO_MAX,
                                2,
                                Limit.Per.ITEM,
                                Optional.of(List.of(0, 1)),
                                true,
                                Map.of()),
                        new Limit("hours", all, 5, 1, Limit.Per.AGENT, Optional.empty(), false, Map.of(2, 4)),
                        new Limit("host", List.of(1), 1, 0, Limit.Per.TOTAL, Optional.empty(), false, Map.of()));
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        assertThat(LibraryLine.parse("l", LibraryLine.write(FULL, null), DEFAULTS)
                        .reading()
                        .instance())
                .isEqualTo(FULL);
        assertThat(Instances.withRules(FULL, "r.json", bytes("{}"))).isEqualTo(FULL);
    }

    @Test
    void aSimpleLimitIsWrittenWithItsItemsAndNothingElse() {
        assertThat(LibraryLine.write(json("{" + RANKED + ", 'limits': [{'max': 2}]}"), null))
                .endsWith("\"limits\":[{\"name\":\"limit 1\",\"items\":[\"p1\",\"p2\",\"p3\"],\"max\":2}]}");
    }

    @Test
    void anEmptyTierTakesItsGradeWithIt() {
        assertThat(
                        json("{'scale': ['yes', 'no'], 'preferences': {'north': [[], 'p1']}, 'grades': {'north': ['yes', 'no']}}")
                                .listedGrades(0))
                .containsExactly("no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.csv", "x.toi"})
    void anotherFormatLosesNeitherInSilence(String name, @TempDir Path folder) {
        Path file = folder.resolve(name);
        Path rules = folder.resolve("rules.json");
        assertRefused(() -> Instances.write(FULL, file)).hasMessageContaining("\"limits\"");
        assertThat(String.join("\n", Instances.writeWithoutRules(FULL, file)).contains("not their grades"))
                .isEqualTo(name.endsWith(".toi"));
        Instances.write(FULL, file, rules);
        Instance back = Instances.read(file, DEFAULTS.withRules(rules)).instance();
        assertThat(back.limits()).isEqualTo(FULL.limits());
        for (int agent = 0; agent < FULL.agentCount(); agent++) {
            assertThat(back.ranking(agent)).isEqualTo(FULL.ranking(agent));
            assertThat(back.listedGrades(agent)).isEqualTo(FULL.listedGrades(agent));
        }
    }

    static Stream<Arguments> faults() {
        String limit = "'limits': [{'name': 'teams', ";
        return Stream.of(
                arguments(limit + "'min': 3, 'max': 2}]", "\"teams\" has min 3 above its max 2"),
                arguments(limit + "'orNone': true}]", "\"teams\" bounds nothing"),
                arguments(limit + "'per': 'project', 'max': 1}]", "\"per\" of the limit \"teams\" is \"project\""),
                arguments(limit + "'agents': ['nrth'], 'max': 1}]", "\"teams\": Unknown agent \"nrth\"; did you mean"),
                arguments(limit + "'sizes': {'p9': 1}, 'max': 1}]", "\"teams\": Unknown item \"p9\""),
                arguments(limit + "'sizes': {'p1': 1.5}, 'max': 1}]", "of the limit \"teams\" is 1.5"),
                arguments(limit + "'items': {'p1': 1}, 'max': 1}]", "of the limit \"teams\" is no list"),
                arguments(limit + "'min': 1, 'orNone': 'yes'}]", "of the limit \"teams\" is neither true nor false"),
                arguments(
                        "'limits': [{'ornone': true, 'name': 'teams'}]",
                        "in the limit \"teams\"; did you mean \"orNone\"?"),
                arguments("'scale': []", "\"scale\" is empty"),
                arguments("'scale': ['yes', 'yes']", "yes"),
                arguments("'unrankedGrade': 'no'", "scale"),
                arguments("'scale': ['yes', 'no'], 'grades': {'north': ['no', 'yes']}", "north"),
                arguments("'scale': ['yes', 'no'], 'grades': {'north': ['yes']}", "north"),
                arguments("'scale': ['yes'], 'grades': {'west': ['yes']}", "Unknown agent \"west\""));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsLineAndItsOwner(String entry, String cause) {
        assertRefused(() -> json("{" + RANKED + ",\n" + entry + "}"))
                .hasMessageStartingWith("in.json, line 2: ")
                .hasMessageContaining(cause);
    }
}
