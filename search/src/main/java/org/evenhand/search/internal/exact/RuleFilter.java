package org.evenhand.search.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.pruning.Deductions;
import org.evenhand.search.internal.pruning.Filter;
import org.evenhand.search.internal.pruning.Worklist;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.internal.LimitIndex;

/** Holds each item's holders, each bundle's size and each limit within bounds, and applies pins and conflicts. */
final class RuleFilter implements Filter {
    private final Demands demands;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final int[] allItems;
    private final int[][] limitItems;
    private final int[][] limitsByItem;
    private final Worklist agents;
    private final Worklist items;

    /** Pairs of an agent and a limit of which it has gained an item. */
    private final IntArrayList gains = new IntArrayList();

    private boolean fixedApplied;

    RuleFilter(Demands demands, Deductions deductions) {
        this.demands = demands;
        this.deductions = deductions;
        view = deductions.view();
        int itemCount = demands.instance.itemCount();
        allItems = new int[itemCount];
        Arrays.setAll(allItems, item -> item);
        limitItems = new int[demands.limits.size()][];
        Arrays.setAll(
                limitItems, limit -> new IntArrayList(demands.limits.get(limit).items()).toIntArray());
        limitsByItem = LimitIndex.byItem(demands.limits, itemCount);
        agents = new Worklist(demands.instance.agentCount());
        items = new Worklist(itemCount);
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        agents.add(agent);
        items.add(item);
        if (held) {
            for (int limit : limitsByItem[item]) {
                gains.add(limit);
                gains.add(agent);
            }
        }
    }

    @Override
    public boolean hasWork() {
        return !fixedApplied || !items.isEmpty() || !agents.isEmpty() || !gains.isEmpty();
    }

    @Override
    public boolean step() {
        if (!fixedApplied) {
            fixedApplied = true;
            return applyFixed();
        }
        if (!items.isEmpty()) {
            return holders(items.take());
        }
        if (!agents.isEmpty()) {
            int agent = agents.take();
            int min = demands.minSize[agent];
            return bundle(agent, allItems, view.size(agent), view.openItems(agent), min, demands.maxSize[agent]);
        }
        int agent = gains.popInt();
        int limit = gains.popInt();
        int held = 0;
        int open = 0;
        for (int item : limitItems[limit]) {
            held += view.holds(agent, item) ? 1 : 0;
            open += view.isOpen(agent, item) ? 1 : 0;
        }
        deductions.spend(2L * limitItems[limit].length);
        return bundle(
                agent,
                limitItems[limit],
                held,
                open,
                0,
                demands.limits.get(limit).max());
    }

    private boolean applyFixed() {
        for (int agent = 0; agent < demands.fixed.length; agent++) {
            for (int item : allItems) {
                byte fixed = demands.fixed[agent][item];
                if (fixed != 0 && !force(agent, item, fixed == Demands.PINNED)) {
                    return false;
                }
            }
            for (int limit = 0; limit < limitItems.length; limit++) {
                if (demands.limits.get(limit).max() == 0) {
                    gains.add(limit);
                    gains.add(agent);
                }
            }
        }
        return true;
    }

    private boolean force(int agent, int item, boolean held) {
        if (deductions.begin()) {
            deductions.premise(agent, item, !held);
        }
        deductions.conclude(agent, item, held);
        return view.holds(agent, item) == held;
    }

    private boolean holders(int item) {
        int open = view.openAgents(item);
        int room = demands.maxHolders[item] - view.holderCount(item);
        int spare = view.holderCount(item) + open - demands.minHolders[item];
        if (isSlack(open, room, spare)) {
            return true;
        }
        boolean full = isFull(room, spare);
        int agentCount = demands.minSize.length;
        deductions.spend(2L * agentCount);
        if (deductions.begin()) {
            for (int agent = 0; agent < agentCount; agent++) {
                deductions.premise(agent, item, full);
            }
        }
        if (room < 0 || spare < 0) {
            return false;
        }
        for (int agent = 0; agent < agentCount; agent++) {
            deductions.conclude(agent, item, !full);
        }
        return true;
    }

    private boolean bundle(int agent, int[] group, int held, int open, int min, int max) {
        if (min > max) {
            deductions.begin();
            return false;
        }
        int room = max - held;
        int spare = held + open - min;
        if (isSlack(open, room, spare)) {
            return true;
        }
        boolean full = isFull(room, spare);
        deductions.spend(2L * group.length);
        if (deductions.begin()) {
            for (int item : group) {
                deductions.premise(agent, item, full);
            }
        }
        if (room < 0 || spare < 0) {
            return false;
        }
        for (int item : group) {
            deductions.conclude(agent, item, !full);
        }
        return true;
    }

    /** Returns whether nothing follows, when {@code room} more may be held and {@code spare} more ruled out. */
    private static boolean isSlack(int open, int room, int spare) {
        return Math.min(room, spare) >= (open == 0 ? 0 : 1);
    }

    /** Returns whether it is the upper bound that binds. */
    private static boolean isFull(int room, int spare) {
        return room <= spare;
    }
}
