package org.evenhand.search.internal.branchcut;

import org.evenhand.search.internal.branchcut.tree.RelaxedPoint;
import org.evenhand.search.internal.scoreboard.Hints;

/** What a relaxation says of each pair, for choosing neighbourhoods. */
interface PairGuide {
    /** Returns how much of the item a fractional optimum gives to the agent. */
    double share(int agent, int item);

    /** Returns about what the pair adds to the least cost; infinity if no better allocation has it. */
    double reducedCost(int agent, int item);

    static PairGuide of(PairColumns columns, RelaxedPoint point) {
        return new PairGuide() {
            @Override
            public double share(int agent, int item) {
                int column = columns.columnOf(agent, item);
                return column < 0 ? 0 : point.value(column);
            }

            @Override
            public double reducedCost(int agent, int item) {
                int column = columns.columnOf(agent, item);
                return column < 0 ? Double.POSITIVE_INFINITY : point.reducedCost(column);
            }
        };
    }

    static PairGuide of(Hints hints) {
        return new PairGuide() {
            @Override
            public double share(int agent, int item) {
                return hints.share(agent, item);
            }

            @Override
            public double reducedCost(int agent, int item) {
                return hints.reducedCost(agent, item);
            }
        };
    }
}
