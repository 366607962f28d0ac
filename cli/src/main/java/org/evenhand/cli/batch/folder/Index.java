package org.evenhand.cli.batch.folder;

import java.util.List;
import org.evenhand.cli.batch.library.Catalogue;

/** Where in the results file the row of each instance and engine lies. Slots are in the order of the library. */
final class Index {
    private final Catalogue catalogue;
    private final List<String> engines;
    private final long[] offsets;
    private final int[] lengths;
    private int filled;

    Index(Catalogue catalogue, List<String> engines) {
        this.catalogue = catalogue;
        this.engines = engines;
        this.offsets = new long[Math.multiplyExact(catalogue.size(), engines.size())];
        this.lengths = new int[offsets.length];
    }

    /** Returns the slot of a row, or -1 if the folder is not to hold it. */
    int slot(String instance, String engine) {
        int place = catalogue.place(instance);
        int column = engines.indexOf(engine);
        return place < 0 || column < 0 ? -1 : place * engines.size() + column;
    }

    /** Returns the slot of a row, or -1 unless it answers an instance as the library now has it. */
    int slot(ResultRow row) {
        int slot = slot(row.instance(), row.engine());
        return slot >= 0 && hash(slot) == row.inputHash() ? slot : -1;
    }

    long hash(int slot) {
        return catalogue.hash(slot / engines.size());
    }

    boolean isOpen(int slot) {
        return slot >= 0 && lengths[slot] == 0;
    }

    void fill(int slot, long offset, int length) {
        filled += isOpen(slot) ? 1 : 0;
        offsets[slot] = offset;
        lengths[slot] = length;
    }

    long offset(int slot) {
        return offsets[slot];
    }

    int length(int slot) {
        return lengths[slot];
    }

    int size() {
        return offsets.length;
    }

    int filled() {
        return filled;
    }
}
