package org.evenhand.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.verifier.Instance;

/** A server on a free port, and a client for it. */
public final class TestServer implements AutoCloseable {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** A response, read whole. Replies are never compared. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reply(int status, byte[] body) {
        public String text() {
            return new String(body, UTF_8);
        }

        public JsonNode json() throws IOException {
            return JSON.readTree(body);
        }

        public String message() throws IOException {
            return json().get("message").asText();
        }
    }

    private PageServer server;
    private final Path home = Files.createTempDirectory("evenhand");
    private final ServerLimits limits;

    public TestServer() throws IOException {
        this(ServerLimits.defaults());
    }

    public TestServer(ServerLimits limits) throws IOException {
        this.limits = limits;
        server = PageServer.start(0, limits, projects());
    }

    public Path projects() {
        return home.resolve("projects");
    }

    /** Stops listening, and leaves the projects. */
    public void stop() {
        server.close();
    }

    /** Starts again on another port, with nothing in memory. */
    public void restart() throws IOException {
        stop();
        server = PageServer.start(0, limits, projects());
    }

    /** An instance on which no search finds a proof while a test waits. */
    public static Instance endless() {
        return Generator.of(Family.mallows(0.4)).withCopies(3).withWeights(3).instance(40, 160, 1);
    }

    public static String text(Instance instance) {
        StringWriter text = new StringWriter();
        Instances.writeJson(instance, text);
        return text.toString();
    }

    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what);
            }
            try {
                Thread.sleep(25);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    public URI address() {
        return server.address();
    }

    public String token() {
        return address().getFragment().substring("token=".length());
    }

    public int runningSearches() {
        return server.runningSearches();
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address().resolve(path)).timeout(PATIENCE);
    }

    HttpRequest.Builder authorised(String route) {
        return request("/api/" + route).header("Authorization", "Bearer " + token());
    }

    static HttpResponse<byte[]> exchange(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    static Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = exchange(request);
        return new Reply(response.statusCode(), response.body());
    }

    /** Posts text as it is, and anything else as JSON. */
    public Reply post(String route, Object body) throws IOException, InterruptedException {
        String text = body instanceof String given ? given : JSON.writeValueAsString(body);
        return send(authorised(route).POST(HttpRequest.BodyPublishers.ofString(text)));
    }

    /** Uploads a file, and returns how a request names it. */
    Map<String, String> upload(String name, String content) throws IOException, InterruptedException {
        return Map.of(
                "name", name, "id", post("upload", content).json().get("id").asText());
    }

    /** Sends text that the JDK's client would not, and leaves the connection open. */
    Socket connect(String request) throws IOException {
        Socket socket = new Socket(address().getHost(), address().getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    /** Returns the start of a request for a route, up to its last header. */
    String head(String route, long length) {
        return "POST /api/" + route + " HTTP/1.1\r\nHost: " + address().getAuthority() + "\r\nAuthorization: Bearer "
                + token() + "\r\nContent-Length: " + length + "\r\n";
    }

    /** Returns the status line and the headers of the answer. */
    List<String> headOfAnswerTo(String request) throws IOException {
        try (Socket socket = connect(request)) {
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
        }
    }

    int statusOf(String request) {
        try (Socket socket = connect(request)) {
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            return Integer.parseInt(line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        server.close();
        org.assertj.core.util.Files.delete(home.toFile());
    }
}
