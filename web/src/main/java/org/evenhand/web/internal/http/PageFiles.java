package org.evenhand.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.evenhand.report.html.Reports;

/** The page's own files, from the jar. A name can reach nothing outside their folder. */
final class PageFiles {
    private static final String FOLDER = "/org/evenhand/web/page";
    private static final Pattern NAME = Pattern.compile("(?:/css|/js|/examples)?/[a-z-]+\\.([a-z]+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "svg", "image/svg+xml");

    private PageFiles() {}

    static void send(String path, HttpCall call) throws IOException {
        Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        if (type == null) {
            throw notFound();
        }
        call.send(type, path.equals("/report.css") ? Reports.baseStyle().getBytes(UTF_8) : read(name.group()));
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream content = PageFiles.class.getResourceAsStream(FOLDER + name)) {
            if (content == null) {
                throw notFound();
            }
            return content.readAllBytes();
        }
    }

    private static RequestRefused notFound() {
        return new RequestRefused(HttpStatus.NOT_FOUND_404, "There is no such page.");
    }
}
