package org.evenhand.search.internal.branchcut.tree;

import java.util.Arrays;

/** An optimum of the relaxation, as a guide for heuristics. Immutable. */
public final class RelaxedPoint {
    private final float[] values;
    private final float[] reducedCosts;

    private RelaxedPoint(int columns) {
        values = new float[columns];
        reducedCosts = new float[columns];
        Arrays.fill(reducedCosts, Float.POSITIVE_INFINITY);
    }

    static RelaxedPoint of(NodeRelaxation relaxation) {
        RelaxedPoint point = new RelaxedPoint(relaxation.program.columnCount());
        relaxation.domains.live.forEach((int column) -> {
            point.values[column] = (float) relaxation.point()[column];
            if (relaxation.domains.rootUpper[column] > 0) {
                point.reducedCosts[column] =
                        (float) (relaxation.prices.reducedCost(column) * (double) relaxation.program.unit());
            }
        });
        return point;
    }

    public double value(int column) {
        return values[column];
    }

    /** Returns about what raising a column adds to the cost; infinity if no wanted solution has it above 0. */
    public double reducedCost(int column) {
        return reducedCosts[column];
    }
}
