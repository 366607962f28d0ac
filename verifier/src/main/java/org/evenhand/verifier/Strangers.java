package org.evenhand.verifier;

import org.evenhand.verifier.internal.Envy;

/**
 * An observer's envy of the agents that a {@link GeneralScan} did not meet. Such an agent holds all its bundle or none of
 * it in each set that the scan judged, so only the bundle's size and the agent's weight matter. Among bundles of one
 * size, the lightest agent is envied most for goods and the heaviest for chores. Finding the most envied thus costs the
 * agents met plus, where weights differ, the number of different sizes.
 */
final class Strangers {
    private static final int NOT_REACHED = -1;

    private final Envy envy;
    private final boolean equalWeights;
    private final Holders holders;
    private final boolean[] isMet;
    private int observer;
    private int ownChores;

    /** The observer's share of the first top set with the implicit items in it. */
    private int ownInTopSet;

    /** The observer's share of the last bottom set without them. */
    private int ownBelowImplicit;

    Strangers(Instance instance, Holders holders, boolean[] isMet) {
        this.envy = instance.envy();
        this.equalWeights = instance.hasEqualWeights();
        this.holders = holders;
        this.isMet = isMet;
    }

    void begin(int agent) {
        observer = agent;
        ownChores = 0;
        ownInTopSet = NOT_REACHED;
        ownBelowImplicit = NOT_REACHED;
    }

    /** Notes how many chores the observer holds. */
    void bearing(int chores) {
        ownChores = chores;
    }

    /** Notes that the strangers' bundles enter a top set of which the observer holds this many. */
    void inTopSet(int own) {
        ownInTopSet = own;
    }

    /** Notes that the strangers' bundles enter a bottom set, below which the observer holds this many. */
    void inBottomSet(int ownBefore) {
        ownBelowImplicit = ownBefore;
    }

    int envyOf(int stranger) {
        int size = holders.sizes[stranger];
        int goods =
                ownInTopSet == NOT_REACHED ? 0 : Math.max(0, size - envy.goodsAllowed(observer, stranger, ownInTopSet));
        int chores = ownBelowImplicit == NOT_REACHED
                ? ownChores
                : Math.max(ownBelowImplicit, ownChores - envy.choresAllowed(observer, stranger, size));
        return goods + chores;
    }

    /** Returns the stranger that is envied most, if that envy is above {@code floor}, or else -1. */
    int mostEnvied(int floor) {
        if (ownInTopSet == NOT_REACHED && ownChores <= floor) {
            return -1;
        }
        // The observer is met, so an empty bundle is a stranger's unless it is the observer's, who then has no chores.
        int best = holders.emptyHanded >= 0 && ownChores > floor ? holders.emptyHanded : -1;
        int most = Math.max(floor, best < 0 ? 0 : ownChores);
        boolean smallestFirst = ownBelowImplicit != NOT_REACHED;
        int sizeCount = holders.sizeStarts.length - 1;
        for (int k = 0; k < sizeCount; k++) {
            int stranger = smallestFirst ? heaviestStranger(sizeCount - 1 - k) : lightestStranger(k);
            if (stranger >= 0) {
                if (envyOf(stranger) > most) {
                    most = envyOf(stranger);
                    best = stranger;
                }
                if (equalWeights) {
                    break;
                }
            }
        }
        return best;
    }

    private int lightestStranger(int sizeClass) {
        for (int at = holders.sizeStarts[sizeClass]; at < holders.sizeStarts[sizeClass + 1]; at++) {
            if (!isMet[holders.bySize[at]]) {
                return holders.bySize[at];
            }
        }
        return -1;
    }

    private int heaviestStranger(int sizeClass) {
        for (int at = holders.sizeStarts[sizeClass + 1] - 1; at >= holders.sizeStarts[sizeClass]; at--) {
            if (!isMet[holders.bySize[at]]) {
                return holders.bySize[at];
            }
        }
        return -1;
    }
}
