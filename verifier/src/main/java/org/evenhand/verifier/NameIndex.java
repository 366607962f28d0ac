package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.internal.Spelling;

/** The agents' or the items' names, numbered in order of arrival. */
final class NameIndex {
    private final String kind;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    NameIndex(String kind, List<String> initial) {
        this.kind = kind;
        for (String name : initial) {
            add(name);
        }
    }

    int add(String name) {
        if (numbers.putIfAbsent(name, names.size()) != null) {
            throw new InvalidInputException(
                    "The " + kind + " " + Spelling.quote(name) + " is listed twice; keep one or rename one.");
        }
        names.add(name);
        return names.size() - 1;
    }

    /** Returns a name's number, or -1. */
    int find(String name) {
        return numbers.getOrDefault(name, -1);
    }

    int findOrAdd(String name) {
        Integer number = numbers.get(name);
        return number == null ? add(name) : number;
    }

    int number(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new InvalidInputException(Spelling.unknown(kind, name, names));
        }
        return number;
    }

    String quoted(int number) {
        return Spelling.quote(names.get(number));
    }

    int size() {
        return names.size();
    }

    List<String> list() {
        return Collections.unmodifiableList(names);
    }
}
