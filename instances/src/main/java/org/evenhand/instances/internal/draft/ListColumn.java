package org.evenhand.instances.internal.draft;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** A column of a table with a row for each item or each agent, kept until the flags have said what to make of it. */
public final class ListColumn {
    /**
     * A cell that is not blank.
     *
     * @param subject the item or agent of its row
     */
    public record Filled(String subject, String text, Location place) {}

    /** Knows the words, and how the column's table writes numbers. */
    public interface CellReader {
        /** Returns whether a cell says yes. */
        boolean isTick(String cell);

        /** Returns whether a cell says no, none or nobody. */
        boolean isNone(String cell);

        boolean isNumber(String cell);

        double number(String cell, Location place);

        int whole(String cell, String what, Location place);
    }

    public final ListSide side;

    /** Empty if there is none. */
    public final String header;

    public final String letters;
    public final Location file;
    public List<Filled> cells;
    public final CellReader reader;

    /** The flag that uses the column, or the rule that it gives by itself. */
    public @Nullable String use;

    /** The subjects that have each value, once that has been worked out. */
    public @Nullable Map<String, Set<String>> byValue;

    /** Whether its cells are the names of its rows, which hold one value whatever signs they have. */
    public boolean holdsNames;

    /** Whether its header makes it each item's least number of holders. */
    public boolean givesMinimum;

    /** What is wrong with the column's table, unless a flag uses one of its columns. */
    public @Nullable Message faultIfIdle;

    private @Nullable Boolean numeric;

    public ListColumn(
            ListSide side, String header, String letters, Location file, List<Filled> cells, CellReader reader) {
        this.side = side;
        this.header = header;
        this.letters = letters;
        this.file = file;
        this.cells = cells;
        this.reader = reader;
    }

    /** Returns what a flag calls the column. */
    public String name() {
        return header.isEmpty() ? letters : header;
    }

    public boolean isNumeric() {
        if (numeric == null) {
            numeric = !cells.isEmpty()
                    && cells.stream().map(Filled::text).distinct().allMatch(reader::isNumber);
        }
        return numeric;
    }

    /** Returns a cell's whole number, which must be 0 or more. */
    public int count(Filled cell) {
        int count = reader.whole(cell.text, entry(cell), cell.place);
        if (count < 0) {
            throw cell.place.error(entry(cell) + " is " + count + "; give 0 or more.");
        }
        return count;
    }

    /** Returns a cell's number, which must be 0 or more. */
    public double amount(Filled cell) {
        double amount = reader.isNumber(cell.text) ? reader.number(cell.text, cell.place) : -1;
        if (amount < 0) {
            throw cell.place.error(entry(cell) + " is " + Location.quote(cell.text) + "; give a number, 0 or more.");
        }
        return amount;
    }

    /** Returns the origin of a rule that this column gives. */
    public Message origin() {
        return RuleSources.part(toString(), file);
    }

    private String entry(Filled cell) {
        return "The " + this + " of " + Location.quote(cell.subject);
    }

    @Override
    public String toString() {
        return "column " + (header.isEmpty() ? letters : Location.quote(header));
    }
}
