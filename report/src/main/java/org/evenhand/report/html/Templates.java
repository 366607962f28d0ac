package org.evenhand.report.html;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.evenhand.report.text.SafeText;

/** Fills the Mustache templates that lie beside this class. Every value is escaped, so names stay text. */
final class Templates {
    /** Far more than any real name or sentence, and keeps a runaway one from filling the page. */
    private static final int LONGEST_TEXT = 2000;

    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .withEscaper(text -> Escapers.HTML.escape(visible(text)))
            .withLoader(name -> new StringReader(resource("templates/" + name + ".html")));

    private Templates() {}

    static String fill(String template, Object view) {
        return COMPILER.compile(resource("templates/" + template + ".html")).execute(view);
    }

    /** Returns a user's text with its control characters spelt out, cut short if it is absurdly long. */
    static String visible(String text) {
        if (text.length() <= LONGEST_TEXT) {
            return SafeText.of(text);
        }
        int end = Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? LONGEST_TEXT - 1 : LONGEST_TEXT;
        return SafeText.of(text.substring(0, end)) + "…";
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
