package org.evenhand.search.internal.exact;

import org.evenhand.search.internal.pruning.Deductions;
import org.evenhand.search.internal.pruning.Filter;
import org.evenhand.search.internal.pruning.Worklist;
import org.evenhand.verifier.PartialAllocation;

/** Keeps each agent's groups within their bounds, and the rest of its bundle within what the size then leaves. */
final class QuotaFilter implements Filter {
    private final Groups[] groups;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final Worklist changed;

    // For each agent and group, the held and the open items of which it is the smallest group.
    private final int[][] held;
    private final int[][] open;

    QuotaFilter(Groups[] groups, Deductions deductions) {
        this.groups = groups;
        this.deductions = deductions;
        view = deductions.view();
        changed = new Worklist(groups.length);
        held = new int[groups.length][];
        open = new int[groups.length][];
        for (int agent = 0; agent < groups.length; agent++) {
            held[agent] = new int[groups[agent].whole() + 1];
            open[agent] = new int[groups[agent].whole() + 1];
            for (int group : groups[agent].groupOf) {
                open[agent][group]++;
            }
        }
    }

    @Override
    public void decided(int agent, int item, boolean isHeld) {
        int group = groups[agent].groupOf[item];
        open[agent][group]--;
        held[agent][group] += isHeld ? 1 : 0;
        changed.add(agent);
    }

    @Override
    public void undone(int agent, int item, boolean isHeld) {
        int group = groups[agent].groupOf[item];
        open[agent][group]++;
        held[agent][group] -= isHeld ? 1 : 0;
    }

    @Override
    public boolean hasWork() {
        return !changed.isEmpty();
    }

    @Override
    public boolean step() {
        int agent = changed.take();
        Groups own = groups[agent];
        int whole = own.whole();
        int before = view.decisions();
        deductions.spend(10 + 6L * whole);
        // Any conclusion makes the counts stale, and also brings the agent back here.
        for (int group = 0, heldIn = 0, openIn = 0; group < whole && view.decisions() == before; group++) {
            boolean innermost = own.first[group] == group;
            heldIn = held[agent][group] + (innermost ? 0 : heldIn);
            openIn = open[agent][group] + (innermost ? 0 : openIn);
            int heldOut = view.size(agent) - heldIn;
            int openOut = view.openItems(agent) - openIn;
            if (!bound(agent, group, true, true, own.max[group] - heldIn, openIn)
                    || !bound(agent, group, true, false, heldIn + openIn - own.min[group], openIn)
                    || !bound(agent, group, false, true, own.max[whole] - own.min[group] - heldOut, openOut)
                    || !bound(
                            agent, group, false, false, heldOut + openOut + own.max[group] - own.min[whole], openOut)) {
                return false;
            }
        }
        return true;
    }

    /** Applies one bound: inside a group or outside it, {@code slack} more items may be decided as {@code isHeld}. */
    private boolean bound(int agent, int group, boolean inside, boolean isHeld, int slack, int openCount) {
        if (slack > 0 || (slack == 0 && openCount == 0)) {
            return true;
        }
        Groups own = groups[agent];
        if (deductions.begin()) {
            for (int item = 0; item < own.groupOf.length; item++) {
                if (own.contains(group, item) == inside) {
                    deductions.premise(agent, item, isHeld);
                }
            }
        }
        if (slack < 0) {
            return false;
        }
        deductions.spend(4L * view.openItems(agent));
        for (int item = view.nextOpen(agent, 0); item >= 0; item = view.nextOpen(agent, item + 1)) {
            if (own.contains(group, item) == inside) {
                deductions.conclude(agent, item, !isHeld);
            }
        }
        return true;
    }
}
