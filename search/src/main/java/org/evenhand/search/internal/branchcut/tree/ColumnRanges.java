package org.evenhand.search.internal.branchcut.tree;

/** Bounds that are proved for each column of some solutions. */
public final class ColumnRanges {
    final int[] lower;
    final int[] upper;

    ColumnRanges(ColumnDomains domains) {
        lower = domains.rootLower.clone();
        upper = domains.rootUpper.clone();
    }

    public boolean isPositive(int column) {
        return lower[column] > 0;
    }

    public int countOpen() {
        int count = 0;
        for (int column = 0; column < lower.length; column++) {
            count += isOpen(column) ? 1 : 0;
        }
        return count;
    }

    public boolean isOpen(int column) {
        return lower[column] < upper[column];
    }
}
