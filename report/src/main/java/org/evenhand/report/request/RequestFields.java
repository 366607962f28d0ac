package org.evenhand.report.request;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.HeapGuard;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** One JSON object of a request. A field that is null counts as missing, and one of the wrong type is bad input. */
public final class RequestFields implements Serializable {

    public static final RequestFields EMPTY = new RequestFields("the request", Map.of());

    private static final long serialVersionUID = 1L;
    /** These are whole documents, kept as bytes for the readers of files. */
    private static final Set<String> DOCUMENTS = Set.of("instance", "allocation", "replaced", "project", "page");

    private static final JsonFactory STRICT = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // A project holds each of its files as one string.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Location PLACE = Location.of("the request");

    private final String owner;
    private final Map<String, Object> fields;

    private RequestFields(String owner, Map<String, Object> fields) {
        this.owner = owner;
        this.fields = fields;
    }

    public static RequestFields parse(byte[] body) {
        return parse(body, "the request");
    }

    /** Takes what a message calls the whole, such as "the request". */
    static RequestFields parse(byte[] body, String owner) {
        String subject = Character.toUpperCase(owner.charAt(0)) + owner.substring(1);
        try (JsonParser json = STRICT.createParser(new HeapGuard(new ByteArrayInputStream(body), PLACE))) {
            // Offsets are in bytes only for UTF-8.
            if (json.nextToken() != JsonToken.START_OBJECT
                    || json.currentLocation().getByteOffset() < 0) {
                throw new InvalidInputException(subject + " must be one JSON object, in UTF-8.");
            }
            RequestFields request = object(owner, json, body);
            if (json.nextToken() != null) {
                throw new InvalidInputException(subject + " goes on after its object; send one.");
            }
            return request;
        } catch (JsonProcessingException fault) {
            String line = fault.getLocation() == null
                    ? ""
                    : " in line " + fault.getLocation().getLineNr();
            String cause = fault.getOriginalMessage().split(" \\(|\n", 2)[0];
            throw new InvalidInputException(
                    subject + " is not valid JSON" + line + ": " + Spelling.shorten(cause) + ".");
        } catch (IOException fault) {
            throw new InvalidInputException(subject + " must be one JSON object, in UTF-8.");
        }
    }

    private static RequestFields object(String owner, JsonParser json, byte @Nullable [] body) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken first = json.nextToken();
            if (body != null && DOCUMENTS.contains(key) && first == JsonToken.START_OBJECT) {
                int start = (int) json.currentTokenLocation().getByteOffset();
                int end = (int) json.skipChildren().currentLocation().getByteOffset();
                fields.put(key, Arrays.copyOfRange(body, start, end));
            } else if (first != JsonToken.VALUE_NULL) {
                fields.put(key, value(key, json));
            }
        }
        return new RequestFields(owner, fields);
    }

    private static Object value(String key, JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return object(Spelling.quote(key), json, null);
        } else if (token == JsonToken.START_ARRAY) {
            List<Object> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                Ceilings.check(values.size() + 1L, Ceilings.LIST, "list entry", PLACE);
                values.add(value(key, json));
            }
            return values;
        } else if (token == JsonToken.VALUE_NULL) {
            throw new InvalidInputException("The list " + Spelling.quote(key) + " holds a null; leave it out.");
        } else if (token.isBoolean()) {
            return json.getBooleanValue();
        }
        return token.isNumeric() ? json.getNumberValue() : json.getText();
    }

    /** Refuses any other key, since a misspelt one would be a rule that is silently ignored. */
    public RequestFields allow(String... keys) {
        List<String> known = List.of(keys);
        for (String key : fields.keySet()) {
            if (!known.contains(key)) {
                throw new InvalidInputException("Unknown key " + Spelling.quote(key) + " in " + owner
                        + ". The keys are: " + String.join(", ", keys) + ".");
            }
        }
        return this;
    }

    public Set<String> keys() {
        return fields.keySet();
    }

    public boolean has(String key) {
        return fields.containsKey(key);
    }

    public String text(String key) {
        return required(key, String.class, "text");
    }

    public Optional<String> optionalText(String key) {
        return has(key) ? Optional.of(text(key)) : Optional.empty();
    }

    public int number(String key) {
        return required(key, Integer.class, "a whole number of at most nine digits");
    }

    /** Returns false if the field is missing. */
    public boolean isOn(String key) {
        return has(key) && required(key, Boolean.class, "true or false");
    }

    public byte[] document(String key) {
        return required(key, byte[].class, "a JSON object");
    }

    /** Returns an empty object if the field is missing. */
    public RequestFields object(String key) {
        return has(key)
                ? required(key, RequestFields.class, "an object")
                : new RequestFields('"' + key + '"', Map.of());
    }

    /** Returns an empty list if the field is missing. */
    public List<RequestFields> objects(String key) {
        return list(key, RequestFields.class, "a list of objects");
    }

    /** Returns an empty list if the field is missing. */
    public List<String> texts(String key) {
        return list(key, String.class, "a list of names");
    }

    private <T> List<T> list(String key, Class<T> type, String expected) {
        List<?> values = has(key) ? required(key, List.class, expected) : List.of();
        if (!values.stream().allMatch(type::isInstance)) {
            throw wrong(key, expected);
        }
        return values.stream().map(type::cast).toList();
    }

    private <T> T required(String key, Class<T> type, String expected) {
        Object value = fields.get(key);
        if (value == null) {
            throw new InvalidInputException(
                    "There is no " + Spelling.quote(key) + " in " + owner + "; give " + expected + ".");
        }
        if (!type.isInstance(value)) {
            throw wrong(key, expected);
        }
        return type.cast(value);
    }

    private InvalidInputException wrong(String key, String expected) {
        return new InvalidInputException(Spelling.quote(key) + " in " + owner + " must be " + expected + ".");
    }

    /** Returns each value that a field holds, whether it is a list of them or one. */
    List<?> each(String key) {
        Object value = fields.getOrDefault(key, List.of());
        return value instanceof List<?> list ? list : List.of(value);
    }

    /** Adds the value of an option's key, which must have the type that the option's own JSON has. */
    OptionValues addTo(OptionValues values, Option<?> option) {
        String key = option.key();
        boolean isList = option.repeats() && !option.takesCommas();
        if (isList != (fields.get(key) instanceof List)) {
            throw wrong(key, isList ? "a list" : "one value");
        }
        List<String> uses = new ArrayList<>();
        for (Object value : each(key)) {
            if (value instanceof List || value instanceof RequestFields) {
                throw wrong(key, "what one would type after its flag");
            }
            uses.add(value.toString());
        }
        OptionValues more;
        try {
            more = values.withTyped(option, uses);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(Spelling.quote(key) + " in " + owner + ": " + refusal.getMessage());
        }
        if (!uses.isEmpty()) {
            String expected = kindOf(more.json(option) instanceof List<?> list ? list.get(0) : more.json(option));
            if (!each(key).stream().allMatch(value -> kindOf(value).equals(expected))) {
                throw wrong(key, isList ? "a list of names" : expected);
            }
        }
        return more;
    }

    private static String kindOf(Object value) {
        return value instanceof Number ? "a whole number" : value instanceof Boolean ? "true or false" : "text";
    }

    /** Returns the fields as plain maps and lists, for writing them again. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        fields.forEach((key, value) -> map.put(key, plain(value)));
        return map;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(RequestFields::plain).toList();
        }
        return value instanceof RequestFields object ? object.toMap() : value;
    }
}
