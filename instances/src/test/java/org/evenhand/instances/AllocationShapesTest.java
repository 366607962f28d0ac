package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;

import java.util.List;
import java.util.Map;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Allocations in which numbers could be names or ranks, and those with a column for each item or agent. */
class AllocationShapesTest {
    private static final Instance NUMBERED_AGENTS =
            json("{'preferences': {'1': ['desk', 'rug'], '2': ['desk', 'rug'], '3': ['lamp']}}");
    private static final Instance ALL_NUMBERED = json("{'preferences': {'1': ['1', '2', '3'], '2': ['1', '3', '2']}}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stud_ID,Topic_given,Pref_No\n1,desk,1\n2,rug,2\n3,lamp,1\n",
                "Kto,Co,Który\n1,desk,1\n2,rug,2\n3,lamp,1\n",
                "Wunsch;Schüler;Projekt\n1;1;desk\n2;2;rug\n1;3;lamp\n",
                "Pref_No,Stud_ID,Topic_given\n1,1,desk\n2,2,rug\n1,3,lamp\n",
                "1,desk,1\n2,rug,2\n3,lamp,1\n",
                "1,desk,0.75\n2,rug,0.5\n3,lamp,1\n",
                "desk,rug,lamp\n1,2,3\n",
                "Final\n3,2,1\nlamp,rug,desk\n"
            })
    void aRankIsNoHolderAndColumnsMayStandForItemsOrAgents(String table) {
        assertThat(Allocations.read("a.csv", bytes(table), NUMBERED_AGENTS).toMap())
                .isEqualTo(Map.of("1", List.of("desk"), "2", List.of("rug"), "3", List.of("lamp")));
    }

    @Test
    void aColumnForEachItemMayBeRaggedButNotMistyped() {
        assertThat(Allocations.read("a.csv", bytes("desk,lamp\n1,3\n2,\n"), NUMBERED_AGENTS)
                        .toMap())
                .isEqualTo(Map.of("1", List.of("desk"), "2", List.of("desk"), "3", List.of("lamp")));
        assertRefused(() -> Allocations.read("a.csv", bytes("desk,lamp,rgu\n1,3,2\n"), NUMBERED_AGENTS))
                .hasMessageContaining("Unknown item \"rgu\"");
    }

    @Test
    void numbersThatCouldBeItemsOrRanksNeedAHeader() {
        assertRefused(() -> Allocations.read("a.csv", bytes("1,1,1\n2,3,2\n"), ALL_NUMBERED))
                .hasMessageContaining("names or ranks");
        assertThat(Allocations.read("a.csv", bytes("Who,Got,Pref_No\n1,1,1\n2,3,2\n"), ALL_NUMBERED)
                        .toMap())
                .isEqualTo(Map.of("1", List.of("1"), "2", List.of("3")));
        assertThat(Allocations.read("a.csv", bytes("1,1,2\n2,3\n"), ALL_NUMBERED)
                        .toMap())
                .isEqualTo(Map.of("1", List.of("1", "2"), "2", List.of("3")));
        assertRefused(() -> Allocations.read("a.csv", bytes("1,1,77\n2,3\n"), ALL_NUMBERED))
                .hasMessageContaining("Unknown item \"77\"");
    }
}
