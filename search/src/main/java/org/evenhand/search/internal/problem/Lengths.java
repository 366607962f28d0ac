package org.evenhand.search.internal.problem;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;

/** The range of the items' lengths, and the one that most have. Only items of that length can share an agent's rest. */
public record Lengths(int shortest, int longest, int usual) {
    static Lengths of(Instance instance) {
        if (!instance.hasLengths()) {
            return new Lengths(1, 1, 1);
        }
        TreeMap<Integer, Integer> items = new TreeMap<>();
        IntStream.range(0, instance.itemCount()).forEach(item -> items.merge(instance.length(item), 1, Integer::sum));
        int usual = items.entrySet().stream()
                .max(Comparator.comparingInt(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
        return new Lengths(items.firstKey(), items.lastKey(), usual);
    }
}
