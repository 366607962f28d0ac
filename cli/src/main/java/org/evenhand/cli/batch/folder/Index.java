package org.evenhand.cli.batch.folder;

import java.util.List;
import org.evenhand.cli.batch.library.Catalogue;
import org.evenhand.cli.batch.run.Variant;

/** Where in the results file the row of each instance and variant lies. Slots are in the order of the library. */
final class Index {
    private final Catalogue catalogue;
    private final List<Variant> variants;
    private final long[] offsets;
    private final int[] lengths;
    private int filled;

    Index(Catalogue catalogue, List<Variant> variants) {
        this.catalogue = catalogue;
        this.variants = variants;
        this.offsets = new long[Math.multiplyExact(catalogue.size(), variants.size())];
        this.lengths = new int[offsets.length];
    }

    /** Returns the slot of a row, or -1 if the folder is not to hold it. */
    int slot(String instance, Variant variant) {
        int place = catalogue.place(instance);
        int column = variants.size() - 1;
        while (column >= 0 && !fits(variant, variants.get(column))) {
            column--;
        }
        return place < 0 || column < 0 ? -1 : place * variants.size() + column;
    }

    /** The row of a release that varied only the engine names nothing else. */
    private static boolean fits(Variant ofRow, Variant variant) {
        return ofRow.fairness().isEmpty() ? ofRow.engine().equals(variant.engine()) : ofRow.equals(variant);
    }

    Variant variant(int slot) {
        return variants.get(slot % variants.size());
    }

    /** Returns the slot of a row, or -1 unless it answers an instance as the library now has it. */
    int slot(ResultRow row) {
        int slot = slot(row.instance(), row.variant());
        return slot >= 0 && hash(slot) == row.inputHash() ? slot : -1;
    }

    long hash(int slot) {
        return catalogue.hash(slot / variants.size());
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
