package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.simplex.DualSimplex;

/** The rows that are in the simplex, in its order. A row that has long been slack leaves, unless a branch narrows it. */
final class LoadedRows {
    /** A basis that outlives changes of the rows: its columns and as many tight rows. */
    static final class SavedBasis {
        final int[] columns;
        final IntegerRow[] tight;

        private SavedBasis(int[] columns, IntegerRow[] tight) {
            this.columns = columns;
            this.tight = tight;
        }
    }

    /**
     * The rows that come and go may have this many entries, or for a small program so many for each column, which
     * bounds memory.
     */
    private static final long MOST_ENTRIES = 2_000_000;

    private static final long ENTRIES_PER_COLUMN = 120;
    private static final long SPARE_COLUMNS = 200;
    /** A row that has been slack for this many solves is unlikely to be needed soon. */
    private static final int IDLE_SOLVES = 6;

    /** Removing rows takes new factors, so it waits until this share of them can go. */
    private static final double WORTH_REMOVING = 0.12;

    final List<IntegerRow> rows = new ArrayList<>();
    private final DualSimplex simplex;
    private final KnownSolution known;

    LoadedRows(DualSimplex simplex, KnownSolution known) {
        this.known = known;
        this.simplex = simplex;
    }

    /** Returns how many entries of rows that are not resident the simplex of a program may hold. */
    static long mostEntries(long columns) {
        return Math.min(MOST_ENTRIES, ENTRIES_PER_COLUMN * (columns + SPARE_COLUMNS));
    }

    /** Returns whether more rows fit the memory. Doing without them weakens the bound, and nothing else. */
    boolean hasRoom(int columns) {
        long entries = 0;
        for (IntegerRow row : rows) {
            entries += row.resident ? 0 : row.columns().length;
        }
        return entries < mostEntries(columns);
    }

    void load(IntegerRow row) {
        row.idle = 0;
        if (row.place == IntegerRow.NOT_LOADED) {
            known.survive(row);
            row.place = rows.size();
            rows.add(row);
            simplex.addRow(row, (double) row.lower, (double) row.upper);
        }
    }

    void copyBounds() {
        for (IntegerRow row : rows) {
            simplex.setRowBounds(row.place, (double) row.lower, (double) row.upper);
        }
    }

    /** Notes which rows the last solve left slack. */
    void age() {
        for (IntegerRow row : rows) {
            row.idle = simplex.isTight(row.place) || row.resident || row.narrowed() ? 0 : row.idle + 1;
        }
    }

    /** Removes the rows that have long been slack, if there are enough of them. */
    void removeIdle() {
        boolean[] removed = new boolean[rows.size()];
        int count = 0;
        for (IntegerRow row : rows) {
            removed[row.place] = row.idle >= IDLE_SOLVES && !row.narrowed() && !simplex.isTight(row.place);
            count += removed[row.place] ? 1 : 0;
        }
        if (count > WORTH_REMOVING * rows.size()) {
            simplex.removeRows(removed);
            int kept = 0;
            for (IntegerRow row : rows) {
                row.place = removed[row.place] ? IntegerRow.NOT_LOADED : kept++;
            }
            rows.removeIf(row -> row.place == IntegerRow.NOT_LOADED);
        }
    }

    SavedBasis snapshot() {
        return new SavedBasis(
                simplex.basicColumns(),
                rows.stream().filter(row -> simplex.isTight(row.place)).toArray(IntegerRow[]::new));
    }

    void restore(SavedBasis snapshot) {
        simplex.activate(
                IntArrayList.toList(IntStream.of(snapshot.columns).filter(column -> !simplex.isActive(column))));
        for (IntegerRow row : snapshot.tight) {
            load(row);
        }
        boolean[] tight = new boolean[rows.size()];
        for (IntegerRow row : snapshot.tight) {
            tight[row.place] = true;
        }
        simplex.setBasis(snapshot.columns, tight);
    }
}
