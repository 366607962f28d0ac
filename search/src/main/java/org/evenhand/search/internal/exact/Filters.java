package org.evenhand.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.evenhand.search.internal.pruning.Deductions;
import org.evenhand.search.internal.pruning.EnvyFilter;
import org.evenhand.search.internal.pruning.Filter;
import org.evenhand.verifier.PartialAllocation;

/** The filters for some demands, run to a common fixpoint over one partial allocation, the cheapest first. */
final class Filters {
    final PartialAllocation view;
    final Deductions deductions;
    private final Filter[] filters;

    /** How many of the view's decisions the filters have heard of. */
    private int told;

    Filters(Demands demands, boolean explaining, BooleanSupplier giveUp) {
        view = new PartialAllocation(demands.instance);
        deductions = new Deductions(view, explaining);
        List<Filter> all = new ArrayList<>();
        all.add(new RuleFilter(demands, deductions));
        var quotas = demands.quotas;
        if (quotas != null) {
            Groups[] groups = groups(agent -> Groups.ofQuotas(demands, quotas, agent));
            all.add(new QuotaFilter(groups, deductions));
            all.add(new FlowFilter(demands, groups, deductions, giveUp));
        }
        if (quotas == null || !demands.limits.isEmpty()) {
            Groups[] groups = groups(agent -> Groups.ofLimits(demands, agent));
            all.add(new FlowFilter(demands, groups, deductions, giveUp));
        }
        if (demands.pairs != null) {
            EnvyFilter.choresAsGoods(deductions, demands.maxEnvy, demands.minSize, demands.maxSize, demands.pairs)
                    .ifPresent(all::add);
            all.add(new EnvyFilter(deductions, demands.maxEnvy, demands.maxSize, demands.pairs));
        }
        filters = all.toArray(new Filter[0]);
    }

    private Groups[] groups(IntFunction<Groups> ofAgent) {
        Groups[] groups = new Groups[view.instance().agentCount()];
        Arrays.setAll(groups, ofAgent);
        deductions.spend(15L * groups.length * view.instance().itemCount());
        return groups;
    }

    /** Draws every conclusion. Returns false if there is no solution. */
    boolean propagate() {
        deductions.clear();
        for (int next = 0; next < filters.length; ) {
            if (told < view.decisions()) {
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
        deductions.spend(60L * (view.decisions() - told));
        for (; told < view.decisions(); told++) {
            int agent = view.decidedAgent(told);
            int item = view.decidedItem(told);
            boolean held = view.holds(agent, item);
            for (Filter filter : filters) {
                filter.decided(agent, item, held);
            }
        }
    }

    /** Goes back to an earlier fixpoint, at which this many decisions stood. */
    void undoTo(int decisions) {
        for (int last = view.decisions() - 1; last >= decisions; last--) {
            int agent = view.decidedAgent(last);
            int item = view.decidedItem(last);
            boolean held = view.holds(agent, item);
            view.undo();
            if (last < told) {
                told = last;
                for (Filter filter : filters) {
                    filter.undone(agent, item, held);
                }
            }
        }
    }
}
