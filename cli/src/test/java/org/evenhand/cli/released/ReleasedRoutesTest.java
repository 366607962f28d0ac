package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.evenhand.web.PageServer;
import org.evenhand.web.ServerLimits;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedRoutesTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    static List<Arguments> exchanges() throws IOException {
        return Release.everyLineOf("routes.txt");
    }

    @ParameterizedTest
    @MethodSource("exchanges")
    void aReleasedRequestKeepsItsStatusAndFields(Release release, List<String> line, @TempDir Path projects)
            throws Exception {
        String name = line.get(0);
        Path routes = release.folder().resolve("routes");
        try (PageServer server = PageServer.start(0, ServerLimits.defaults(), projects)) {
            HttpRequest request = HttpRequest.newBuilder(server.address().resolve("/api/" + line.get(2)))
                    .header("Authorization", server.address().getFragment().replace("token=", "Bearer "))
                    .POST(HttpRequest.BodyPublishers.ofFile(routes.resolve(name + ".request.json")))
                    .build();
            HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response.body()).isEqualTo(Integer.parseInt(line.get(1)));
            String released = Files.readString(routes.resolve(name + ".response.json"));
            JsonPromise.assertKept(Run.parse(released), Run.parse(response.body()), name);
        }
    }
}
