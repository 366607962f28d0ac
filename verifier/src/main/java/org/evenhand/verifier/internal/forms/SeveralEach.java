package org.evenhand.verifier.internal.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Ranking;

/**
 * Between the two views of an instance in which an agent may hold several copies of an item. The checks and the search see
 * each copy as an item. People and files see one item, which a bundle names as often as it holds it.
 */
public final class SeveralEach {
    private SeveralEach() {}

    /** Returns the allocation as people see it. Its instance has the names, copies and rankings, and is not for checking. */
    public static Allocation gathered(Allocation allocation) {
        Instance instance = allocation.instance();
        if (!NumberColumn.COPY_NUMBERS.isUsedIn(instance)) {
            return allocation;
        }
        int[] wholes = new int[instance.itemCount()];
        List<String> names = new ArrayList<>();
        IntArrayList copies = new IntArrayList();
        for (int item = 0; item < wholes.length; item++) {
            if (isFirst(instance, item)) {
                names.add(instance.itemName(item));
                copies.add(0);
            }
            wholes[item] = names.size() - 1;
            copies.set(wholes[item], copies.getInt(wholes[item]) + instance.copies(item));
        }
        InstanceBuilder builder = Instance.builder()
                .items(names)
                .leftovers(instance.leftovers())
                .allChores(instance.allChores())
                .unranked(instance.unranked())
                .scale(instance.scale());
        instance.unrankedGrade().ifPresent(builder::unrankedGrade);
        IntStream.range(0, names.size()).forEach(item -> builder.copies(names.get(item), copies.getInt(item)));
        Function<int[], List<String>> firsts = items -> Arrays.stream(items)
                .filter(item -> isFirst(instance, item))
                .mapToObj(instance::itemName)
                .toList();
        int[][] bundles = new int[instance.agentCount()][];
        for (int agent = 0; agent < bundles.length; agent++) {
            String name = instance.agentName(agent);
            Ranking listed = instance.listedRanking(agent);
            List<List<String>> tiers = IntStream.range(0, listed.tierCount())
                    .mapToObj(listed::tier)
                    .map(firsts)
                    .toList();
            List<String> grades = instance.listedGrades(agent);
            builder.agent(name, tiers)
                    .grades(
                            name,
                            IntStream.range(0, grades.size())
                                    .filter(tier -> !tiers.get(tier).isEmpty())
                                    .mapToObj(grades::get)
                                    .toList())
                    .forbidden(name, firsts.apply(instance.forbidden(agent)))
                    .chores(name, firsts.apply(instance.chores(agent)))
                    .maxItems(name, instance.maxItems(agent));
            bundles[agent] = Arrays.stream(allocation.bundle(agent))
                    .map(item -> wholes[item])
                    .toArray();
        }
        return Allocation.of(builder.build(), bundles);
    }

    /** Returns the name by which people know an item. */
    public static String nameOf(Instance instance, int item) {
        return instance.itemName(first(instance, item));
    }

    /** Returns the same for all allocations that differ only in who has which of an item's copies. */
    public static List<IntList> upToCopies(Allocation allocation) {
        return IntStream.range(0, allocation.instance().agentCount())
                .mapToObj(agent -> IntList.of(Arrays.stream(allocation.bundle(agent))
                        .map(item -> first(allocation.instance(), item))
                        .toArray()))
                .toList();
    }

    /** Gives each mention of an item's name a copy that nobody has. Mentions beyond the copies stay, for the check to find. */
    public static Allocation spread(Allocation allocation) {
        Instance instance = allocation.instance();
        if (!NumberColumn.COPY_NUMBERS.isUsedIn(instance)) {
            return allocation;
        }
        int[][] bundles = IntStream.range(0, instance.agentCount())
                .mapToObj(allocation::bundle)
                .toArray(int[][]::new);
        BitSet taken = new BitSet();
        Arrays.stream(bundles)
                .flatMapToInt(Arrays::stream)
                .filter(item -> !isFirst(instance, item))
                .forEach(taken::set);
        for (int[] bundle : bundles) {
            for (int at = 0; at < bundle.length; at++) {
                int item = bundle[at];
                int free = taken.nextClearBit(item);
                if (isFirst(instance, item)
                        && free < instance.itemCount()
                        && instance.amount(NumberColumn.COPY_NUMBERS, free) == free - item + 1) {
                    bundle[at] = free;
                    taken.set(free);
                }
            }
        }
        return Allocation.of(instance, bundles);
    }

    private static boolean isFirst(Instance instance, int item) {
        return first(instance, item) == item;
    }

    private static int first(Instance instance, int item) {
        return Math.max(0, item + 1 - instance.amount(NumberColumn.COPY_NUMBERS, item));
    }
}
