package org.evenhand.cli.batch.folder;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.evenhand.cli.batch.library.Catalogue;
import org.evenhand.cli.batch.library.Shard;
import org.evenhand.cli.batch.run.Variant;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What {@code batch.json} says of the rows beside it.
 *
 * @param options each option that bears on the answers; one that is absent was not given, so that a release with more
 *     options can still resume the folder
 * @param shard the part of the library that the folder is for
 * @param libraryHash a hash of the whole library's names and contents
 * @param librarySize the number of instances in the whole library
 */
public record Manifest(Map<String, String> options, Shard shard, String libraryHash, long librarySize) {
    private static final String FORMAT = "evenhand-batch/1";

    public static Manifest of(Map<String, String> options, Shard shard, Catalogue catalogue) {
        return new Manifest(options, shard, catalogue.libraryHash(), catalogue.librarySize());
    }

    /** Returns the variants, each of which gives every instance a row. */
    public List<Variant> variants() {
        return Variant.allOf(options);
    }

    /** Returns a phrase for each option that is not as recorded here. */
    List<String> differences(Map<String, String> others) {
        Set<String> keys = new TreeSet<>(options.keySet());
        keys.addAll(others.keySet());
        List<String> differences = new ArrayList<>();
        for (String key : keys) {
            if (!Objects.equals(options.get(key), others.get(key))) {
                differences.add((key.equals("input") ? "the way to read the files, with their rules," : key) + " was "
                        + shown(options.get(key)) + " and is now " + shown(others.get(key)));
            }
        }
        return differences;
    }

    /** Released folders record the way to read with the name of its class, which tells a reader nothing. */
    private static String shown(@Nullable String value) {
        return value == null
                ? "not set"
                : value.replaceFirst("^ReadOptions", "").replace("[]", "");
    }

    static Manifest read(Path file) throws IOException {
        Map<String, String> top = new HashMap<>();
        Map<String, String> options = new LinkedHashMap<>();
        try (JsonParser json = ResultRow.JSON.createParser(Files.readAllBytes(file))) {
            json.nextToken();
            readObject(json, top, options);
            String format = top.getOrDefault("format", "none");
            if (!format.equals(FORMAT)) {
                throw new InvalidInputException(file + " has the format " + format + ", and this release reads "
                        + FORMAT + ". Use the release that wrote it, or another folder.");
            }
            return new Manifest(
                    options,
                    Shard.parse(top.getOrDefault("shard", "")),
                    top.getOrDefault("libraryHash", ""),
                    Long.parseLong(top.getOrDefault("librarySize", "")));
        } catch (JsonProcessingException | NumberFormatException e) {
            throw new InvalidInputException(
                    file + " is damaged, so the options of its results are unknown. Restore it, or use another folder.",
                    e);
        }
    }

    private static void readObject(JsonParser json, Map<String, String> values, Map<String, String> options)
            throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_OBJECT && key.equals("options")) {
                readObject(json, options, new HashMap<>());
            } else {
                values.put(key, json.getText());
                json.skipChildren();
            }
        }
    }

    void write(OutputStream out) throws IOException {
        try (JsonGenerator json =
                ResultRow.JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.useDefaultPrettyPrinter().writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeObjectFieldStart("options");
            for (Map.Entry<String, String> option : options.entrySet()) {
                json.writeStringField(option.getKey(), option.getValue());
            }
            json.writeEndObject();
            json.writeStringField("shard", shard.toString());
            json.writeStringField("libraryHash", libraryHash);
            json.writeNumberField("librarySize", librarySize);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
