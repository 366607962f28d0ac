package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;

/**
 * Draws conflicts, pins and limits that a hidden allocation keeps. Pins and limits have no effect on envy, and a conflict
 * only takes other agents' items out of a top set, so the hidden allocation stays as fair as it was.
 */
final class PlantedRules {
    private final GeneratorSettings settings;
    private final Instance instance;
    private final long seed;
    private final Allocation hidden;

    PlantedRules(GeneratorSettings settings, Instance instance, long seed) {
        this.settings = settings;
        this.instance = instance;
        this.seed = seed;
        this.hidden = hidden(instance, seed);
    }

    /** Returns the hidden allocation for an instance that does not have its planted rules yet. */
    static Allocation hidden(Instance instance, long seed) {
        Dice dice = Dice.of(seed, instance.agentCount(), instance.itemCount(), "hidden");
        return Allocation.of(instance, Picking.bundles(instance, dice));
    }

    Instance draw() {
        InstanceBuilder builder = instance.toBuilder();
        Dice conflicts = dice("conflicts");
        Dice pins = dice("pins");
        for (int k = 0; k < instance.agentCount(); k++) {
            int agent = k;
            IntPredicate conflict = item -> conflicts.chance(settings.conflicts) && !hidden.holds(agent, item);
            builder.forbidden(instance.agentName(agent), names(IntStream.range(0, instance.itemCount()), conflict));
            builder.pinned(
                    instance.agentName(agent),
                    names(Arrays.stream(hidden.bundle(agent)), item -> pins.chance(settings.pins)));
        }
        Dice limits = dice("limits");
        IntArrayList[] holders = Start.holders(hidden);
        for (int k = 1; k <= settings.limits; k++) {
            builder.limit("group-" + k, group(holders, limits), settings.limitMax);
        }
        return builder.build();
    }

    /** Takes items in random order, passing over those that would put one of their hidden holders above the limit. */
    private List<String> group(IntArrayList[] holders, Dice dice) {
        long room = (long) instance.agentCount() * settings.limitMax;
        long size = Math.max(settings.limitMax + 1L, room / settings.copies / 2);
        int[] held = new int[instance.agentCount()];
        List<String> group = new ArrayList<>();
        for (int item : dice.permutation(instance.itemCount())) {
            if (group.size() < size && holders[item].intStream().allMatch(agent -> held[agent] < settings.limitMax)) {
                holders[item].intStream().forEach(agent -> held[agent]++);
                group.add(instance.itemName(item));
            }
        }
        return group;
    }

    private List<String> names(IntStream items, IntPredicate chosen) {
        return items.filter(chosen).mapToObj(instance::itemName).toList();
    }

    private Dice dice(String purpose) {
        return Dice.of(seed, instance.agentCount(), instance.itemCount(), purpose);
    }
}
