package org.evenhand.search.internal.choco.filter;

import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.PartialAllocation;

/**
 * Keeps each agent to its quotas. With x items held inside one of its {@link QuotaSets} and y outside it:
 *
 * <pre>
 *   min(set) ≤ x ≤ max(set)
 *   minSize − max(set) ≤ y ≤ maxSize − min(set)
 * </pre>
 *
 * The second line follows from the first and the bundle's size, and is what keeps room in a bundle for its quota. Where
 * a bound is met exactly, the open items on that side are decided. A step takes time linear in one agent's sets.
 */
final class QuotaFilter implements Filter {
    private enum Part {
        INSIDE,
        OUTSIDE
    }

    private final QuotaSets[] sets;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final int itemCount;
    private final Worklist changed;

    /** For each agent and set, the held items whose smallest set it is. */
    private final int[][] held;

    /** For each agent and set, the open items whose smallest set it is. */
    private final int[][] open;

    QuotaFilter(QuotaSets[] sets, Deductions deductions) {
        this.sets = sets;
        this.deductions = deductions;
        view = deductions.view();
        itemCount = view.instance().itemCount();
        changed = new Worklist(sets.length);
        held = new int[sets.length][];
        open = new int[sets.length][];
        for (int agent = 0; agent < sets.length; agent++) {
            held[agent] = new int[sets[agent].tree.size()];
            open[agent] = new int[sets[agent].tree.size()];
            for (int item = 0; item < itemCount; item++) {
                open[agent][sets[agent].tree.setOf(item)]++;
            }
        }
    }

    @Override
    public void decided(int agent, int item, boolean isHeld) {
        int set = sets[agent].tree.setOf(item);
        open[agent][set]--;
        held[agent][set] += isHeld ? 1 : 0;
        changed.add(agent);
    }

    @Override
    public void undone(int agent, int item, boolean isHeld) {
        int set = sets[agent].tree.setOf(item);
        open[agent][set]++;
        held[agent][set] -= isHeld ? 1 : 0;
    }

    @Override
    public boolean hasWork() {
        return !changed.isEmpty();
    }

    @Override
    public boolean step() {
        int agent = changed.take();
        NestedBounds tree = sets[agent].tree;
        NestedBounds.BoundedSet bundle = tree.get(NestedBounds.WHOLE);
        int before = view.decisions();
        deductions.spend(Rates.LOOK_UP + Rates.LOOK_UP * tree.size());
        int heldIn = 0;
        int openIn = 0;
        // Any conclusion makes the counts stale, and also brings the agent back here.
        for (int set = tree.size() - 1; set > NestedBounds.WHOLE && view.decisions() == before; set--) {
            boolean innermost = sets[agent].innermostIn(set) == set;
            heldIn = held[agent][set] + (innermost ? 0 : heldIn);
            openIn = open[agent][set] + (innermost ? 0 : openIn);
            int heldOut = view.size(agent) - heldIn;
            int openOut = view.openItems(agent) - openIn;
            NestedBounds.BoundedSet quota = tree.get(set);
            boolean consistent = atMost(agent, set, Part.INSIDE, heldIn, openIn, quota.max())
                    && atLeast(agent, set, Part.INSIDE, heldIn, openIn, quota.min())
                    && atMost(agent, set, Part.OUTSIDE, heldOut, openOut, bundle.max() - quota.min())
                    && atLeast(agent, set, Part.OUTSIDE, heldOut, openOut, bundle.min() - quota.max());
            if (!consistent) {
                return false;
            }
        }
        return true;
    }

    private boolean atMost(int agent, int set, Part part, int heldCount, int openCount, long max) {
        return heldCount < max || (heldCount == max && openCount == 0) || meet(agent, set, part, true, heldCount > max);
    }

    private boolean atLeast(int agent, int set, Part part, int heldCount, int openCount, long min) {
        int reach = heldCount + openCount;
        return reach > min || (reach == min && openCount == 0) || meet(agent, set, part, false, reach < min);
    }

    /** Acts on a bound that the part's held items, or else those ruled out, have reached or have {@code passed}. */
    private boolean meet(int agent, int set, Part part, boolean byHeld, boolean passed) {
        boolean inside = part == Part.INSIDE;
        if (deductions.begin()) {
            for (int item = 0; item < itemCount; item++) {
                if (sets[agent].contains(set, item) == inside) {
                    deductions.premise(agent, item, byHeld);
                }
            }
        }
        if (passed) {
            return false;
        }
        deductions.spend(Rates.LOOK_UP * view.openItems(agent));
        for (int item = view.nextOpen(agent, 0); item >= 0; item = view.nextOpen(agent, item + 1)) {
            if (sets[agent].contains(set, item) == inside) {
                deductions.conclude(agent, item, !byHeld);
            }
        }
        return true;
    }
}
