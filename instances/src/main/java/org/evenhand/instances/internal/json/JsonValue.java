package org.evenhand.instances.internal.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value in memory with its line, for keys that explain one another.
 *
 * @param text a string's, a number's or a boolean's text; null for an object or a list
 * @param entries an object's entries, or a list's under the keys "0", "1" and so on
 */
record JsonValue(Location place, ValueType kind, @Nullable String text, Map<String, JsonValue> entries) {
    enum ValueType {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        BOOLEAN
    }

    /** Reads the value at the cursor. Nulls are left out, as Python's None means that nothing was given. */
    static JsonValue read(JsonIn in) throws IOException {
        Location place = in.place();
        if (!in.isObject() && !in.isList()) {
            return new JsonValue(
                    place,
                    in.isText() ? ValueType.TEXT : in.isNumber() ? ValueType.NUMBER : ValueType.BOOLEAN,
                    in.text(),
                    Map.of());
        }
        Map<String, JsonValue> entries = new LinkedHashMap<>();
        boolean list = in.isList();
        for (int index = 0; ; index++) {
            String key = list ? (in.nextElement() ? Integer.toString(index) : null) : in.nextKey();
            if (key == null) {
                return new JsonValue(place, list ? ValueType.LIST : ValueType.OBJECT, null, entries);
            }
            if (!in.isNull()) {
                entries.put(key, read(in));
            }
        }
    }

    boolean isList() {
        return kind == ValueType.LIST;
    }

    Map<String, JsonValue> children(String what) {
        if (text != null) {
            throw place.error(what + " is " + Location.quote(text) + "; give an object or a list.");
        }
        return entries;
    }

    String name(String what) {
        if (text == null) {
            throw place.error(what + " is an object or a list; give a name.");
        }
        return text;
    }

    List<String> names(String what) {
        List<String> names = new ArrayList<>();
        String entry = "An entry of " + what;
        for (JsonValue child : children(what).values()) {
            names.add(child.name(entry));
        }
        return names;
    }

    double number(String what) {
        if (text == null || kind != ValueType.NUMBER || !Double.isFinite(Double.parseDouble(text))) {
            throw place.error(what + (text == null ? " is no number" : " is " + Location.quote(text))
                    + "; give a finite number.");
        }
        return Double.parseDouble(text);
    }

    int whole(String what) {
        double value = number(what);
        if (value != (int) value) {
            throw place.error(what + " is " + text + "; give a whole number up to " + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }

    boolean bool(String what) {
        if (kind != ValueType.BOOLEAN) {
            throw place.error(what + " is neither true nor false; give one of the two, without quotes.");
        }
        return Boolean.parseBoolean(text);
    }
}
