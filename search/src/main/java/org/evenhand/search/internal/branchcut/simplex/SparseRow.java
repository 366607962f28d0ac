package org.evenhand.search.internal.branchcut.simplex;

/** The left side of a row: a sum of distinct columns with whole coefficients, none of them 0. */
public interface SparseRow {
    int[] columns();

    long[] coefficients();
}
