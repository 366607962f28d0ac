package org.evenhand.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.NumberColumn;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What follows from a column's declaration. A new one is covered without a change here. */
class NumberColumnsTest {

    private static final Instance PLAIN = Instance.builder()
            .agent("north", "a", "b", "c")
            .agent("south", "b", "a", "c")
            .build();

    private static Instance withTwo(NumberColumn column) {
        return PLAIN.toBuilder()
                .amount(column, column.ofAgents() ? "south" : "b", 2)
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void aValueChangesTheHashAndSurvivesJson(NumberColumn column) {
        Instance instance = withTwo(column);
        assertThat(column.isUsedIn(PLAIN)).isFalse();
        assertThat(column.isUsedIn(instance)).isTrue();
        assertThat(instance.hash()).isNotEqualTo(PLAIN.hash());
        StringWriter json = new StringWriter();
        Instances.writeJson(instance, json);
        assertThat(json.toString()).contains('"' + column.key() + '"');
        Instance again = Instances.read("instance.json", json.toString().getBytes(UTF_8), ReadOptions.defaults())
                .instance();
        assertThat(again).isEqualTo(instance);
        assertThat(again.amount(column, 0)).isEqualTo(column.usualIn(PLAIN));
        assertThat(again.amount(column, 1)).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void aValueStaysWithItsOwnerThroughBuildersAndDropouts(NumberColumn column) {
        Instance instance = withTwo(column);
        assertThat(instance.toBuilder().build()).isEqualTo(instance);
        assertThat(instance.withAgents(1).amount(column, column.ofAgents() ? 0 : 1))
                .isEqualTo(2);
        InstanceBuilder builder = instance.toBuilder();
        Instance built = builder.build();
        assertThat(builder.amount(column, 1).build().amount(column, 1)).isEqualTo(1);
        assertThat(List.of(instance.amount(column, 1), built.amount(column, 1))).containsOnly(2);
    }

    @ParameterizedTest
    @EnumSource
    void aValueIsNeverDroppedOrTakenOutOfRange(NumberColumn column, @TempDir Path folder) {
        assertThatThrownBy(() -> Instances.write(withTwo(column), folder.resolve("grid.csv")))
                .hasMessageContainingAll("cannot hold", column.key());
        byte[] rules = ("{\"" + column.key() + "\": -1}").getBytes(UTF_8);
        assertThatThrownBy(() -> Instances.withRules(PLAIN, "rules.json", rules))
                .hasMessageContainingAll("rules.json", column.key() + " is -1");
    }
}
