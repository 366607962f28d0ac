package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which exchanges of an agent keep the limits, whatever the others in a trade do.
 *
 * <p>An item changes hands once in a trade, so under a limit per item it is enough that giving it and taking it would
 * each keep the limit alone. Under the other limits an exchange is safe if it is <em>free</em>, in that its giving and
 * its taking would each keep them alone, or <em>harmless</em>, in that it moves no count towards a bound. An agent may
 * make one free exchange and any number of harmless ones. A total that several agents share has no room to be free in.
 * Limits per item or in total that count all agents alike feel only the leftovers: see {@link LeftoverArcs}.
 */
final class TradeLimits {
    /** The classes of items that no agent's counts tell apart. */
    final ItemClasses classes;

    private final Allocation allocation;
    private final List<Limit> onBundles = new ArrayList<>();
    private final List<ItemRoom> onItemsForAll = new ArrayList<>();
    private final int[][] byItem;
    private final Int2ObjectOpenHashMap<List<ItemRoom>> onItemsByAgent = new Int2ObjectOpenHashMap<>();

    TradeLimits(Allocation allocation, LimitCounter counter) {
        this.allocation = allocation;
        Instance instance = allocation.instance();
        for (Limit limit : instance.limits()) {
            if (limit.per() == Limit.Per.ITEM && limit.tellsHoldersApart()) {
                onItemsForAll.add(new ItemRoom(limit, counter));
            } else if (limit.per() == Limit.Per.ITEM && limit.agents().isPresent()) {
                ItemRoom room = new ItemRoom(limit, counter);
                for (int agent : limit.agents().get()) {
                    onItemsByAgent
                            .computeIfAbsent(agent, unused -> new ArrayList<>())
                            .add(room);
                }
            } else if (limit.per() == Limit.Per.AGENT || limit.agents().isPresent() || limit.tellsHoldersApart()) {
                onBundles.add(limit);
            }
        }
        byItem = LimitIndex.byItem(onBundles, instance.itemCount());
        classes = new ItemClasses(onBundles, instance.itemCount());
    }

    /** Returns whether some bundle's counts depend on the item. */
    boolean counts(int item) {
        return byItem[item].length > 0;
    }

    AgentRoom of(int agent) {
        return new AgentRoom(agent);
    }

    private static boolean harmless(Limit limit, long change) {
        return change == 0 || (change < 0 ? limit.min() == 0 : limit.max() == Limit.NO_MAX && !limit.orNone());
    }

    /** The limits as one agent meets them. */
    final class AgentRoom {
        private final int agent;
        private final List<ItemRoom> onItems;
        private final Int2LongOpenHashMap held = new Int2LongOpenHashMap(0);

        private AgentRoom(int agent) {
            this.agent = agent;
            onItems = new ArrayList<>(onItemsForAll);
            onItems.addAll(onItemsByAgent.getOrDefault(agent, List.of()));
            for (int item : allocation.distinctItems(agent)) {
                for (int number : byItem[item]) {
                    held.addTo(number, size(number, item));
                }
            }
        }

        /** Returns whether the limits per item let the agent give this one up. */
        boolean mayGive(int item) {
            return onItems.isEmpty() || onItems.stream().allMatch(room -> room.mayLose(agent, item));
        }

        /** Returns whether the limits per item let the agent take this one. */
        boolean mayTake(int item) {
            return onItems.isEmpty() || onItems.stream().allMatch(room -> room.mayGain(item));
        }

        /** Adds the items for which {@link #mayTake} fails. */
        void addUntakeable(ItemSet items) {
            onItems.forEach(room -> items.add(room.full()));
        }

        boolean givesFreely(int item) {
            for (int number : byItem[item]) {
                Limit limit = onBundles.get(number);
                long size = size(number, item);
                if (!harmless(limit, -size)
                        && !(limit.per() == Limit.Per.AGENT && held.get(number) - size >= limit.min())) {
                    return false;
                }
            }
            return true;
        }

        boolean takesFreely(int item) {
            for (int number : byItem[item]) {
                Limit limit = onBundles.get(number);
                long size = size(number, item);
                if (!harmless(limit, size)
                        && !(limit.per() == Limit.Per.AGENT && limit.allows(held.get(number) + size))) {
                    return false;
                }
            }
            return true;
        }

        boolean isHarmless(int given, int taken) {
            return isHarmless(byItem[taken], given, taken) && isHarmless(byItem[given], given, taken);
        }

        private boolean isHarmless(int[] numbers, int given, int taken) {
            for (int number : numbers) {
                if (!harmless(onBundles.get(number), size(number, taken) - size(number, given))) {
                    return false;
                }
            }
            return true;
        }

        /** Returns what this agent's copy of an item adds to a limit's count. */
        private long size(int number, int item) {
            return Arrays.binarySearch(byItem[item], number) >= 0
                    ? onBundles.get(number).size(agent, item)
                    : 0;
        }
    }
}
