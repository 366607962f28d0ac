package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A cursor over JSON whose complaints name the line. A method that reads a value starts on its first token. */
final class JsonIn {
    /** Reads from a cursor that stands on the document's opening brace. */
    interface DocumentReader<T> {
        T read(JsonIn in) throws IOException;
    }

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Ceilings.NESTING)
                    .maxStringLength(Ceilings.TEXT)
                    .maxNameLength(Ceilings.TEXT)
                    .build())
            .build();

    private final NamedBytes source;
    private final JsonParser parser;

    private JsonIn(NamedBytes source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Runs the body; if that reads the object to its end, nothing may follow. */
    static <T> T read(NamedBytes source, DocumentReader<T> body) {
        try (JsonParser parser = FACTORY.createParser(source.openText())) {
            JsonIn in = new JsonIn(source, parser);
            try {
                if (parser.nextToken() == null) {
                    throw source.place().error("The file is empty.");
                }
                in.expectObject("The document");
                T value = body.read(in);
                if (parser.getParsingContext().inRoot() && parser.nextToken() != null) {
                    throw in.error("More follows the JSON document; keep one a file, or run a library with batch.");
                }
                return value;
            } catch (JsonProcessingException e) {
                JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw source.at(location.getLineNr()).error(in.complaint(e, location), e);
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private String complaint(JsonProcessingException fault, JsonLocation location) {
        String jackson = fault.getOriginalMessage();
        if (fault instanceof StreamConstraintsException) {
            return jackson.contains("nesting")
                    ? "The nesting is deeper than the limit of " + Ceilings.NESTING + " levels."
                    : "A value is longer than the limit: " + Ceilings.TEXT + " characters, or 1000 digits.";
        }
        if (fault instanceof JsonEOFException || jackson.contains("end-of-input")) {
            return "The JSON ends too soon; the file is cut short, or a bracket or quote is not closed.";
        }
        if (jackson.startsWith("Duplicate field")) {
            return "Duplicate key " + Location.quote(parser.getParsingContext().getCurrentName())
                    + "; keep one of the two.";
        }
        return "Invalid JSON at column " + location.getColumnNr() + ": "
                + jackson.replaceAll(
                        "(?s)( \\(for \\w+ starting|: enable `|: maybe a | \\(not recognized as|\\n).*", "")
                + ".";
    }

    Location place() {
        return source.at(parser.currentTokenLocation().getLineNr());
    }

    InvalidInputException error(String complaint) {
        return place().error(complaint);
    }

    boolean isNull() {
        return is(JsonToken.VALUE_NULL);
    }

    private boolean is(JsonToken token) {
        return parser.currentToken() == token;
    }

    boolean isObject() {
        return is(JsonToken.START_OBJECT);
    }

    boolean isList() {
        return is(JsonToken.START_ARRAY);
    }

    boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    String text() throws IOException {
        return parser.getText();
    }

    boolean isText() {
        return is(JsonToken.VALUE_STRING);
    }

    /** Moves to the value of an object's next key and returns that key, or null at the object's end. */
    @Nullable
    String nextKey() throws IOException {
        String key = parser.nextFieldName();
        if (key != null) {
            checkLength(parser.getParsingContext());
            parser.nextToken();
        }
        return key;
    }

    /** Moves to a list's next element, unless the list ends. */
    boolean nextElement() throws IOException {
        JsonStreamContext list = parser.getParsingContext();
        boolean goesOn = parser.nextToken() != JsonToken.END_ARRAY;
        checkLength(list);
        return goesOn;
    }

    /** Every list and object has at most an entry for each agent or each item. */
    private void checkLength(JsonStreamContext open) {
        if (open.getEntryCount() > Ceilings.LIST) {
            throw error(
                    "This " + (open.inArray() ? "list" : "object") + " has more than " + English.number(Ceilings.LIST)
                            + " entries, which is the limit on agents and on items; use a part of the input.");
        }
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    void expectObject(String what) throws IOException {
        if (!isObject()) {
            throw mismatch(what, "an object in { }");
        }
    }

    void expectList(String what) throws IOException {
        if (!isList()) {
            throw mismatch(what, "a list in [ ]");
        }
    }

    /** Returns a name, which may be written as a whole number. */
    String name(String what) throws IOException {
        if (!isText() && !is(JsonToken.VALUE_NUMBER_INT)) {
            throw mismatch(what, "a name in quotes");
        }
        return parser.getText();
    }

    /** Returns a list of names; a lone name is a list of one. */
    List<String> names(String what) throws IOException {
        if (isText()) {
            return List.of(parser.getText());
        }
        expectList(what);
        List<String> names = new ArrayList<>();
        String entry = "An entry of " + what;
        while (nextElement()) {
            names.add(name(entry));
        }
        return names;
    }

    double number(String what) throws IOException {
        if (!isNumber() || !Double.isFinite(parser.getDoubleValue())) {
            throw mismatch(what, "a finite number");
        }
        return parser.getDoubleValue();
    }

    int whole(String what) throws IOException {
        if (!isNumber() || parser.getDoubleValue() != (int) parser.getDoubleValue()) {
            throw mismatch(what, "a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) parser.getDoubleValue();
    }

    boolean bool(String what) throws IOException {
        if (!parser.currentToken().isBoolean()) {
            throw mismatch(what, "true or false");
        }
        return parser.getBooleanValue();
    }

    /** Checks the value of a "format" key against the formats that may stand here. */
    void format(String... expected) throws IOException {
        String found = name("\"format\"");
        for (String format : expected) {
            if (found.equals(format)) {
                return;
            }
            if (found.startsWith(format.substring(0, format.indexOf('/') + 1))) {
                throw error("The format is " + Location.quote(found) + ", but this release reads \"" + format
                        + "\"; use a newer Evenhand.");
            }
        }
        throw error("The format is " + Location.quote(found) + " where \"" + expected[0]
                + "\" is expected; check the order of the files.");
    }

    InvalidInputException unknownKey(String key, List<String> known) {
        String fix = Spelling.nearest(key, known)
                .map(near -> "did you mean \"" + near + "\"?")
                .orElse("the keys are " + String.join(", ", known) + ".");
        return error("Unknown key " + Location.quote(key) + "; " + fix);
    }

    InvalidInputException mismatch(String what, String expected) throws IOException {
        String found = isObject() ? "an object" : isList() ? "a list" : parser.getText();
        return error(what + " is " + (isText() ? Location.quote(found) : Spelling.shorten(found)) + "; give " + expected
                + ".");
    }
}
