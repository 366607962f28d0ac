package org.evenhand.instances.internal.draft;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A {@link Limit} in names, while agents and items may still be added. It starts as one that bounds nothing. */
public final class StatedLimit {
    public String name;
    public final Location place;
    public final @Nullable Message origin;
    public Limit.Per per = Limit.Per.AGENT;

    /** Null for all, those added later included. */
    public @Nullable List<String> items;

    /** Null for all, those added later included. */
    public @Nullable List<String> agents;

    public int min;
    public int max = Limit.NO_MAX;
    public boolean orNone;
    public Map<String, Integer> sizes = Map.of();
    public boolean ifOpen;
    public Map<String, Integer> agentSizes = Map.of();

    /** For each agent, the items that count; null if all do for all. */
    public @Nullable Map<String, List<String>> pairs;

    public StatedLimit(String name, Location place, @Nullable Message origin) {
        this.name = name;
        this.place = place;
        this.origin = origin;
    }

    static StatedLimit of(Limit limit, Instance instance, IntFunction<String> agentNames, Location place) {
        StatedLimit stated = new StatedLimit(limit.name(), place, null);
        stated.per = limit.per();
        stated.agents = limit.agents()
                .map(agents -> agents.stream().map(agentNames::apply).toList())
                .orElse(null);
        stated.min = limit.min();
        stated.max = limit.max();
        stated.orNone = limit.orNone();
        stated.sizes = new LinkedHashMap<>();
        limit.sizes().forEach((item, size) -> stated.sizes.put(instance.itemName(item), size));
        stated.ifOpen = limit.ifOpen();
        stated.agentSizes = new LinkedHashMap<>();
        limit.agentSizes().forEach((agent, size) -> stated.agentSizes.put(agentNames.apply(agent), size));
        if (limit.pairs().isPresent()) {
            Map<String, List<String>> named = new LinkedHashMap<>();
            limit.pairs()
                    .get()
                    .forEach((agent, own) -> named.put(
                            agentNames.apply(agent),
                            own.stream().map(instance::itemName).toList()));
            stated.pairs = named;
        }
        // Programs written for simple limits expect their items to be listed.
        if (limit.isSimple() || limit.items().size() < instance.itemCount()) {
            stated.items = limit.items().stream().map(instance::itemName).toList();
        }
        return stated;
    }

    /** Returns the same bounds on other items, each of which counts as the item whose part it is. */
    StatedLimit on(
            String otherName,
            Limit.Per otherPer,
            @Nullable List<String> otherItems,
            UnaryOperator<List<String>> partsOf) {
        StatedLimit other = new StatedLimit(otherName, place, origin);
        other.per = otherPer;
        other.items = otherItems;
        other.agents = agents;
        other.min = min;
        other.max = max;
        other.orNone = orNone;
        other.ifOpen = ifOpen;
        other.agentSizes = agentSizes;
        other.sizes = new LinkedHashMap<>();
        sizes.forEach((item, size) -> partsOf.apply(List.of(item)).forEach(part -> other.sizes.put(part, size)));
        if (otherItems != null && otherPer != per) {
            other.sizes.keySet().retainAll(otherItems);
        }
        if (pairs != null) {
            Map<String, List<String>> split = new LinkedHashMap<>(pairs);
            IdentityHashMap<List<String>, List<String>> shared = new IdentityHashMap<>();
            split.replaceAll((agent, own) -> shared.computeIfAbsent(own, partsOf));
            other.pairs = split;
        }
        return other;
    }

    Limit numbered(Draft draft, List<Integer> allItems) {
        return new Limit(
                name,
                items == null ? allItems : numbers(items, draft.items, "item"),
                max,
                min,
                per,
                Optional.ofNullable(agents).map(names -> numbers(names, draft.agents, "agent")),
                orNone,
                byNumber(sizes, draft.items, "item"),
                ifOpen,
                byNumber(agentSizes, draft.agents, "agent"),
                Optional.ofNullable(pairs).map(named -> numberedPairs(named, draft, allItems)));
    }

    private Map<Integer, List<Integer>> numberedPairs(
            Map<String, List<String>> named, Draft draft, List<Integer> allItems) {
        Map<Integer, List<Integer>> numbered = new HashMap<>();
        IdentityHashMap<List<String>, List<Integer>> shared = new IdentityHashMap<>();
        named.forEach((agent, own) -> numbered.put(
                number(agent, draft.agents, "agent"),
                shared.computeIfAbsent(
                        own,
                        unused -> List.copyOf(own.stream()
                                .map(item -> allItems.get(number(item, draft.items, "item")))
                                .toList()))));
        return numbered;
    }

    private Map<Integer, Integer> byNumber(Map<String, Integer> named, NameTable known, String kind) {
        Map<Integer, Integer> numbered = new HashMap<>();
        named.forEach((each, size) -> numbered.put(number(each, known, kind), size));
        return numbered;
    }

    private List<Integer> numbers(List<String> names, NameTable known, String kind) {
        return names.stream().map(each -> number(each, known, kind)).toList();
    }

    private int number(String wanted, NameTable known, String kind) {
        int number = known.find(wanted);
        if (number < 0) {
            throw new InvalidInputException(
                    "In the limit " + Location.quote(name) + ": " + Spelling.unknown(kind, wanted, known.list()));
        }
        return number;
    }
}
