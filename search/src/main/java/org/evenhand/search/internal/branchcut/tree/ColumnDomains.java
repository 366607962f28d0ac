package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The bounds of the columns and rows at the present node, with a trail that leads back to the root's. */
final class ColumnDomains {
    /** A place on the trail. */
    record TrailMark(int columnChanges, int rowChanges) {}

    private record RowChange(IntegerRow row, long lower, long upper) {}

    static final TrailMark ROOT = new TrailMark(0, 0);

    final int[] lower;
    final int[] upper;
    final int[] rootLower;
    final int[] rootUpper;

    /** The columns that may be above 0 at the root, and some that no longer may. */
    final IntArrayList live = new IntArrayList();

    /** Whether some bounds have crossed. */
    boolean empty;

    /** Counts the changes, so that a caller can tell whether there were any. */
    long changes;

    /** Triples of a column and its two bounds before a change. */
    private final IntArrayList trail = new IntArrayList();

    private final List<RowChange> rowTrail = new ArrayList<>();
    private boolean emptyAtRoot;

    ColumnDomains(IntegerProgram program) {
        upper = program.upper.toIntArray();
        rootUpper = upper.clone();
        lower = new int[upper.length];
        rootLower = new int[upper.length];
        for (int column = 0; column < upper.length; column++) {
            live.add(column);
        }
        empty = program.contradictory;
        emptyAtRoot = empty;
    }

    boolean fixed(int column) {
        return lower[column] == upper[column];
    }

    void atLeast(int column, long value) {
        if (value > upper[column]) {
            empty = true;
        } else if (value > lower[column]) {
            remember(column);
            lower[column] = (int) value;
        }
    }

    void atMost(int column, long value) {
        if (value < lower[column]) {
            empty = true;
        } else if (value < upper[column]) {
            remember(column);
            upper[column] = (int) value;
        }
    }

    private void remember(int column) {
        trail.add(column);
        trail.add(lower[column]);
        trail.add(upper[column]);
        changes++;
    }

    void apply(Branch branch) {
        IntegerRow row = branch.quantity().row;
        if (row != null) {
            rowTrail.add(new RowChange(row, row.lower, row.upper));
            row.lower = branch.up() ? Math.max(row.lower, branch.value()) : row.lower;
            row.upper = branch.up() ? row.upper : Math.min(row.upper, branch.value());
            empty |= row.lower > row.upper;
            changes++;
        } else if (branch.up()) {
            atLeast(branch.quantity().column, branch.value());
        } else {
            atMost(branch.quantity().column, branch.value());
        }
    }

    /** Returns the present place on the trail, where the domains must not be empty. */
    TrailMark mark() {
        return new TrailMark(trail.size(), rowTrail.size());
    }

    void undo(TrailMark mark) {
        while (trail.size() > mark.columnChanges) {
            int before = trail.popInt();
            int column = trail.getInt(trail.size() - 2);
            upper[column] = before;
            lower[column] = trail.popInt();
            trail.popInt();
        }
        while (rowTrail.size() > mark.rowChanges) {
            RowChange change = rowTrail.remove(rowTrail.size() - 1);
            change.row.lower = change.lower;
            change.row.upper = change.upper;
        }
        empty = emptyAtRoot;
        changes++;
    }

    /** Makes the present bounds of the columns the root's. No branch may be in force. */
    void commit() {
        for (int at = 0; at < trail.size(); at += 3) {
            int column = trail.getInt(at);
            rootLower[column] = lower[column];
            rootUpper[column] = upper[column];
        }
        trail.clear();
        emptyAtRoot = empty;
    }

    /** Narrows the columns of a row to the values that the others' bounds leave them. */
    void propagate(IntegerRow row) {
        int[] columns = row.columns();
        long[] coefficients = row.coefficients();
        long least = 0;
        long most = 0;
        long widest = 0;
        for (int k = 0; k < columns.length; k++) {
            long atLower = coefficients[k] * lower[columns[k]];
            long atUpper = coefficients[k] * upper[columns[k]];
            least += Math.min(atLower, atUpper);
            most += Math.max(atLower, atUpper);
            widest = Math.max(widest, Math.abs(atUpper - atLower));
        }
        long mayRise = row.upper - least;
        long mayFall = most - row.lower;
        empty |= mayRise < 0 || mayFall < 0;
        for (int k = 0; !empty && widest > Math.min(mayRise, mayFall) && k < columns.length; k++) {
            int column = columns[k];
            int from = lower[column];
            int to = upper[column];
            if (from < to) {
                long size = Math.abs(coefficients[k]);
                atMost(column, from + (coefficients[k] > 0 ? mayRise : mayFall) / size);
                atLeast(column, to - (coefficients[k] > 0 ? mayFall : mayRise) / size);
            }
        }
    }
}
