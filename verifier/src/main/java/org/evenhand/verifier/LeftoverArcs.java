package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.List;

/**
 * The leftovers' part in a {@link TradeGraph}. They give a spare copy for nothing and take a copy for nothing, where the
 * limits on all agents together have room. Where a total has none, they still exchange two items that it counts alike.
 */
final class LeftoverArcs {
    private final Instance instance;
    private final Holders holders;
    private final List<ItemRoom> onItems = new ArrayList<>();
    private final List<Limit> totals = new ArrayList<>();
    private final boolean[] totalAtMax;
    private final boolean[] totalAtMin;

    LeftoverArcs(Instance instance, Holders holders, LimitCounter counter) {
        this.instance = instance;
        this.holders = holders;
        totalAtMax = new boolean[instance.itemCount()];
        totalAtMin = new boolean[instance.itemCount()];
        for (Limit limit : instance.limits()) {
            boolean alike = limit.agents().isEmpty() && !limit.tellsHoldersApart();
            if (alike && limit.per() == Limit.Per.ITEM) {
                onItems.add(new ItemRoom(limit, counter));
            } else if (alike && limit.per() == Limit.Per.TOTAL) {
                addTotal(limit);
            }
        }
    }

    private void addTotal(Limit limit) {
        totals.add(limit);
        long total = 0;
        for (int item : limit.items()) {
            total += (long) holders.distinctCount(item) * limit.size(item);
        }
        for (int item : limit.items()) {
            totalAtMax[item] |= !limit.allows(total + limit.size(item));
            totalAtMin[item] |= total - limit.size(item) < limit.min();
        }
    }

    /** Adds the arcs, and returns whether a spare copy can be had for nothing. */
    boolean addTo(GainGraph graph) {
        int nothing = instance.itemCount();
        ItemClasses alike = new ItemClasses(totals, nothing);
        int firstHub = graph.size();
        for (int hub = 0; hub < alike.count(); hub++) {
            graph.addNode();
        }
        boolean anySpare = false;
        for (int item = 0; item < nothing; item++) {
            boolean gives = holders.count(item) < instance.copies(item);
            boolean takes = instance.leftovers();
            for (ItemRoom room : onItems) {
                gives = gives && room.mayGain(item);
                takes = takes && room.mayLose(item);
            }
            if (gives && !totalAtMax[item]) {
                graph.addArc(item, nothing, false);
                anySpare = true;
            }
            if (takes && !totalAtMin[item]) {
                graph.addArc(nothing, item, false);
            }
            if (gives && (totalAtMax[item] || totalAtMin[item])) {
                graph.addArc(item, firstHub + alike.classOf(item), false);
            }
            if (takes && (totalAtMax[item] || totalAtMin[item])) {
                graph.addArc(firstHub + alike.classOf(item), item, false);
            }
        }
        return anySpare;
    }
}
