package org.evenhand.cli.batch.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** One line of {@code results.jsonl}: its bytes, and the plain values at its top level. */
public final class ResultRow {
    /** The status of an instance that could not be answered. */
    public static final String ERROR = "error";

    static final JsonFactory JSON = new JsonFactory();

    private final byte[] line;
    private final Map<String, String> values;

    private ResultRow(byte[] line, Map<String, String> values) {
        this.line = line;
        this.values = values;
    }

    /** Reads a line without its line end, or returns nothing if it is not a whole row. */
    public static Optional<ResultRow> parse(byte[] line) {
        Map<String, String> values = new HashMap<>();
        try (JsonParser json = JSON.createParser(line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value.isStructStart()) {
                    json.skipChildren();
                } else if (value != JsonToken.VALUE_NULL) {
                    values.put(key, json.getText());
                }
            }
            String hash = values.getOrDefault("inputHash", "");
            boolean whole = json.nextToken() == null
                    && values.containsKey("instance")
                    && values.containsKey("status")
                    && hash.length() == 16
                    && hash.chars().allMatch(HexFormat::isHexDigit);
            return whole ? Optional.of(new ResultRow(line, values)) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    byte[] line() {
        return line;
    }

    public String instance() {
        return text("instance");
    }

    /** Returns the engine's word, which is empty for a task that has no choice of engines. */
    public String engine() {
        return text("engine");
    }

    public String status() {
        return text("status");
    }

    public boolean isError() {
        return status().equals(ERROR);
    }

    /** Returns the error, or else the warnings from reading the instance, or else an empty string. */
    public String message() {
        return text(isError() ? "message" : "warning");
    }

    long inputHash() {
        return HexFormat.fromHexDigitsToLong(text("inputHash"));
    }

    /** Returns a value as it is written, or an empty string if there is none. */
    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    public OptionalDouble number(String key) {
        String text = values.get(key);
        try {
            return text == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public OptionalInt whole(String key) {
        OptionalDouble number = number(key);
        return number.isPresent() ? OptionalInt.of((int) number.getAsDouble()) : OptionalInt.empty();
    }

    /** Returns the distance from the objective to the bound, as a share of the larger of their magnitudes. */
    public OptionalDouble gap() {
        if (number("objective").isEmpty() || number("bound").isEmpty()) {
            return OptionalDouble.empty();
        }
        double objective = number("objective").getAsDouble();
        double bound = number("bound").getAsDouble();
        double scale = Math.max(Math.abs(objective), Math.abs(bound));
        return OptionalDouble.of(scale == 0 ? 0 : Math.abs(objective - bound) / scale);
    }
}
