package org.evenhand.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.web.TestServer.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.Map;
import org.evenhand.instances.Allocations;
import org.evenhand.verifier.Verifier;
import org.evenhand.web.TestServer.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How searches begin and end, on a server that allows one at a time. */
class SearchLifeTest {
    private static final String LINES = "application/x-ndjson";
    private static final String ENDLESS =
            "{\"instance\": " + TestServer.text(TestServer.endless()) + ", \"options\": {\"timeLimit\": \"1h\"}}";
    private static final String SMALL = "{\"instance\": {\"preferences\": {\"north\": [\"desk\"]}}}";

    private TestServer server;

    @BeforeEach
    void start() throws IOException {
        server = new TestServer(new ServerLimits(1 << 20, 1, 1L << 30));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** HTTP/1.0 spares the test from reading chunks. */
    private Socket beginSearch(String accepted) throws IOException {
        String head = server.head("solve", ENDLESS.length()).replace("HTTP/1.1", "HTTP/1.0");
        Socket socket = server.connect(head + "Accept: " + accepted + "\r\n\r\n" + ENDLESS);
        await("the search to begin", () -> server.runningSearches() == 1);
        return socket;
    }

    @ParameterizedTest
    @ValueSource(strings = {LINES, "application/json"})
    void oneSearchTooManyIsRefusedUntilAClosedConnectionEndsTheFirst(String accepted) throws Exception {
        Socket first = beginSearch(accepted);
        Reply refused = server.post("solve", SMALL);
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.message()).contains("running already");
        assertThat(server.post("about", "{}").status()).isEqualTo(200);
        first.close();
        await("the search to end", () -> server.runningSearches() == 0);
        assertThat(server.post("solve", SMALL).json().get("status").asText()).isEqualTo("optimal");
    }

    @Test
    void aStoppedSearchGivesTheBestThatItHad() throws Exception {
        try (Socket socket = beginSearch(LINES)) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            JsonNode line = next(lines);
            while (!line.at("/progress/hasAllocation").asBoolean()) {
                line = next(lines);
            }
            assertThat(server.post("stop", Map.of("search", line.get("search").asText()))
                            .json()
                            .get("stopped")
                            .asBoolean())
                    .isTrue();
            while (line.has("progress")) {
                line = next(lines);
            }
            assertThat(line.at("/result/status").asText()).isEqualTo("feasible");
            assertThat(line.at("/said/wasStopped").asBoolean()).isTrue();
            byte[] result = line.get("result").toString().getBytes(UTF_8);
            assertThat(Verifier.verify(Allocations.read("result.json", result, TestServer.endless()))
                            .fair())
                    .isTrue();
        }
    }

    private static JsonNode next(BufferedReader lines) throws IOException {
        String line = lines.readLine();
        while (!line.startsWith("{")) {
            line = lines.readLine();
        }
        return TestServer.JSON.readTree(line);
    }

    @Test
    void aRefusedSearchGivesUpItsTurn() throws Exception {
        assertThat(server.post("solve", "{\"instance\": {\"preferences\": 3}}").status())
                .isEqualTo(400);
        assertThat(server.post("solve", SMALL).status()).isEqualTo(200);
    }

    @Test
    void aLongSearchIsStillOneJsonDocument() throws Exception {
        Reply reply = server.post("solve", ENDLESS.replace("1h", "700ms"));
        assertThat(reply.json().get("format").asText()).isEqualTo("evenhand-result/1");
    }

    @Test
    void closingTheServerEndsItsSearches() throws Exception {
        Socket socket = beginSearch(LINES);
        server.close();
        await("the search to end", () -> server.runningSearches() == 0);
        socket.close();
        assertThat(server.runningSearches()).isZero();
    }
}
