package org.evenhand.instances.internal.json;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.NameTable;

/** The agents or the items of a fairpyx instance, which may be only a part of those that its valuations name. */
final class FairpyxNames {
    final NameTable names;

    /** Those that have valuations but take no part. */
    final Set<String> leftOut = new LinkedHashSet<>();

    FairpyxNames(NameTable names) {
        this.names = names;
    }

    /**
     * Returns an object's or a list's entries by name. A list follows the order of the names, unless those are themselves
     * positions in it.
     */
    Map<String, JsonValue> byName(JsonValue node, String what) {
        Map<String, JsonValue> entries = node.children(what);
        if (!node.isList() || entries.keySet().containsAll(names.list())) {
            return entries;
        }
        Map<String, JsonValue> named = new LinkedHashMap<>();
        entries.forEach((position, value) -> {
            int index = Integer.parseInt(position);
            named.put(index < names.size() ? names.name(index) : position, value);
        });
        return named;
    }

    /** Returns an argument's value for each name that takes part; one number covers all. An unknown name is refused. */
    Map<String, JsonValue> each(JsonValue node, String what) {
        Map<String, JsonValue> values = new LinkedHashMap<>();
        if (node.text() != null) {
            names.list().forEach(name -> values.put(name, node));
            return values;
        }
        byName(node, what).forEach((name, value) -> {
            if (!leftOut.contains(name)) {
                values.put(names.name(names.number(name, value.place())), value);
            }
        });
        return values;
    }
}
