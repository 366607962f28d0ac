package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.cli.Main;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String instance;
    private String allocation;

    @BeforeEach
    void writeTheFiles(@TempDir Path folder) {
        instance = folder.resolve("house.json").toString();
        allocation = folder.resolve("unfair.json").toString();
        Instance house = Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "desk", "piano", "rug", "lamp")
                .build();
        Instances.write(house, Path.of(instance));
        Allocations.write(
                Allocation.of(house, Map.of("north", List.of("piano", "desk"), "south", List.of("lamp", "rug"))),
                Path.of(allocation));
    }

    private int explain(String... arguments) {
        String[] line =
                Stream.concat(Stream.of("explain"), Stream.of(arguments)).toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), line);
    }

    @Test
    void theExitCodeSaysWhetherItIsFairToThatAgent() {
        assertThat(explain(instance, allocation, "--agent", "south")).isEqualTo(1);
        assertThat(out.toString()).startsWith("For south: you have 2 items:");
        assertThat(explain(instance, allocation, "--agent", "south", "--fairness", "sd-ef2"))
                .isZero();
        assertThat(explain(instance, allocation, "--agent", "north")).isZero();
    }

    @Test
    void jsonHoldsTheFactsAndTheMessage() throws IOException {
        assertThat(explain(instance, allocation, "--agent", "south", "--json")).isEqualTo(1);
        JsonNode document = new ObjectMapper().readTree(out.toString());
        assertThat(document.get("format").asText()).isEqualTo("evenhand-explanation/1");
        assertThat(document.get("envy").asInt()).isEqualTo(2);
        assertThat(document.at("/bundle/0/rank").asInt()).isEqualTo(3);
        assertThat(document.at("/envies/0/topSet/setAside").toString()).isEqualTo("[\"desk\",\"piano\"]");
        assertThat(document.get("message").asText()).contains("not fair to you");
    }

    @Test
    void everyonesMessageIsTheOneThatEachGetsAlone(@TempDir Path folder) throws IOException {
        String south = Run.evenhand("explain", instance, allocation, "--agent", "south")
                .out();
        Run all = Run.evenhand("explain", instance, allocation, "--all");
        assertThat(all.code()).isEqualTo(1);
        assertThat(all.out()).startsWith("For north").endsWith("----\n" + south);
        assertThat(Run.evenhand("explain", instance, allocation, "--all", "--json")
                        .json()
                        .at("/explanations/1/message")
                        .asText())
                .isEqualTo(south.strip());
        Path table = folder.resolve("messages.csv");
        Run.evenhand("explain", instance, allocation, "--all", "--out", table);
        assertThat(Files.readString(table)).contains("agent,fair,message", "south,no,\"" + south.strip() + "\"");
    }

    @Test
    void aWrongAgentIsAnInputError() {
        assertThat(explain(instance, allocation, "--agent", "suoth")).isEqualTo(2);
        assertThat(explain(instance, allocation, "--agent", "south", "--without", "south"))
                .isEqualTo(2);
        assertThat(explain(instance, allocation)).isEqualTo(2);
        assertThat(err.toString()).contains("did you mean \"south\"", "both name \"south\"", "--agent");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aNameCannotActOnTheTerminal(@TempDir Path folder) throws IOException {
        Path rankings =
                Files.writeString(folder.resolve("i.json"), "{\"preferences\": {\"north\": [\"a\\u001b[2J\"]}}");
        Path bundles = Files.writeString(folder.resolve("a.json"), "{\"north\": [\"a\\u001b[2J\"]}");
        assertThat(explain(rankings.toString(), bundles.toString(), "--agent", "north"))
                .isZero();
        assertThat(out.toString()).contains("a\\u001b[2J").doesNotContain("\033");
    }
}
