package org.evenhand.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialsTest {
    @TempDir
    Path folder;

    @Test
    void runsInFreshJvmsEndAsRows() throws IOException {
        List<EngineCase> cases = EngineCases.generate(folder, List.of(EngineCases.CORRELATED), List.of("3x8"), 1);
        assertThat(EngineCases.read(folder)).isEqualTo(cases);
        EngineCase generated = cases.get(1);
        Files.writeString(
                folder.resolve("reference.csv"),
                "instance,start,bestKnown\n" + generated.instance() + "," + generated.start() + ",n/a\n");
        assertThat(EngineCases.read(folder)).containsExactly(generated);

        Trials trials = new Trials(folder, "512m", 0, 1, folder.resolve("rows.csv"));
        EngineRun rival = trials.run(generated, "cp-sat", 300);
        EngineRun picked = trials.run(cases.get(0), "round-robin", 300);
        assertThat(rival.status()).isEqualTo("optimal");
        assertThat(rival.handedOut()).isEqualTo(8);
        assertThat(picked.value().orElseThrow())
                .isGreaterThanOrEqualTo(rival.value().orElseThrow());
        assertThat(EngineRun.read(List.of(trials.results()))).containsExactly(rival, picked);
    }

    @Test
    void anUnfairAllocationOrAFalseValueIsNotAccepted() {
        Instance instance = Instance.builder()
                .agent("north", "a", "b")
                .agent("south", "a", "b")
                .build();
        Allocation fair = Allocation.of(instance, Map.of("north", List.of("a"), "south", List.of("b")));
        Allocation unfair = Allocation.of(instance, Map.of("north", List.of("a", "b")));
        EngineTrial.check(fair, null, OptionalDouble.of(3));
        EngineTrial.check(fair, unfair, OptionalDouble.of(1));
        assertThatThrownBy(() -> EngineTrial.check(fair, null, OptionalDouble.of(2)))
                .hasMessageContaining("value 3");
        assertThatThrownBy(() -> EngineTrial.check(unfair, null, OptionalDouble.of(3)))
                .hasMessageContaining("envy 2");
    }
}
