package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Whole columns from 0 to an upper bound, rows on them, and a whole cost to minimise. The {@link VariableRole#DECISION} columns
 * are a solution; the others only help to state its rows and cost. One search uses up a program, as it keeps state in the rows.
 */
public final class IntegerProgram {
    /** What a column is for. */
    public enum VariableRole {
        DECISION,
        /** It switches many decisions, and is branched on before them. */
        SWITCH,
        /** It is branched on like a decision. */
        AUXILIARY,
        /** It follows from the decisions, and is not branched on. */
        DERIVED
    }

    final IntArrayList upper = new IntArrayList();
    final List<VariableRole> roles = new ArrayList<>();
    final DoubleArrayList tieBreaks = new DoubleArrayList();
    final List<IntegerRow> rows = new ArrayList<>();
    final List<Quantity> counts = new ArrayList<>();
    final IntArrayList promising = new IntArrayList();
    long[] costs = {};
    boolean contradictory;
    private final List<ToDoubleFunction<double[]>> meanings = new ArrayList<>();
    private long unit = 1;
    private long offset;

    /**
     * Adds a decision from 0 to an upper bound, before any other column, and returns its number.
     *
     * @param tieBreak from 0 to 1; among equally cheap points the relaxation prefers columns with less
     */
    public int addDecision(int upperBound, double tieBreak) {
        return addColumn(VariableRole.DECISION, upperBound, tieBreak);
    }

    /**
     * Adds a column that helps to state the rows or the cost, and returns its number.
     *
     * @param meaning its value at a point of whole decisions, with which a solution meets every row
     */
    public int addHelper(VariableRole role, int upperBound, ToDoubleFunction<double[]> meaning) {
        meanings.add(meaning);
        return addColumn(role, upperBound, 0);
    }

    /** Returns the point of some whole decisions. */
    double[] complete(double[] decisions) {
        double[] point = Arrays.copyOf(decisions, columnCount());
        for (int helper = 0; helper < meanings.size(); helper++) {
            point[decisions.length + helper] = meanings.get(helper).applyAsDouble(point);
        }
        return point;
    }

    private int addColumn(VariableRole role, int upperBound, double tieBreak) {
        upper.add(upperBound);
        roles.add(role);
        tieBreaks.add(tieBreak);
        return upper.size() - 1;
    }

    public int columnCount() {
        return upper.size();
    }

    /** Has the simplex start with a decision column. It prices the others in as it needs them. */
    public void startWith(int column) {
        promising.add(column);
    }

    /** Adds a row that is always in the simplex. */
    public void require(LinearSum sum, long min, long max) {
        add(sum, min, max, true);
    }

    /** Adds a row that enters the simplex only when it is violated. */
    public void requireLazily(LinearSum sum, long min, long max) {
        add(sum, min, max, false);
    }

    private void add(LinearSum sum, long min, long max, boolean resident) {
        if (min > sum.least() || max < sum.most()) {
            IntegerRow row = sum.between(min, max);
            row.resident = resident;
            contradictory |= row.min > row.max;
            rows.add(row);
        }
    }

    /** Offers a count as something to branch on at every node. */
    public void addCount(Quantity count) {
        counts.add(count);
    }

    /** Sets the cost, once all columns are there. */
    public void minimise(LinearSum cost) {
        unit = cost.divisor();
        offset = cost.constant();
        costs = new long[columnCount()];
        for (int term = 0; term < cost.size(); term++) {
            costs[cost.column(term)] = cost.coefficient(term) / unit;
        }
    }

    /** Returns the least value of the objective, which is the cost in its own units, that costs this much or more. */
    long objectiveOf(long cost) {
        return -Math.floorDiv(offset - cost, unit);
    }

    long costOf(long objective) {
        return offset + unit * objective;
    }

    /** Returns the cost of one unit of the objective. */
    long unit() {
        return unit;
    }
}
