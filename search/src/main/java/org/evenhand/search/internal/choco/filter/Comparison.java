package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.internal.Envy;

/**
 * One agent's goods, or its chores, against everyone else's. In each set one of a pair is ahead (the other agent for
 * goods, the agent itself for chores), and what that one holds must stay within an allowance of what the one behind can
 * still reach: its held and open items of the set, but no more than fit in its bundle. Subclasses find the sets where
 * that is tight; the conclusions and their premises are the same for both.
 */
abstract class Comparison {
    final Deductions deductions;
    final PartialAllocation view;
    final Instance instance;
    final Envy envy;
    final int[] maxSize;
    final int maxEnvy;

    /** The agents of the last scan with envy that is already certain. */
    final IntArrayList envied = new IntArrayList();

    /** For each other agent, the envy that is already certain, and the set that shows it. */
    final int[] certain;

    private final int[] certainIn;
    private final NestedSets[] setsByAgent;
    private final EnvyPairs pairs;
    private final IntArrayList targets = new IntArrayList();

    /** The agent whose envy is being scanned. */
    int agent;

    Comparison(Deductions deductions, NestedSets[] setsByAgent, int maxEnvy, int[] maxSize, EnvyPairs pairs) {
        this.deductions = deductions;
        this.view = deductions.view();
        this.instance = view.instance();
        this.envy = new Envy(instance.agentCount(), instance::weight, instance::maxItems);
        this.setsByAgent = setsByAgent;
        this.maxEnvy = maxEnvy;
        this.maxSize = maxSize;
        this.pairs = pairs;
        certain = new int[maxSize.length];
        certainIn = new int[maxSize.length];
    }

    abstract int ahead(int other);

    abstract int behind(int other);

    /** Turns to an agent, of whose envy nothing is known yet. */
    final void turnTo(int agent) {
        this.agent = agent;
        while (!envied.isEmpty()) {
            certain[envied.popInt()] = 0;
        }
    }

    final NestedSets sets() {
        return setsByAgent[agent];
    }

    final boolean bounds(int other) {
        return other != agent && pairs.contains(agent, other);
    }

    /** Returns the most that can be reached in a set, of which {@code held} are held and {@code open} open. */
    final int reach(int holder, int held, int open) {
        return held + Math.min(open, Math.max(0, maxSize[holder] - view.size(holder)));
    }

    final void noteExcess(int other, int excess, int set) {
        if (excess > certain[other]) {
            if (certain[other] == 0) {
                envied.add(other);
            }
            certain[other] = excess;
            certainIn[other] = set;
        }
    }

    /** Explains that the certain envy of another agent, for goods and chores together, is too large. */
    final boolean fail(int other, Comparison opposite) {
        if (deductions.begin()) {
            explainCertain(other);
            opposite.explainCertain(other);
        }
        return false;
    }

    /** The one ahead is at its limit in a set, so takes no more of it. */
    final void stopAhead(int other, int set, Comparison opposite) {
        if (collectInside(ahead(other), set)) {
            if (begin(other, set, opposite)) {
                explainReach(behind(other), set);
            }
            conclude(ahead(other), false);
        }
    }

    /** The one behind needs all that is open to it in a set. */
    final void takeAll(int other, int set, Comparison opposite) {
        if (collectInside(behind(other), set)) {
            if (begin(other, set, opposite)) {
                explainInside(behind(other), set, false);
            }
            conclude(behind(other), true);
        }
    }

    /** The one behind needs all the room in its bundle for a set. */
    final void saveRoom(int other, int set, Comparison opposite) {
        if (collect(behind(other), set, false)) {
            if (begin(other, set, opposite)) {
                explainOutside(behind(other), set);
            }
            conclude(behind(other), false);
        }
    }

    private boolean collectInside(int holder, int set) {
        if (view.openItems(holder) < set) {
            return collect(holder, set, true);
        }
        targets.clear();
        deductions.spend(Rates.STEP * set);
        int[] order = sets().order;
        for (int at = 0; at < set; at++) {
            if (view.isOpen(holder, order[at])) {
                targets.add(order[at]);
            }
        }
        return !targets.isEmpty();
    }

    private boolean collect(int holder, int set, boolean inside) {
        targets.clear();
        if (view.openItems(holder) == 0) {
            return false;
        }
        deductions.spend(Rates.UPDATE + Rates.LOOK_UP * view.openItems(holder));
        int[] place = sets().place;
        for (int item = view.nextOpen(holder, 0); item >= 0; item = view.nextOpen(holder, item + 1)) {
            if ((place[item] < set) == inside) {
                targets.add(item);
            }
        }
        return !targets.isEmpty();
    }

    private void conclude(int holder, boolean held) {
        for (int at = 0; at < targets.size(); at++) {
            deductions.conclude(holder, targets.getInt(at), held);
        }
    }

    private boolean begin(int other, int set, Comparison opposite) {
        if (!deductions.begin()) {
            return false;
        }
        explainInside(ahead(other), set, true);
        opposite.explainCertain(other);
        return true;
    }

    private void explainCertain(int other) {
        if (certain[other] > 0) {
            explainInside(ahead(other), certainIn[other], true);
            explainReach(behind(other), certainIn[other]);
        }
    }

    private void explainReach(int holder, int set) {
        int open = 0;
        for (int at = 0; at < set; at++) {
            open += view.isOpen(holder, sets().order[at]) ? 1 : 0;
        }
        if (open < maxSize[holder] - view.size(holder)) {
            explainInside(holder, set, false);
        } else {
            explainOutside(holder, set);
        }
    }

    private void explainInside(int holder, int set, boolean held) {
        for (int at = 0; at < set; at++) {
            deductions.premise(holder, sets().order[at], held);
        }
    }

    private void explainOutside(int holder, int set) {
        int[] place = sets().place;
        for (int item = 0; item < place.length; item++) {
            if (place[item] >= set) {
                deductions.premise(holder, item, true);
            }
        }
    }
}
