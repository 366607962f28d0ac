package org.evenhand.search.internal.choco.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.PartialAllocation;

/** The filters for some requirements, run to a common fixpoint over one partial allocation, the cheapest first. */
public final class Filters {
    public final PartialAllocation view;
    public final RowStates openings;
    public final Deductions deductions;
    private final Filter[] filters;

    // How many of the decided pairs and of the settled rows the filters have heard of.
    private int pairsTold;
    private int rowsTold;

    public Filters(Requirements requirements, boolean explaining, BooleanSupplier giveUp) {
        Problem problem = requirements.problem;
        view = new PartialAllocation(requirements.instance);
        openings = new RowStates(problem.rows().count());
        deductions = new Deductions(view, openings, explaining);
        List<Filter> all = new ArrayList<>();
        all.add(new BoundsFilter(requirements, deductions));
        if (problem.rows().count() > 0) {
            all.add(new RowFilter(problem.rows(), deductions));
        }
        // An agent's quotas and its rows cross each other, so each get a flow of their own.
        NestedRows nested = requirements.nestedRows;
        QuotaSets[] quotas = requirements.quotaSets;
        if (quotas != null) {
            all.add(new QuotaFilter(quotas, deductions));
            NestedBounds[] trees = Stream.of(quotas).map(sets -> sets.tree).toArray(NestedBounds[]::new);
            all.add(new FlowFilter(nested, trees, deductions, giveUp));
        }
        if (quotas == null || nested.hasRowsWithinBundles()) {
            all.add(new FlowFilter(nested, nested.withinBundle, deductions, giveUp));
        }
        if (problem.claimsMatter()) {
            all.add(new ClaimFilter(problem, deductions));
        }
        EnvyPairs pairs = requirements.envyPairs;
        if (pairs != null) {
            EnvyFilter.choresAsGoods(deductions, problem.maxEnvy(), requirements.minSize, requirements.maxSize, pairs)
                    .ifPresent(all::add);
            all.add(new EnvyFilter(deductions, problem.maxEnvy(), requirements.maxSize, pairs));
        }
        filters = all.toArray(new Filter[0]);
        deductions.spend(Rates.SORTED * problem.agents() * problem.items());
    }

    /** Draws every conclusion. Returns false if there is no solution. */
    public boolean propagate() {
        deductions.clear();
        for (int next = 0; next < filters.length; ) {
            if (pairsTold < view.decisions() || rowsTold < openings.settled()) {
                tell();
                next = 0;
            }
            if (!filters[next].hasWork()) {
                next++;
            } else if (!filters[next].step()) {
                return false;
            }
        }
        return true;
    }

    private void tell() {
        deductions.spend(Rates.BUILT * (view.decisions() - pairsTold));
        for (; pairsTold < view.decisions(); pairsTold++) {
            int agent = view.decidedAgent(pairsTold);
            int item = view.decidedItem(pairsTold);
            boolean held = view.holds(agent, item);
            for (Filter filter : filters) {
                filter.decided(agent, item, held);
            }
        }
        for (; rowsTold < openings.settled(); rowsTold++) {
            int row = openings.settledRow(rowsTold);
            for (Filter filter : filters) {
                filter.settled(row, openings.isOpen(row));
            }
        }
    }

    /** Goes back to an earlier fixpoint, at which so many pairs were decided and so many rows settled. */
    public void undoTo(int pairs, int rows) {
        for (int last = view.decisions() - 1; last >= pairs; last--) {
            int agent = view.decidedAgent(last);
            int item = view.decidedItem(last);
            boolean held = view.holds(agent, item);
            view.undo();
            if (last < pairsTold) {
                pairsTold = last;
                for (Filter filter : filters) {
                    filter.undone(agent, item, held);
                }
            }
        }
        for (int last = openings.settled() - 1; last >= rows; last--) {
            int row = openings.settledRow(last);
            boolean open = openings.isOpen(row);
            openings.undo();
            if (last < rowsTold) {
                rowsTold = last;
                for (Filter filter : filters) {
                    filter.unsettled(row, open);
                }
            }
        }
    }
}
