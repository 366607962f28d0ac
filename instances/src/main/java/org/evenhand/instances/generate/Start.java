package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * Kinds of allocation to verify or repair, for any instance. None gives an agent a forbidden item or two copies of one;
 * the other rules may be broken.
 */
public enum Start {
    /** Each copy goes to a random agent. */
    SCRAMBLED,
    /** Each item goes to the agents that rank it highest, with ties settled at random. */
    GREEDY,
    /** {@link #ROUND_ROBIN}, and then a tenth of the copies, rounded up, each move to another agent at random. */
    DRIFTED,
    /** Agents pick in turn, in a random order. It is fair where there are no rules. */
    ROUND_ROBIN;

    /** Returns the allocation of this kind for an instance and a seed. */
    public Allocation allocation(Instance instance, long seed) {
        // Drifting shares its dice with round robin, so that one seed gives the allocation before and after.
        Dice dice = Dice.of(seed, instance.agentCount(), instance.itemCount(), "start");
        return switch (this) {
            case SCRAMBLED -> byItem(instance, dice, false);
            case GREEDY -> byItem(instance, dice, true);
            case DRIFTED -> drift(Allocation.of(instance, Picking.bundles(instance, dice)), dice);
            case ROUND_ROBIN -> Allocation.of(instance, Picking.bundles(instance, dice));
        };
    }

    private static Allocation byItem(Instance instance, Dice dice, boolean keenestFirst) {
        IntArrayList[] holders = new IntArrayList[instance.itemCount()];
        for (int k = 0; k < holders.length; k++) {
            int item = k;
            Comparator<Integer> keenest = Comparator.comparingInt(agent -> instance.rank(agent, item));
            var takers = Arrays.stream(dice.permutation(instance.agentCount()))
                    .filter(agent -> !instance.isForbidden(agent, item))
                    .boxed();
            holders[item] = new IntArrayList((keenestFirst ? takers.sorted(keenest) : takers)
                    .limit(instance.copies(item))
                    .toList());
        }
        return fromHolders(instance, holders);
    }

    private static Allocation drift(Allocation picked, Dice dice) {
        Instance instance = picked.instance();
        IntArrayList[] holders = holders(picked);
        int copiesLeft = picked.handedOut();
        int movesLeft = (copiesLeft + 9) / 10;
        for (int k = 0; k < holders.length; k++) {
            int item = k;
            for (int copy = 0; copy < holders[item].size(); copy++) {
                // Selection sampling: every set of copies of the wanted size is equally likely.
                if (dice.below(copiesLeft--) < movesLeft) {
                    movesLeft--;
                    int taker = Arrays.stream(dice.permutation(instance.agentCount()))
                            .filter(agent -> !picked.holds(agent, item) && !holders[item].contains(agent))
                            .filter(agent -> !instance.isForbidden(agent, item))
                            .findFirst()
                            .orElse(holders[item].getInt(copy));
                    holders[item].set(copy, taker);
                }
            }
        }
        return fromHolders(instance, holders);
    }

    /** Returns each item's holders. */
    static IntArrayList[] holders(Allocation allocation) {
        IntArrayList[] holders = emptyLists(allocation.instance().itemCount());
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                holders[item].add(agent);
            }
        }
        return holders;
    }

    private static Allocation fromHolders(Instance instance, IntArrayList[] holders) {
        IntArrayList[] bundles = emptyLists(instance.agentCount());
        for (int item = 0; item < holders.length; item++) {
            for (int agent : holders[item].toIntArray()) {
                bundles[agent].add(item);
            }
        }
        return Allocation.of(
                instance, Arrays.stream(bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }

    private static IntArrayList[] emptyLists(int count) {
        IntArrayList[] lists = new IntArrayList[count];
        Arrays.setAll(lists, k -> new IntArrayList());
        return lists;
    }
}
