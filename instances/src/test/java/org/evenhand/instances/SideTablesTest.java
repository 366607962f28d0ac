package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.json;
import static org.evenhand.instances.SampleInputs.read;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SideTablesTest {
    private static final String TWO = "'preferences': {'north': ['desk', 'lamp', 'rug'], 'south': ['lamp']}";
    private static final Instance INSTANCE = json("{" + TWO + "}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"north\": [\"rug\", \"desk\"], \"south\": [\"lamp\"]}",
                "{\"format\": \"evenhand-result/1\", \"moves\": [], \"allocation\": {\"north\": [\"rug\", \"desk\"], \"south\": [\"lamp\"]}}",
                "agent,item\nnorth,desk\nsouth,lamp\nnorth,rug\n",
                "north,desk\n South ,LAMP\nnorth,rug\n",
                "Final list\nrank;Project;Student;Room\n1;desk;north;B\n1;lamp;south;C\n3;rug;north;B\n",
                "north,desk,rug\nsouth,lamp\n",
                "Name,Item 1,Item 2\nnorth,desk,rug\nsouth,lamp,\n",
                "Wer,Was\nnorth,desk; rug\nsouth,lamp\n",
                "north: desk, rug\nsouth: lamp\n",
                "Paper,Reviewer 1,Reviewer 2\ndesk,north,\nlamp,,south\nrug,north\n"
            })
    void anAllocationIsReadInEveryShape(String text) {
        assertThat(Allocations.read("a", bytes(text), INSTANCE).toMap())
                .isEqualTo(Map.of("north", List.of("desk", "rug"), "south", List.of("lamp")));
    }

    static Stream<Arguments> badAllocations() {
        return Stream.of(
                arguments("nrth,desk\nsouth,lamp\n", "line 1: Unknown agent \"nrth\"; did you mean \"north\"?"),
                arguments("north,desk,rgu\nsouth,lamp\n", "line 1: Unknown item \"rgu\""),
                arguments("agent,item\nnorth,dsk\n", "line 2: Unknown item \"dsk\""),
                arguments("agent,item 1,item 2\nnorth,desk,rgu\n", "line 2: Unknown item \"rgu\""),
                arguments("agent,item\nnorth,desk\n,rug\n", "line 3: This row has no agent"),
                arguments("agent,rank\nnorth,1\n", "needs a column of agents and one of items"),
                arguments("Name,desk,lamp\nnorth,1,2\n", "check the order of the files"),
                arguments("{\"preferences\": {}}", "check the order of the files"),
                arguments("{\"north\": [\"desk \"]}", "They differ in their spaces"),
                arguments("{\"format\": \"evenhand-result/1\", \"status\": \"infeasible\"}", "holds no allocation"));
    }

    @ParameterizedTest
    @MethodSource("badAllocations")
    void aBadAllocationIsRefused(String text, String cause) {
        assertRefused(() -> Allocations.read("a", bytes(text), INSTANCE)).hasMessageContaining(cause);
    }

    static Stream<Arguments> rules() {
        return Stream.of(
                arguments("item,copies\nDesk,2\nrug,\n", "'copies': {'desk': 2}"),
                arguments("desk,2\n", "'copies': {'desk': 2}"),
                arguments("Seats;Course\n2;desk\n", "'copies': {'desk': 2}"),
                arguments("north,2\n", "'maxItems': {'north': 2}"),
                arguments(
                        "Reviewer,Min,Max papers,Weight,Notes\nnorth,1,2,3,away\n",
                        "'minItems': {'north': 1}, 'maxItems': {'north': 2}, 'weights': {'north': 3}"),
                arguments(
                        "agent,conflicts\nnorth,desk;rug\nnorth,lamp\n",
                        "'forbidden': {'north': ['desk', 'lamp', 'rug']}"),
                arguments(
                        "agent,item,rule\nnorth,desk,pinned\nsouth,rug,conflict\n",
                        "'pinned': {'north': ['desk']}, 'forbidden': {'south': ['rug']}"),
                arguments("north,desk,pinned\n", "'pinned': {'north': ['desk']}"));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void aRulesTableMeansTheSameAsItsKeys(String table, String keys) {
        assertThat(Instances.withRules(INSTANCE, "r.csv", bytes(table))).isEqualTo(json("{" + TWO + ", " + keys + "}"));
    }

    static Stream<Arguments> badRules() {
        return Stream.of(
                arguments("item,copeis\ndesk,2\n", "did you mean \"copies\"?"),
                arguments("dsk,2\nrug,1\n", "line 1: Unknown item \"dsk\""),
                arguments("item,copies\ndesk,2\ndesk,3\n", "line 3: copies of \"desk\" is 3 here and 2 in line 2"),
                arguments("item;copies\ndesk;2.000\n", "in digits alone"),
                arguments("agent,weight\nnorth,0\n", "line 2: weights of \"north\" is 0"),
                arguments("agent,item\nnorth,desk\n", "No rule for agents is in column \"item\""));
    }

    @ParameterizedTest
    @MethodSource("badRules")
    void aBadRulesTableIsRefused(String table, String cause) {
        assertRefused(() -> Instances.withRules(INSTANCE, "r.csv", bytes(table)))
                .hasMessageContaining(cause);
    }

    @Test
    void aListOfItemsAddsTheUnrankedAndCatchesTypos() {
        ReadOptions options =
                DEFAULTS.withItems("items.csv", bytes("Project,Supervisor,Places\noak desk,s1,2\nvase,s2,3\n"));
        Instance instance =
                read("a.csv", "Name,Choice 1\nnorth,oak desk\n", options).instance();
        assertThat(instance)
                .isEqualTo(
                        json(
                                "{'items': ['oak desk', 'vase'], 'preferences': {'north': ['oak desk']}, 'copies': {'oak desk': 2, 'vase': 3}}"));
        assertRefused(() -> read("a.csv", "Name,Choice 1\nnorth,oak dsk\n", options))
                .hasMessageContainingAll("a.csv, line 2: Unknown item \"oak dsk\"", "--same \"oak dsk=oak desk\"");
        for (String list : List.of("vase\nbig rug\noak desk\n", "Item\nvase\nbig rug\noak desk\n")) {
            assertThat(read("a.csv", "Name,Choice 1\nnorth,oak desk\n", DEFAULTS.withItems("items.txt", bytes(list)))
                            .instance()
                            .items())
                    .containsExactly("oak desk", "vase", "big rug");
        }
    }
}
