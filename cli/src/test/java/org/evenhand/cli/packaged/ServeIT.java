package org.evenhand.cli.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code serve} as a process of the unpacked archive, far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ServeIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @TempDir
    static Path scratch;

    private static Shell shell;
    private static Path serversFolder;
    private static Process server;
    private static URI address;

    @BeforeAll
    static void serve() throws Exception {
        Path home = Shell.unpack(scratch.resolve("my tools"));
        shell = Shell.in(Files.createDirectories(scratch.resolve("work")))
                .with("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        for (String name : List.of("estate.json", "estate.start.json")) {
            Files.copy(
                    home.resolve("instances/library").resolve(name),
                    shell.folder().resolve(name));
        }
        serversFolder = Files.createDirectories(scratch.resolve("server"));
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve("bin/evenhand").toString(), "serve", "--port", "0", "--no-browser")
                .directory(serversFolder.toFile())
                .redirectError(scratch.resolve("errors.txt").toFile());
        builder.environment().putAll(shell.variables());
        builder.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=. -Duser.home=.");
        server = builder.start();
        address = URI.create(server.inputReader(UTF_8).readLine());
    }

    @AfterAll
    static void itEndsCleanlyAndHasWrittenNothing() throws Exception {
        try {
            server.toHandle().destroy();
            assertThat(server.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(server.exitValue()).isZero();
            assertThat(server.inputReader(UTF_8).lines()).isEmpty();
            assertThat(Files.readAllLines(scratch.resolve("errors.txt")))
                    .singleElement()
                    .asString()
                    .contains("Ctrl-C");
            assertThat(serversFolder).isEmptyDirectory();
        } finally {
            server.destroyForcibly();
        }
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(200);
        return response;
    }

    private static String get(String path) throws Exception {
        return new String(send(HttpRequest.newBuilder(address.resolve(path))).body(), UTF_8);
    }

    private static byte[] post(String route, Object body) throws Exception {
        byte[] bytes = body instanceof byte[] given ? given : JSON.writeValueAsBytes(body);
        return send(HttpRequest.newBuilder(address.resolve("/api/" + route))
                        .header(
                                "Authorization",
                                "Bearer " + address.getFragment().substring("token=".length()))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(bytes)))
                .body();
    }

    private static JsonNode file(String name) throws IOException {
        return JSON.readTree(shell.folder().resolve(name).toFile());
    }

    private static JsonNode timeless(JsonNode document) {
        return ((ObjectNode) document).without("seconds");
    }

    @Test
    void theFirstLineIsTheAddressOfThePageWithItsStyleAndExamples() throws Exception {
        assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/#token=\\w{32,}");
        assertThat(get("/")).contains("js/main.js");
        assertThat(get("/js/main.js")).contains("import");
        assertThat(get("/report.css")).contains("--paper");
        assertThat(get("/examples/projects.csv")).startsWith("Project,");
    }

    @Test
    void theRoutesReturnTheDocumentsOfTheCommands() throws Exception {
        JsonNode instance = file("estate.json");
        JsonNode start = file("estate.start.json");
        Map<String, Object> options = Map.of("effort", 50, "seed", 3, "without", List.of("west"));
        String flags = " --effort 50 --seed 3 --without west --json";
        assertThat(timeless(JSON.readTree(post("solve", Map.of("instance", instance, "options", options)))))
                .isEqualTo(timeless(
                        shell.succeed("evenhand solve estate.json" + flags).json()));
        assertThat(timeless(JSON.readTree(
                        post("repair", Map.of("instance", instance, "allocation", start, "options", options)))))
                .isEqualTo(timeless(shell.succeed("evenhand repair estate.json estate.start.json" + flags)
                        .json()));
        assertThat(JSON.readTree(post("verify", Map.of("instance", instance, "allocation", start))))
                .isEqualTo(shell.run("evenhand verify estate.json estate.start.json --json")
                        .json());
    }

    @Test
    void theDownloadedCommandRepeatsTheSearch() throws Exception {
        String id = JSON.readTree(
                        post("upload", get("/examples/review-preferences.csv").getBytes(UTF_8)))
                .get("id")
                .asText();
        Map<String, Object> source = Map.of(
                "file", Map.of("name", "bids.csv", "id", id), "flags", List.of(Map.of("flag", "copies", "value", "3")));
        Map<String, Object> options =
                Map.of("effort", 50, "seed", 5, "objective", "worst-off", "without", List.of("r03@example.org"));
        JsonNode result = JSON.readTree(post("solve", Map.of("source", source, "options", options)));
        Files.write(
                shell.folder().resolve("solve.zip"),
                post("download", Map.of("source", source, "options", options, "what", "solve")));
        JsonNode repeated = shell.succeed("\"$JAVA_HOME/bin/jar\" xf solve.zip && eval \"$(cat command.txt) --json\"")
                .json();
        assertThat(repeated.get("instanceHash")).isEqualTo(result.get("instanceHash"));
        assertThat(repeated.get("allocation")).isNotEmpty().isEqualTo(result.get("allocation"));
    }

    @Test
    void aPortThatIsTakenOrNoPortIsBadInput() throws Exception {
        for (String port : List.of(String.valueOf(address.getPort()), "70000")) {
            Run run = shell.run("evenhand serve --no-browser --port " + port);
            assertThat(run.code()).isEqualTo(2);
            assertThat(run.err()).startsWith("Error:").contains(port).doesNotContain("Exception");
        }
    }

    @Test
    void noOtherCommandLoadsTheServer() throws Exception {
        for (String arguments : List.of("solve estate.json", "--help")) {
            shell.succeed("JAVA_OPTS=-Xlog:class+load:file=loaded.txt evenhand " + arguments);
            assertThat(Files.readString(shell.folder().resolve("loaded.txt")))
                    .contains("picocli")
                    .doesNotContain("jetty");
        }
    }
}
