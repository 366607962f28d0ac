package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.verifier.Limit.Per;

/**
 * Sorts rows by their shape, whatever rule they came from. Those on a whole bundle, on an item's holders or on single
 * pairs become plain bounds, which every engine keeps by construction. The others stay rows. Linear in the groups and
 * the slots that they touch.
 */
final class Presolve {
    final int[] minSize;
    final int[] maxSize;
    final int[] minHolders;
    final int[] maxHolders;
    final long maxHandedOut;
    final byte[][] states;
    final List<RowGroup> remaining = new ArrayList<>();

    /** Whether some pair must be both held and not held. */
    boolean contradictory;

    private final Pairs pairs;

    Presolve(Pairs pairs, List<RowGroup> groups) {
        this.pairs = pairs;
        int n = pairs.instance().agentCount();
        int m = pairs.instance().itemCount();
        minSize = new int[n];
        maxSize = new int[n];
        minHolders = new int[m];
        maxHolders = new int[m];
        Arrays.fill(maxSize, m);
        Arrays.fill(maxHolders, n);
        states = new byte[n][];
        for (int agent = 0; agent < n; agent++) {
            states[agent] = new byte[pairs.rest(agent) + 1];
            states[agent][pairs.rest(agent)] = pairs.restSize(agent) == 0 ? Problem.FORBIDDEN : Problem.OPEN;
        }
        for (RowGroup group : groups) {
            if (!group.asksNothing() && !absorb(group)) {
                remaining.add(group);
            }
        }
        maxHandedOut = Math.min(
                Arrays.stream(maxSize).asLongStream().sum(),
                Arrays.stream(maxHolders).asLongStream().sum());
    }

    /** Takes what it can of a group into the plain bounds, and returns whether that is all of it. */
    private boolean absorb(RowGroup group) {
        if (group.conditional() || !group.countsCopies()) {
            return false;
        }
        boolean rowHasOneAgent = group.per() == Per.AGENT || group.agents().size() == 1;
        boolean rowHasOneItem = group.per() == Per.ITEM || group.items().size() == 1;
        boolean none = group.min() == 0 && group.max() == 0;
        // A row can have several of these shapes at once, and is then recorded as each.
        boolean absorbed = false;
        if (rowHasOneAgent && group.items().isAll() && group.per() != Per.ITEM) {
            absorbed = narrow(group, group.agents(), minSize, maxSize);
        }
        if (group.agents().isAll() && (none || (rowHasOneItem && group.per() != Per.AGENT))) {
            absorbed = narrow(group, group.items(), minHolders, maxHolders);
        }
        if (none && (!absorbed || group.agents().size() == 1)) {
            absorbed |= fix(group, Problem.FORBIDDEN);
        } else if (rowHasOneAgent && rowHasOneItem && group.min() == 1 && group.max() >= 1) {
            absorbed |= fix(group, Problem.PINNED);
        }
        return absorbed;
    }

    private static boolean narrow(RowGroup group, Subset subjects, int[] min, int[] max) {
        for (int subject : subjects.members()) {
            min[subject] = Math.max(min[subject], group.min());
            max[subject] = Math.min(max[subject], group.max());
        }
        return true;
    }

    /** Fixes the group's pairs, and returns whether all could be: a part of an agent's rest cannot. */
    private boolean fix(RowGroup group, byte state) {
        boolean all = true;
        Subset items = group.items();
        for (int agent : group.agents().members()) {
            int rest = pairs.rest(agent);
            int inRest = items.size();
            if (items.size() <= rest) {
                for (int item : items.members()) {
                    int slot = pairs.slot(agent, item);
                    inRest -= slot < rest ? set(agent, slot, state) : 0;
                }
            } else {
                for (int slot = 0; slot < rest; slot++) {
                    inRest -= items.contains(pairs.items(agent)[slot]) ? set(agent, slot, state) : 0;
                }
            }
            if (inRest == pairs.restSize(agent) && state == Problem.FORBIDDEN) {
                states[agent][rest] = state;
            } else {
                all &= inRest == 0;
            }
        }
        return all;
    }

    private int set(int agent, int slot, byte state) {
        contradictory |= states[agent][slot] == -state;
        states[agent][slot] = state;
        return 1;
    }
}
