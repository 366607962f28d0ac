package org.evenhand.instances.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.internal.English;

/** What a reader has to tell. After a number of one kind the rest are only counted, so no kind drowns another. */
public final class Warnings {
    private static final int MAX_OF_A_KIND = 20;

    private final List<String> told = new ArrayList<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    /** Adds a warning; {@code kind} is a noun such as "repeated choice". */
    public void add(String kind, Location place, String text) {
        int count = counts.getOrDefault(kind, 0) + 1;
        counts.put(kind, count);
        if (count <= MAX_OF_A_KIND) {
            told.add(place + ": " + text);
        }
    }

    public List<String> list() {
        List<String> all = new ArrayList<>(told);
        for (Map.Entry<String, Integer> kind : counts.entrySet()) {
            if (kind.getValue() > MAX_OF_A_KIND) {
                all.add("And " + English.count(kind.getValue() - MAX_OF_A_KIND, "more " + kind.getKey()) + ".");
            }
        }
        return all;
    }
}
