package org.evenhand.report.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.forms.SeveralEach;

/** Who holds what at which place, by agent and by item. Takes time in proportion to the lists and the copies held. */
public final class Distribution {
    /** Agents who fare alike, with the place that they share; none where they hold nothing. */
    public record Group(Optional<Placing> placing, boolean answered, List<String> agents) {}

    private final Allocation allocation;
    private final Instance instance;
    private final List<List<Holding>> bundles = new ArrayList<>();
    private final NavigableMap<Placing, Integer> places = new TreeMap<>();
    private final List<Integer> unplaced = new ArrayList<>();
    private final List<Occupancy> items;
    private final boolean single;

    public Distribution(Allocation allocation) {
        this.allocation = allocation;
        this.instance = allocation.instance();
        int largest = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<Holding> bundle = Holding.of(allocation, agent);
            bundles.add(bundle);
            largest = Math.max(largest, bundle.size());
            for (Holding held : bundle) {
                places.put(held.placing(), places.getOrDefault(held.placing(), 0) + 1);
            }
            if (bundle.isEmpty() && wantsItems(agent)) {
                unplaced.add(agent);
            }
        }
        items = Occupancy.of(allocation);
        single = largest <= 1;
    }

    public Allocation allocation() {
        return allocation;
    }

    /** Returns this as people see it, where the copies of one item are items of their own. */
    @SuppressWarnings("ReferenceEquality") // To compare allocations would hash their instances.
    public Distribution gathered() {
        Allocation gathered = SeveralEach.gathered(allocation);
        return gathered == allocation ? this : new Distribution(gathered);
    }

    public Instance instance() {
        return instance;
    }

    /** Returns an agent's bundle, best first. */
    public List<Holding> bundle(int agent) {
        return bundles.get(agent);
    }

    /** Returns how many copies are held at each place, best first. */
    public NavigableMap<Placing, Integer> places() {
        return Collections.unmodifiableNavigableMap(places);
    }

    /** Returns the agents that hold nothing though they would like to, and may. */
    public List<Integer> unplaced() {
        return Collections.unmodifiableList(unplaced);
    }

    public List<Occupancy> items() {
        return Collections.unmodifiableList(items);
    }

    /** Returns whether nobody holds more than one item, so that to count copies is to count agents. */
    public boolean isSingle() {
        return single;
    }

    /** Returns whether an agent has any good, and room for one. */
    public boolean wantsItems(int agent) {
        return instance.maxItems(agent) > 0
                && !instance.allChores()
                && (instance.goodTiers(agent) > 0 || !instance.hasChores());
    }

    /** Returns, for each item, the words for what it is to each of its {@link Occupancy#holders()}. */
    public List<List<String>> placesByItem() {
        List<List<String>> labels = new ArrayList<>();
        for (Occupancy item : items) {
            labels.add(new ArrayList<>(item.holders().size()));
        }
        for (List<Holding> bundle : bundles) {
            for (Holding held : bundle) {
                labels.get(held.item()).add(held.placing().label());
            }
        }
        return labels;
    }

    /** Returns the names of the items that closed. */
    public List<String> closed() {
        List<String> names = new ArrayList<>();
        for (Occupancy item : items) {
            if (item.closed()) {
                names.add(instance.itemName(item.item()));
            }
        }
        return names;
    }

    /** Returns how many agents hold a first choice, or an item of the best grade. */
    public int withTheBest() {
        int count = 0;
        for (List<Holding> bundle : bundles) {
            count += !bundle.isEmpty() && bundle.get(0).placing().isBest() ? 1 : 0;
        }
        return count;
    }

    /**
     * Returns those worst off, the worst first: who answered and holds nothing, who did not answer and holds nothing, and
     * who holds the worst place, unless that is the best or everyone does. Of the last, those who hold it most often come first.
     */
    public List<Group> worstOff() {
        List<String> answered = new ArrayList<>();
        List<String> silent = new ArrayList<>();
        for (int agent : unplaced) {
            (!instance.hasWishes() || instance.listedRanking(agent).size() > 0 ? answered : silent)
                    .add(instance.agentName(agent));
        }
        List<Group> groups = new ArrayList<>();
        if (!answered.isEmpty()) {
            groups.add(new Group(Optional.empty(), true, answered));
        }
        if (!silent.isEmpty()) {
            groups.add(new Group(Optional.empty(), false, silent));
        }
        for (Placing place : places.descendingKeySet()) {
            // Someone who did not answer has asked for nothing better.
            if (place.kind() != Placing.Basis.UNANSWERED && !place.isBest()) {
                List<String> holders = holdersOf(place);
                if (holders.size() < bundles.size()) {
                    groups.add(new Group(Optional.of(place), true, holders));
                }
                break;
            }
        }
        return groups;
    }

    private List<String> holdersOf(Placing place) {
        NavigableMap<Integer, List<String>> byCount = new TreeMap<>();
        for (int agent = 0; agent < bundles.size(); agent++) {
            int count = 0;
            for (Holding held : bundles.get(agent)) {
                count += held.placing().compareTo(place) == 0 ? 1 : 0;
            }
            if (count > 0) {
                byCount.computeIfAbsent(count, unused -> new ArrayList<>()).add(instance.agentName(agent));
            }
        }
        List<String> names = new ArrayList<>();
        byCount.descendingMap().values().forEach(names::addAll);
        return names;
    }
}
