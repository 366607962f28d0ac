package org.evenhand.report.facts;

import java.util.BitSet;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** Tells whether an instance gives each agent one item at most, as when students get one project each. */
public final class SingleItems {
    private SingleItems() {}

    /** Returns whether the bounds on sizes, or a limit on all items, keep every bundle to one item. */
    public static boolean only(Instance instance) {
        int n = instance.agentCount();
        BitSet capped = new BitSet(n);
        long demanded = 0;
        for (int agent = 0; agent < n; agent++) {
            capped.set(agent, instance.maxItems(agent) <= 1);
            demanded += instance.minItems(agent) == 1 ? 1 : 0;
        }
        for (Limit limit : instance.limits()) {
            if (allowsOneItem(limit, instance)) {
                limit.agents().ifPresentOrElse(agents -> agents.forEach(capped::set), () -> capped.set(0, n));
            }
        }
        return capped.cardinality() == n || (demanded == n && instance.totalCopies() == n);
    }

    /**
     * Returns whether every allocation within the rules is SD-EF1. One item can cause an envy of 1 at most; it takes the
     * other's good and one's own chore together to cause 2.
     */
    public static boolean alwaysSdEf1(Instance instance) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (isMixed(instance, agent)) {
                return false;
            }
        }
        return only(instance);
    }

    /** Returns whether an agent has both goods and chores. */
    public static boolean isMixed(Instance instance, int agent) {
        return instance.goodTiers(agent) > 0 && instance.goodTiers(agent) < instance.rankCount(agent);
    }

    private static boolean allowsOneItem(Limit limit, Instance instance) {
        return limit.per() == Limit.Per.AGENT
                && limit.max() <= 1
                && limit.items().size() == instance.itemCount()
                && !limit.sizes().containsValue(0)
                && !limit.agentSizes().containsValue(0)
                && limit.pairs().isEmpty();
    }
}
