package org.evenhand.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Verifier;
import org.evenhand.web.TestServer.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that only the page uses. */
class PageRoutesTest {
    private static final String CHOICES = """
            Name,Choice 1,Choice 2,Choice 3,Choice 4
            north,desk,lamp,rug,ring
            south,desk,lamp,ring,rug
            east,ring,rug,lamp,desk
            """;

    private static TestServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new TestServer();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Map<String, Object> source(Object... edits) throws Exception {
        return Map.of("file", server.upload("choices.csv", CHOICES), "edits", List.of(edits));
    }

    private static Reply download(String what, Object source, Object allocation, Map<String, ?> more) throws Exception {
        Map<String, Object> request = new LinkedHashMap<>(more);
        request.putAll(Map.of("what", what, "source", source, "allocation", allocation));
        Reply reply = server.post("download", request);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply;
    }

    private static Instance instanceOf(Object source, Map<String, ?> more) throws Exception {
        return Instances.read(
                        "instance.json",
                        download("instance", source, Map.of(), more).body(),
                        ReadOptions.defaults())
                .instance();
    }

    private static Map<String, String> unzip(Reply reply) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(reply.body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }

    @Test
    void aDoubtIsAQuestionWhoseEveryChoiceLeadsToAReading() throws Exception {
        Map<String, String> file = server.upload("grid.csv", "Name,desk,lamp,rug\nnorth,5,2,2\nsouth,1,4,9\n");
        JsonNode refusal =
                server.post("read", Map.of("source", Map.of("file", file))).json();
        assertThat(refusal.at("/doubt/question").asText()).endsWith("?").doesNotContain("--");
        assertThat(refusal.at("/table/rows")).hasSize(2);
        assertThat(refusal.at("/doubt/choices")).hasSize(2);
        for (JsonNode choice : refusal.at("/doubt/choices")) {
            List<Object> flags = new ArrayList<>();
            choice.get("flags")
                    .properties()
                    .forEach(flag -> flags.add(Map.of("flag", flag.getKey(), "value", flag.getValue())));
            assertThat(server.post("read", Map.of("source", Map.of("file", file, "flags", flags)))
                            .json()
                            .get("items"))
                    .hasSize(3);
        }
    }

    @Test
    void editsApplyInOrder() throws Exception {
        Instance instance = instanceOf(
                source(
                        Map.of("set", "copies", "item", "desk", "value", 2),
                        Map.of("set", "maxItems", "agent", "east", "value", 1),
                        Map.of("set", "weights", "agent", "south", "value", 3),
                        Map.of("set", "pinned", "agent", "north", "item", "rug", "on", true),
                        Map.of("set", "pinned", "agent", "north", "item", "lamp", "on", true),
                        Map.of("set", "pinned", "agent", "north", "item", "rug", "on", false),
                        Map.of("set", "forbidden", "agent", "east", "item", "ring", "on", true),
                        Map.of(
                                "set",
                                "limit",
                                "name",
                                "apart",
                                "per",
                                "item",
                                "agents",
                                List.of("north", "south"),
                                "max",
                                1)),
                Map.of());
        assertThat(instance.copies(instance.itemNumber("desk"))).isEqualTo(2);
        assertThat(instance.maxItems(2)).isEqualTo(1);
        assertThat(instance.weight(1)).isEqualTo(3);
        assertThat(instance.pinned(0)).containsExactly(instance.itemNumber("lamp"));
        assertThat(instance.forbidden(2)).containsExactly(instance.itemNumber("ring"));
        assertThat(instance.limits())
                .singleElement()
                .extracting(Limit::per, Limit::max)
                .containsExactly(Limit.Per.ITEM, 1);
        assertThat(instanceOf(source(), Map.of()).limits())
                .as("the cached reading, unedited")
                .isEmpty();
    }

    @Test
    void aReviewNamesTheEnviousAndTheBrokenRulesAndPlacesEachHolding() throws Exception {
        Map<String, Object> allocation =
                Map.of("north", List.of("rug"), "south", List.of("desk", "lamp"), "east", List.of("ring"));
        JsonNode review = server.post(
                        "review",
                        Map.of(
                                "source",
                                source(),
                                "allocation",
                                allocation,
                                "options",
                                Map.of("without", List.of("east"))))
                .json();
        assertThat(review.get("isFair").asBoolean()).isFalse();
        assertThat(review.at("/problems/0/sentence").asText()).isEqualTo("north envies south by 2 items.");
        assertThat(review.at("/problems/1/item").asText()).isEqualTo("ring");
        assertThat(review.get("places").findValuesAsText("words")).containsExactly("1st", "2nd", "3rd");
        assertThat(review.get("held").toString()).isEqualTo("[[[2,2]],[[0,0],[1,1]],[]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            {"preferences": {"north": ["a", "b", "c"], "south": ["b"]}, "maxItems": 1}""", """
            {"preferences": {"north": ["a", "b", "c"], "south": ["b"]}, "minItems": {"north": 3, "south": 1}}""", """
            {"preferences": {"north": ["a", "b"], "south": ["a", "b"]}, "pinned": {"north": ["a", "b"]}}""", """
            {"items": ["a", "b"], "preferences": {"north": ["a"], "south": ["a"]}, "unranked": "forbidden"}""", """
            {"preferences": {"north": ["a", "b"], "south": ["a", "b"]}, "copies": 2, "maxItems": 1, "leftovers": true,
             "limits": [{"name": "size", "per": "item", "min": 2}]}"""})
    void eachRemedyComesBackAsAChangeThatTheServerTakes(String instance) throws Exception {
        Map<String, String> file = server.upload("instance.json", instance);
        String request = TestServer.JSON.writeValueAsString(Map.of("source", Map.of("file", file)));
        Reply lines = TestServer.send(server.authorised("solve")
                .header("Accept", "application/x-ndjson")
                .POST(BodyPublishers.ofString(request)));
        JsonNode said = TestServer.JSON
                .readTree(lines.text().lines().reduce((first, last) -> last).orElseThrow())
                .get("said");
        assertThat(said.get("remedies")).as(said.toString()).isNotEmpty();
        Instance before = instanceOf(Map.of("file", file), Map.of());
        for (JsonNode remedy : said.get("remedies")) {
            assertThat(remedy.get("label").asText()).doesNotContain("--");
            List<Object> flags = new ArrayList<>();
            remedy.path("rules")
                    .properties()
                    .forEach(rule -> flags.add(Map.of(
                            "flag", rule.getKey(), "value", rule.getValue().asText())));
            List<JsonNode> edits = remedy.has("edit") ? List.of(remedy.get("edit")) : List.of();
            Instance after = instanceOf(Map.of("file", file, "flags", flags, "edits", edits), Map.of());
            assertThat(after.equals(before)).as(remedy.toString()).isEqualTo(remedy.has("search"));
        }
    }

