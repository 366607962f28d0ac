package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.evenhand.verifier.internal.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A message is data until it is shown. */
class MessagesTest {
    private static final String DOUBTFUL = "Name,desk,lamp,rug\nnorth,5,2,2\nsouth,1,4,9\n";

    /** Returns the matches of a pattern in the modules' Java and JavaScript, less their comments. */
    private static List<MatchResult> inSources(String pattern, String... modules) throws IOException {
        List<MatchResult> found = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
                for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|js)"))
                        .toList()) {
                    String code = Files.readString(file).replaceAll("(?m)^ *(/\\*|\\*|//).*$", "");
                    Pattern.compile(pattern).matcher(code).results().forEach(found::add);
                }
            }
        }
        return found;
    }

    @Test
    void theLibrariesSpellNoFlag() throws IOException {
        String flag = "\"[^\"\\n]*(?<![\\w\\])-])--[a-z][^\"\\n]*\"|\"[^\"\\n]*--\" *\\+";
        assertThat(inSources(flag, "instances", "search"))
                .extracting(MatchResult::group)
                .isEmpty();
        assertThat(inSources(flag, "cli")).as("where flags belong").isNotEmpty();
    }

    @Test
    void everyControlThatAMessageNamesIsAFlagOfSomeCommand() throws IOException {
        Set<String> flags = new HashSet<>();
        for (String command : List.of("solve", "repair", "convert")) {
            flags.addAll(Commands.flagsOf(command));
        }
        assertThat(inSources("(?:Control\\.of|byOption|new Assignment)\\(\\s*\"(\\w+)\"", "instances", "report", "web"))
                .extracting(match -> Control.of(match.group(1)).flag())
                .contains("--agent-column", "--keep-sizes")
                .isSubsetOf(flags);
    }

    @Test
    void nothingLooksIntoTheTextOfAMessageOrAnOrigin() throws IOException {
        String text =
                "(?:\\b(?:message|getMessage|sentence|warning|reason|summary)(?:\\(\\))?|\\borigin(?:\\.get\\(\\))?)";
        String search = "\\s*\\.(?:contains|startsWith|endsWith|indexOf|split|match|matches|search|replace\\w*)\\(.*";
        assertThat(inSources(text + search, "verifier", "instances", "search", "report", "web", "cli"))
                .extracting(MatchResult::group)
                .isEmpty();
    }

    @Test
    void withJsonAQuestionCarriesChoicesWhoseFlagsSettleIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), DOUBTFUL);
        Run asked = Run.evenhand("solve", file, "--json");
        assertThat(asked.code()).isEqualTo(2);
        assertThat(asked.json().get("format").asText()).isEqualTo("evenhand-error/1");
        assertThat(asked.json().get("question").asText()).endsWith("?").doesNotContain("--");
        assertThat(asked.err())
                .contains(asked.json().get("question").asText())
                .contains(asked.json().findValuesAsText("outcome"));
        assertThat(asked.json().findValues("flags"))
                .extracting(JsonNode::toString)
                .contains("[\"--cells\",\"ranks\"]", "[\"--cells\",\"scores\"]");
        for (JsonNode choice : asked.json().get("choices")) {
            List<Object> arguments = new ArrayList<>(List.of("convert", file, "-"));
            choice.get("flags").forEach(flag -> arguments.add(flag.asText()));
            assertThat(Run.evenhand(arguments.toArray()).code())
                    .as(choice.get("label").asText())
                    .isZero();
        }
        assertThat(Run.evenhand("solve", file).out()).isEmpty();
    }

    @Test
    void aBatchKeepsTheChoicesInItsRowAndNamesTheFileOnce(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), DOUBTFUL);
        Run run = Run.evenhand("batch", file, "--out", folder.resolve("out"));
        assertThat(run.err()).containsOnlyOnce("a.csv");
        assertThat(Run.parse(Files.readString(folder.resolve("out/results.jsonl")))
                        .get("choices"))
                .hasSize(2);
    }
}
