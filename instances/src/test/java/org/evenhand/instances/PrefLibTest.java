package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PrefLibTest {
    private static final String NAMES =
            "# ALTERNATIVE NAME 1: desk\n# ALTERNATIVE NAME 2: lamp: tall\n# ALTERNATIVE NAME 3: desk\n";

    @Test
    void countsBecomeVotersAndMissingItemsTieLast() {
        Reading reading = read("a.toi", NAMES + "2: {3}, 1\n1:{ 1 , 2 }\n");
        assertThat(rankings(reading))
                .isEqualTo("Voter 1: desk (3) > desk | Voter 2: desk (3) > desk | Voter 3: desk = lamp: tall");
        assertThat(reading.summary()).isEqualTo("3 agents, 3 items, PrefLib .toi, 3 unranked tied last");
    }

    @Test
    void missingItemsAndTheConflictCategoryAreForbiddenInACatFile() {
        String text = "# CATEGORY NAME 0: Conflict\n# CATEGORY NAME 1: maybe\n# CATEGORY NAME 2: no\n" + NAMES
                + "1: 2,{},1\n";
        Instance instance = read("a.cat", text).instance();
        assertThat(IntStream.range(0, 3).map(item -> instance.rank(0, item))).containsExactly(1, 0, 0);
        Instance overridden =
                read("a.cat", text, DEFAULTS.withUnranked(Unranked.LAST)).instance();
        assertThat(IntStream.range(0, 3).map(item -> overridden.rank(0, item))).containsExactly(1, 0, 2);
    }

    @Test
    void legacyFilesMayCountFromZeroAndRepeatAnItem() {
        Reading reading = read("a.toi", "2\r0,desk, oak \r1,lamp\r2,2,2\r1,{1},{},0,\r1,0,1,0\r");
        assertThat(rankings(reading)).isEqualTo("Voter 1: lamp > desk, oak | Voter 2: desk, oak > lamp");
        assertThat(reading.warnings()).singleElement().asString().contains("line 6", "ranked twice");
    }

    @Test
    void anOrderThatBreaksItsTypeIsPointedOut() {
        assertThat(read("a.soc", NAMES + "1: {1,2},3\n1: 1\n").warnings()).hasSize(2);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(NAMES + "1: 1,4", "line 4: The id 4 is never declared"),
                arguments(NAMES + "1: 1,{2", "line 4: Expected a comma or }"),
                arguments(NAMES + "1: 1 2", "line 4: Expected a comma at column 6"),
                arguments(NAMES + "4900000: 1", "line 4: There are at least 4,900,000 agents, but the limit is"),
                arguments("# NUMBER VOTERS: 2\n" + NAMES + "1: 1", "line 1: The header counts 2 voters"),
                arguments("# NUMBER ALTERNATIVES: 4\n" + NAMES + "1: 1", "line 1: NUMBER ALTERNATIVES is 4"),
                arguments("# DATA TYPE: wmd\n" + NAMES, "holds no rankings"),
                arguments("2\n1,desk\n1,lamp\n1,1,1\n1,1", "line 3: The id 1 is declared twice"),
                arguments("2000000000\n1,desk", "limit is 2,000,000 items"),
                arguments("2\n1,desk", "The file ends before"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesItsLine(String text, String cause) {
        assertRefused(() -> read("a.toi", text)).hasMessageContaining(cause);
    }
}