    @Test
    void everyOfferedFormatReadsBackAsAFairAllocationOfThoseWhoRemain() throws Exception {
        Map<String, Object> allocation = Map.of("north", List.of("desk", "rug"), "south", List.of("lamp", "ring"));
        Map<String, Object> options = Map.of("without", List.of("east"));
        Instance instance = instanceOf(source(), Map.of("options", options));
        assertThat(instance.agents()).containsExactly("north", "south");
        JsonNode formats =
                server.post("read", Map.of("source", source())).json().get("formats");
        assertThat(formats.findValuesAsText("key")).contains("json", "csv", "tsv", "xlsx");
        for (JsonNode format : formats) {
            Reply file =
                    download("allocation", source(), allocation, Map.of("options", options, "as", format.get("key")));
            String name = "allocation." + format.get("extension").asText();
            assertThat(Verifier.verify(Allocations.read(name, file.body(), instance))
                            .fair())
                    .as(format.toString())
                    .isTrue();
        }
    }

    @Test
    void eachLetterHasASafeNameOfItsOwn() throws Exception {
        String instance = """
                {"preferences": {"../up": ["a"], "a/b": ["a"], "A:B": ["a"], "CON": ["a"], "Zoë": ["a"]}}""";
        Object source = Map.of("file", server.upload("instance.json", instance));
        Map<String, String> letters = unzip(download("explanations", source, Map.of("Zoë", List.of("a")), Map.of()));
        assertThat(letters.keySet()).containsExactly("_._up.txt", "a_b.txt", "A_B (2).txt", "_CON.txt", "Zoë.txt");
        assertThat(letters.get("Zoë.txt")).contains("Zoë");
    }

    @Test
    void theCommandQuotesANameThatAShellWouldExpand() throws Exception {
        Object source = Map.of(
                "file",
                server.upload("instance.json", "{\"preferences\": {\"it's $HOME\": [\"a\"], \"north\": [\"a\"]}}"));
        Map<String, Object> options =
                Map.of("options", Map.of("without", List.of("it's $HOME"), "effort", 7, "fill", true));
        Map<String, String> files = unzip(download("repair", source, Map.of(), options));
        assertThat(files.keySet()).containsExactly("command.txt", "instance.json", "start.json");
        assertThat(files.get("command.txt"))
                .startsWith(
                        "evenhand repair instance.json start.json --fill --without='it'\\''s $HOME' --effort 7 --seed 0");
    }

    @Test
    void aForgottenFileIsAskedForByItsId() throws Exception {
        Map<String, String> file = server.upload("choices.csv", CHOICES);
        Map<String, Object> request = Map.of("source", Map.of("file", file));
        assertThat(server.post("read", request).status()).isEqualTo(200);
        server.post("forget", "{}");
        Reply refusal = server.post("read", request);
        assertThat(refusal.status()).isEqualTo(410);
        assertThat(refusal.json().get("missing").asText()).isEqualTo(file.get("id"));
    }

    @Test
    void aRefusalNamesItsControlsByKeyAndAWarningLeavesOutItsAdvice() throws Exception {
        Map<String, String> twice = server.upload("--twice.csv", "Rank,desk,lamp,desk\nnorth,1,2,3\nsouth,2,1,3\n");
        JsonNode parts = server.post("read", Map.of("source", Map.of("file", twice)))
                .json()
                .get("parts");
        assertThat(parts.get(0).asText()).isEqualTo("--twice.csv, line 1");
        assertThat(parts.findValuesAsText("control")).containsExactly("columns");

        Map<String, String> choices = server.upload(
                "a.csv",
                "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,rug\neast,rug,desk\nwest,\"lamp, rug\",desk\n");
        Map<String, String> items = server.upload("b.csv", "item,room\ndesk,study\nlamp,study\nrug,hall\n");
        JsonNode warnings = server.post(
                        "read", Map.of("source", Map.of("file", choices, "sideFiles", Map.of("items", items))))
                .json()
                .get("warnings");
        assertThat(warnings.toString()).contains("lamp, rug").doesNotContain("control", "room");
    }
}
