package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.web.TestServer.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may ask, and for how much. */
class RefusalTest {
    private static final int MOST_BYTES = 1 << 20;

    private static TestServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new TestServer(new ServerLimits(MOST_BYTES, 2, 1L << 30));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Reply post(HttpRequest.Builder request) throws Exception {
        return TestServer.send(request.POST(BodyPublishers.ofString("{}")));
    }

    @Test
    void itListensOnTheLoopbackAddressWithATokenOfItsOwn() throws IOException {
        assertThat(server.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/#token=[0-9a-f]{48}");
        try (TestServer other = new TestServer()) {
            assertThat(other.token()).isNotEqualTo(server.token());
        }
        assertThatThrownBy(
                        () -> PageServer.start(server.address().getPort(), ServerLimits.defaults(), server.projects()))
                .isInstanceOf(BindException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "repair",
                "verify",
                "stop",
                "about",
                "upload",
                "read",
                "allocation",
                "review",
                "wishes",
                "download",
                "forget",
                "projects",
                "open",
                "save",
                "import",
                "delete",
                "compare",
                "cells",
                "unknown"
            })
    void everyRouteNeedsTheToken(String route) throws Exception {
        String path = "/api/" + route;
        assertThat(post(server.request(path)).status()).isEqualTo(401);
        assertThat(post(server.request(path + "?token=" + server.token())).status())
                .isEqualTo(401);
        for (String wrong : List.of("Bearer", "Bearer " + server.token().substring(1), server.token())) {
            Reply reply = post(server.request(path).header("Authorization", wrong));
            assertThat(reply.status()).isEqualTo(401);
            assertThat(reply.message()).contains("Authorization: Bearer").doesNotContain(server.token());
        }
        assertThat(post(server.authorised(route)).status()).isNotEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, 200",
        "LocalHost:PORT, 200",
        "example.org:PORT, 403",
        "127.0.0.1.example.org:PORT, 403",
        "127.0.0.1:1, 403",
        "127.0.0.1, 403"
    })
    void aForeignHostIsRefusedEvenWithTheToken(String host, int status) {
        String header =
                "Host: " + host.replace("PORT", String.valueOf(server.address().getPort())) + "\r\n";
        assertThat(server.statusOf("GET / HTTP/1.1\r\n" + header + "\r\n")).isEqualTo(status);
        assertThat(server.statusOf("POST /api/about HTTP/1.1\r\n" + header + "Authorization: Bearer " + server.token()
                        + "\r\nContent-Length: 2\r\n\r\n{}"))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"http://OWN, 200", "https://OWN, 403", "http://example.org, 403", "http://127.0.0.1:1, 403", "null, 403"
    })
    void aForeignOriginIsRefusedEvenWithTheToken(String origin, int status) throws Exception {
        String header = origin.replace("OWN", server.address().getAuthority());
        assertThat(post(server.authorised("about").header("Origin", header)).status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/js/main.js", "/report.css", "/missing", "/api/solve"})
    void everyResponseCarriesTheStrictPolicyAndIsNotStored(String path) throws Exception {
        HttpHeaders headers = TestServer.exchange(server.request(path)).headers();
        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "connect-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(headers.firstValue("Cache-Control")).hasValue("no-store");
        assertThat(headers.firstValue("Access-Control-Allow-Origin")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../PageServer.class",
                "/js/../../PageServer.class",
                "/js/%2e%2e/%2e%2e/PageServer.class",
                "/js/",
                "/js/missing.js"
            })
    void onlyThePagesOwnFilesAreServed(String path) {
        String host = "Host: " + server.address().getAuthority();
        assertThat(server.statusOf("GET " + path + " HTTP/1.1\r\n" + host + "\r\n\r\n"))
                .isIn(400, 404);
    }

    @Test
    void aPathInARequestIsNeverRead(@TempDir Path folder) throws Exception {
        String path = Files.writeString(folder.resolve("private.csv"), "item,copies\nconfidential,2\n")
                .toString();
        Map<String, String> file = server.upload(path, "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,desk\n");
        assertThat(server.post("read", Map.of("source", Map.of("file", file)))
                        .json()
                        .get("items")
                        .toString())
                .isEqualTo("[\"desk\",\"lamp\"]");
        assertThat(server.post("solve", Map.of("instance", path)).status()).isEqualTo(400);
        assertThat(server.post("read", Map.of("source", Map.of("file", Map.of("name", path, "id", path))))
                        .status())
                .isEqualTo(410);
        for (String flag : List.of("items", "agents", "rules", "conflicts", "constraints", "max-papers")) {
            Reply reply = server.post(
                    "read",
                    Map.of("source", Map.of("file", file, "flags", List.of(Map.of("flag", flag, "value", path)))));
            assertThat(reply.status()).as(flag).isEqualTo(400);
            assertThat(reply.text()).doesNotContain("confidential");
        }
    }

    @Test
    void aLargeUploadIsRefusedBeforeItIsSent() throws Exception {
        assertThat(server.statusOf(server.head("upload", MOST_BYTES + 1) + "\r\n"))
                .isEqualTo(413);
        assertThat(server.statusOf(server.head("solve", 1L << 40) + "\r\n")).isEqualTo(413);
        assertThat(server.post("upload", "x".repeat(MOST_BYTES)).status()).isEqualTo(200);
    }

    @Test
    void aLargeUploadOfUndeclaredLengthIsRefusedToo() throws Exception {
        Reply reply = TestServer.send(server.authorised("upload")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[MOST_BYTES + 1]))));
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.message()).contains("1 MB", "command line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                     | one JSON object
            [1]                                                                    | one JSON object
            {"instance":                                                           | not valid JSON
            {} {}                                                                  | goes on
            {}                                                                     | no "instance"
            {"preferences": {"north": ["a"]}}                                      | Unknown key "preferences"
            {"instance": {"preferences": 3}}                                       | preferences
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"sead": 1}}            | Unknown key "sead"
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"seed": "one"}}        | whole number
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"effort": 0}}          | whole number from 1
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"fairness": "kind"}}   | kind
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"without": ["nort"]}}  | north
            {"instance": {"preferences": {"north": ["a"]}}, "options": {"without": [null]}}    | null
            """)
    void badInputGetsOneClearMessage(String body, String expected) throws Exception {
        Reply reply = server.post("solve", body);
        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        assertThat(reply.json().get("format").asText()).isEqualTo("evenhand-error/1");
        assertThat(reply.message()).contains(expected).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource({
        "401, Authorization: Bearer, Authorization: Basic",
        "403, Host:, Origin: null\\nHost:",
        "404, /api/about, /api/unknown",
        "405, POST, PUT",
        "405, /api/about, /",
        "413, Length: 2, Length: 2000000",
        "400, /api/about, /%2e%2e/",
        "404, POST /api/about, GET /missing",
        "200, POST /api/about, GET /"
    })
    void anAnswerThatComesBeforeTheBodySaysThatTheConnectionEnds(int status, String right, String wrong)
            throws IOException {
        String bodiless = server.head("about", 2).replace(right, wrong.replace("\\n", "\r\n")) + "\r\n";
        List<String> head = server.headOfAnswerTo(bodiless);
        assertThat(head.get(0)).startsWith("HTTP/1.1 " + status);
        assertThat(head).contains("Connection: close");
    }

    @Test
    void aRefusalOfAWholeRequestKeepsTheConnection() throws IOException {
        assertThat(server.headOfAnswerTo(server.head("solve", 2) + "\r\n{}"))
                .startsWith("HTTP/1.1 400 Bad Request")
                .doesNotContain("Connection: close");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'instance': {'preferences': {'north': [LIST]}}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'without': [LIST]}}"
            })
    void aListPastTheLimitIsRefusedByThatLimit(String request) throws Exception {
        try (TestServer roomy = new TestServer(new ServerLimits(32 << 20, 2, 1L << 30))) {
            Reply reply =
                    roomy.post("solve", request.replace('\'', '"').replace("LIST", "[],".repeat(8_000_000) + "[]"));
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.message()).contains("2,000,000");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'LONG': 1}",
                "{'LONG': 1, 'LONG': 2}",
                "{'instance': {'items': ['a'], 'preferences': {'north': ['LONG']}}}",
                "{'instance': {'items': ['LONG'], 'preferences': {'north': ['LONGx']}}}",
                "{'instance': {'preferences': {'LONG': ['a']}, 'minItems': 2, 'maxItems': 1}}",
                "{'instance': {'preferences': {'north': ['LONG']}, 'pinned': {'north': ['LONG']}, 'forbidden': {'north': ['LONG']}}}",
                "{'instance': {'preferences': {'north': ['a']}, 'copies': {'LONG': 2}}}",
                "{'instance': {'preferences': {'LONG': ['a']}, 'weights': {'LONG': 0}}}",
                "{'instance': {'preferences': {'north': ['a']}, 'limits': [{'name': 'LONG', 'min': 2, 'max': 1}]}}",
                "{'instance': {'preferences': {'north': ['a']}, 'scale': ['LONG'], 'grades': {'north': ['LONGx']}}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'without': ['LONG']}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'fairness': 'LONG'}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'engine': 'LONG'}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'objective': 'LONG'}}",
                "{'instance': {'preferences': {'north': ['a']}}, 'options': {'timeLimit': 'LONG'}}"
            })
    void aLongValueIsQuotedInShort(String request) throws Exception {
        Reply reply = server.post("solve", request.replace('\'', '"').replace("LONG", "w".repeat(40_000)));
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.message().length()).isLessThan(500);
        assertThat(reply.message()).contains("www...");
    }

    @Test
    void aRouteTakesOnlyPost() throws Exception {
        assertThat(TestServer.send(server.authorised("solve")).status()).isEqualTo(405);
        assertThat(post(server.request("/")).status()).isEqualTo(405);
    }
}
