package org.evenhand.report.html;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A whole report. Everything but the view of one pair is plain markup, so it also reads where scripts do not run, as in
 * a mail program's preview.
 *
 * @param title what the reader knows the input by
 * @param headline the verdict
 * @param sections the rest, in order
 * @param footer the small print
 */
record HtmlPage(String title, Headline headline, List<Section> sections, String footer) {
    static final int MAX_BYTES = 4_500_000;

    private static final List<String> STYLES = List.of("theme", "page", "lists", "charts", "envy", "print");
    private static final List<String> SCRIPTS =
            List.of("dom", "filter", "sort", "pair-steps", "pair-chart", "pair-view", "envy-map");

    /** Returns the page, with as much detail as fits {@link #MAX_BYTES}. */
    String html() {
        for (Room room = Room.FULL; ; room = room.halved()) {
            String html = html(room);
            if (html.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES || room.of(MAX_BYTES) == 1) {
                return html;
            }
        }
    }

    private String html(Room room) {
        List<Map<String, String>> parts = sections.stream()
                .map(part -> Map.of(
                        "id",
                        part.id(),
                        "heading",
                        part.title(),
                        "html",
                        part.html().apply(room)))
                .toList();
        String script = "\"use strict\";\n" + joined(SCRIPTS, "js");
        return Templates.fill(
                "page",
                Map.of(
                        "title", title,
                        "headline", headline,
                        "sections", parts,
                        "footer", footer,
                        "style", joined(STYLES, "css"),
                        "script", script,
                        "scriptHash", sha256(script)));
    }

    static String joined(List<String> names, String kind) {
        return names.stream()
                .map(name -> Templates.resource(kind + "/" + name + "." + kind))
                .collect(Collectors.joining("\n"));
    }

    private static String sha256(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
