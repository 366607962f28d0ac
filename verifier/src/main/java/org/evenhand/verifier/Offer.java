package org.evenhand.verifier;

import java.util.Comparator;

/**
 * Something that an agent could give up, and what it would accept in return. Offers are ordered from the one that it
 * values most. Giving up nothing lies between the goods and the chores: any good is a gain, and no chore will do.
 *
 * @param item the item, or the number of items for nothing
 * @param acceptsUpTo the worst rank that leaves the agent no worse off
 * @param gainsUpTo the worst rank that leaves it better off
 */
record Offer(int item, int acceptsUpTo, int gainsUpTo) {
    static final Comparator<Offer> DEAREST_FIRST =
            Comparator.comparingInt(Offer::acceptsUpTo).thenComparingInt(Offer::gainsUpTo);

    static Offer ofItem(int item, int rank) {
        return new Offer(item, rank, rank - 1);
    }

    static Offer ofNothing(Instance instance, int agent) {
        return new Offer(instance.itemCount(), instance.goodTiers(agent), instance.goodTiers(agent));
    }

    static Offer of(Instance instance, int agent, int itemOrNothing) {
        return itemOrNothing == instance.itemCount()
                ? ofNothing(instance, agent)
                : ofItem(itemOrNothing, instance.agent(agent).ranks(new int[] {itemOrNothing})[0]);
    }

    boolean isDearerThan(Offer other) {
        return DEAREST_FIRST.compare(this, other) < 0;
    }
}
