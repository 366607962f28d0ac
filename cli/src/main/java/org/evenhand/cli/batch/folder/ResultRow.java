package org.evenhand.cli.batch.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.evenhand.cli.batch.run.Variant;

/** One line of {@code results.jsonl}: its bytes, its plain values, those of a few objects as {@code price.ratio}, and its goals. */
public final class ResultRow {
    /** The status of an instance that could not be answered. */
    public static final String ERROR = "error";

    static final JsonFactory JSON = new JsonFactory();

    private static final Set<String> OPENED = Set.of("variant", "parameters", "price");

    private final byte[] line;
    private final Map<String, String> values;

    private ResultRow(byte[] line, Map<String, String> values) {
        this.line = line;
        this.values = values;
    }

    /** Reads a line without its line end, or returns nothing if it is not a whole row. */
    public static Optional<ResultRow> parse(byte[] line) {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser json = JSON.createParser(line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_OBJECT && OPENED.contains(key)) {
                    readObject(json, key + ".", values);
                } else if (value == JsonToken.START_ARRAY && key.equals("goals")) {
                    readGoals(json, values);
                } else {
                    readPlain(json, key, values);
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

    private static void readPlain(JsonParser json, String key, Map<String, String> values) throws IOException {
        if (json.currentToken().isStructStart()) {
            json.skipChildren();
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            values.put(key, json.getText());
        }
    }

    private static void readObject(JsonParser json, String prefix, Map<String, String> values) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            readPlain(json, prefix + key, values);
        }
    }

    /** The figure of a profile is left out, since rows count it at different places. */
    private static void readGoals(JsonParser json, Map<String, String> values) throws IOException {
        while (json.nextToken() == JsonToken.START_OBJECT) {
            Map<String, String> goal = new HashMap<>();
            readObject(json, "", goal);
            if (!goal.containsKey("place")) {
                values.put("goal:" + goal.get("name"), goal.getOrDefault("value", ""));
            }
        }
    }

    /** Returns this row with its whole variant, which a released row leaves to the manifest. */
    ResultRow of(Variant variant) {
        Map<String, String> whole = new LinkedHashMap<>(values);
        whole.put("variant.fairness", variant.fairness());
        whole.put("variant.goals", variant.goals());
        return new ResultRow(line, whole);
    }

    /** Returns what its instance was generated with, by name. */
    public Map<String, String> parameters() {
        return under("parameters.", "");
    }

    Map<String, String> under(String prefix, String replacement) {
        Map<String, String> found = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(replacement + key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    byte[] line() {
        return line;
    }

    public String instance() {
        return text("instance");
    }

    public Variant variant() {
        return new Variant(text("engine"), text("variant.fairness"), text("variant.goals"));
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
