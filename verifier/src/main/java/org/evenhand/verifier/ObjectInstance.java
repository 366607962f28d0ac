package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An instance made of your own objects by {@link Preferences#among}, with the way there and back. Agents and items are
 * numbered in the order given, and named by their {@code toString}. Immutable.
 *
 * @param <A> the class of the agents
 * @param <I> the class of the items
 */
public final class ObjectInstance<A, I> {
    final List<A> agents;
    private final List<I> items;
    private final Map<A, Integer> agentNumbers = new HashMap<>();
    private final Instance instance;

    ObjectInstance(Preferences<A, I> preferences, Collection<? extends A> agents, Collection<? extends I> items) {
        this.agents = List.copyOf(agents);
        this.items = List.copyOf(items);
        List<String> itemNames = names(items);
        InstanceBuilder builder = Instance.builder().items(itemNames);
        for (int item = 0; item < itemNames.size(); item++) {
            builder.copies(itemNames.get(item), preferences.copies.applyAsInt(this.items.get(item)));
        }
        for (String name : names(agents)) {
            A agent = this.agents.get(agentNumbers.size());
            if (agentNumbers.put(agent, agentNumbers.size()) != null) {
                throw new InvalidInputException("The agent " + agent + " is given twice; give each agent once.");
            }
            add(builder, preferences, agent, name, itemNames);
        }
        instance = builder.build();
    }

    private static List<String> names(Collection<?> objects) {
        Set<String> names = new LinkedHashSet<>();
        for (Object object : objects) {
            String name = object.toString();
            while (name.isBlank() || !names.add(name)) {
                name += " (" + (names.size() + 1) + ")";
            }
        }
        return List.copyOf(names);
    }

    private void add(InstanceBuilder builder, Preferences<A, I> preferences, A agent, String name, List<String> names) {
        IntArrayList goods = new IntArrayList();
        IntArrayList chores = new IntArrayList();
        List<String> forbidden = new ArrayList<>();
        for (int item = 0; item < items.size(); item++) {
            boolean eligible = preferences.eligible.test(agent, items.get(item));
            if (preferences.chore.test(agent, items.get(item))) {
                chores.add(item);
            } else if (eligible) {
                goods.add(item);
            }
            if (!eligible) {
                forbidden.add(names.get(item));
            }
        }
        Comparator<? super I> bestFirst = preferences.order.apply(agent);
        IntArrayList order = new IntArrayList();
        IntArrayList ends = new IntArrayList();
        for (IntArrayList part : List.of(goods, chores)) {
            part.sort((int one, int other) -> bestFirst.compare(items.get(one), items.get(other)));
            for (int at = 0; at < part.size(); at++) {
                order.add(part.getInt(at));
                if (at + 1 == part.size()
                        || bestFirst.compare(items.get(part.getInt(at)), items.get(part.getInt(at + 1))) != 0) {
                    ends.add(order.size());
                }
            }
        }
        builder.agent(name, Ranking.of(order.toIntArray(), ends.toIntArray()))
                .forbidden(name, forbidden)
                .chores(name, chores.intStream().mapToObj(names::get).toList())
                .weight(name, preferences.weight.applyAsInt(agent));
        int most = preferences.maxItems.applyAsInt(agent);
        if (most < Integer.MAX_VALUE) {
            builder.maxItems(name, most);
        }
    }

    /** Returns the instance. Its {@link Instance#toBuilder} takes further rules. */
    public Instance instance() {
        return instance;
    }

    /** Returns the allocation in which each item is held by its owner, or by nobody if that is null. */
    public Allocation allocation(Function<? super I, ? extends @Nullable A> ownerOf) {
        int[] owners = new int[items.size()];
        for (int item = 0; item < owners.length; item++) {
            A owner = ownerOf.apply(items.get(item));
            if (owner != null && !agentNumbers.containsKey(owner)) {
                throw new InvalidInputException(items.get(item) + " is held by " + owner + ", who is not an agent.");
            }
            owners[item] = owner == null ? IncrementalCheck.NOBODY : agentNumbers.getOrDefault(owner, 0);
        }
        return allocation(owners);
    }

    Allocation allocation(int[] owners) {
        IntArrayList[] bundles = new IntArrayList[agents.size()];
        Arrays.setAll(bundles, agent -> new IntArrayList());
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] != IncrementalCheck.NOBODY) {
                bundles[owners[item]].add(item);
            }
        }
        return Allocation.of(
                instance, Arrays.stream(bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }

    /** Returns what each agent holds, in an allocation of this instance or of one that has more rules or fewer agents. */
    public Map<A, List<I>> bundles(Allocation allocation) {
        Map<A, List<I>> bundles = new LinkedHashMap<>();
        allocation
                .toMap()
                .forEach((agent, held) -> bundles.put(
                        agents.get(instance.agentNumber(agent)),
                        held.stream()
                                .map(item -> items.get(instance.itemNumber(item)))
                                .toList()));
        return bundles;
    }
}
