package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Who holds what in an instance. Immutable. It may be unfair or against the rules: {@link Verifier} tells. */
public final class Allocation {
    private final Instance instance;

    /** Each ascending. An item given twice to one agent stays twice, for the verdict to report. */
    final int[][] bundles;

    private Allocation(Instance instance, int[][] bundles) {
        this.instance = instance;
        this.bundles = bundles;
    }

    /** Returns the allocation with these item numbers, a row an agent. */
    public static Allocation of(Instance instance, int[][] bundles) {
        if (bundles.length != instance.agentCount()) {
            throw new InvalidInputException(
                    "There are " + bundles.length + " bundles for " + instance.agentCount() + " agents.");
        }
        int[][] sorted = new int[bundles.length][];
        for (int agent = 0; agent < sorted.length; agent++) {
            sorted[agent] = bundles[agent].clone();
            Arrays.sort(sorted[agent]);
            for (int item : sorted[agent]) {
                if (item < 0 || item >= instance.itemCount()) {
                    throw new InvalidInputException("Agent " + Spelling.quote(instance.agentName(agent))
                            + " holds item number " + item + ", but there are " + instance.itemCount() + " items.");
                }
            }
        }
        return new Allocation(instance, sorted);
    }

    /** Returns the allocation with these names. An agent that is left out holds nothing; an unknown name is an error. */
    public static Allocation of(Instance instance, Map<String, ? extends Collection<String>> bundles) {
        int[][] numbered = new int[instance.agentCount()][0];
        for (Map.Entry<String, ? extends Collection<String>> entry : bundles.entrySet()) {
            int[] bundle = new int[entry.getValue().size()];
            numbered[instance.agentNumber(entry.getKey())] = bundle;
            int size = 0;
            for (String item : entry.getValue()) {
                bundle[size++] = instance.itemNumber(item);
            }
        }
        return of(instance, numbered);
    }

    public Instance instance() {
        return instance;
    }

    /** Returns an agent's item numbers, ascending. */
    public int[] bundle(int agent) {
        return bundles[agent].clone();
    }

    /** Returns the size of an agent's bundle. */
    public int size(int agent) {
        return bundles[agent].length;
    }

    public boolean holds(int agent, int item) {
        return Arrays.binarySearch(bundles[agent], item) >= 0;
    }

    /** Returns the number of copies that have a holder. */
    public int handedOut() {
        int total = 0;
        for (int[] bundle : bundles) {
            total += bundle.length;
        }
        return total;
    }

    /** Returns {@link #handedOut}, with each copy counted by its {@linkplain Instance#length length}. */
    public long lengthHandedOut() {
        long total = 0;
        for (int[] bundle : bundles) {
            for (int item : bundle) {
                total += instance.length(item);
            }
        }
        return total;
    }

    /** Returns the ranks that an agent gives the items of {@link #bundle}, in that order; 0 for a forbidden good. */
    public int[] ranks(int agent) {
        return instance.agent(agent).ranks(bundles[agent]);
    }

    /** Returns a bundle without repeats, which is nearly always the bundle itself. Not to be changed. */
    int[] distinctItems(int agent) {
        int[] bundle = bundles[agent];
        for (int k = 1; k < bundle.length; k++) {
            if (bundle[k] == bundle[k - 1]) {
                return Arrays.stream(bundle).distinct().toArray();
            }
        }
        return bundle;
    }

    /** Returns every agent's name with its items' names, in the instance's order. */
    public Map<String, List<String>> toMap() {
        Map<String, List<String>> map = new LinkedHashMap<>();
        for (int agent = 0; agent < bundles.length; agent++) {
            List<String> names = new ArrayList<>();
            for (int item : bundles[agent]) {
                names.add(instance.itemName(item));
            }
            map.put(instance.agentName(agent), names);
        }
        return map;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Allocation that
                && Arrays.deepEquals(bundles, that.bundles)
                && instance.equals(that.instance);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(bundles);
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
