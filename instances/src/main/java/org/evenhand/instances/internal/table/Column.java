package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A column, with a count of what it holds.
 *
 * @param header the header, tidied; empty if there is none
 * @param values the cells that hold a number, a rank or a bid
 * @param bids those of them that hold a bid
 * @param texts the other cells that are not blank
 * @param naming how its header names the agents
 * @param isTime whether it says when a response came, by its header or, where that asks for no place, by its cells
 */
public record Column(
        int index, String header, int values, int bids, int texts, CellShape shape, Naming naming, boolean isTime) {
    private static final Pattern TIME_RANGE =
            Pattern.compile("(?i)(\\d[:.h]\\d\\d|\\d ?(h|uhr|[ap]\\.?m\\.?)|(^| )\\d{1,2}) - \\d");

    Column(int index, String header, int values, int bids, int texts, CellShape shape) {
        this(
                index,
                header,
                values,
                bids,
                texts,
                shape,
                Vocabulary.naming(header),
                Vocabulary.isTime(header)
                        || (shape == CellShape.TIMESTAMP
                                && Ordinals.inHeader(header) == 0
                                && !Vocabulary.isItem(header)));
    }

    /** Returns the cells of some columns as one name. */
    public static String join(List<Column> columns, Line row) {
        if (columns.size() == 1) {
            return TypedText.tidy(row.raw(columns.get(0).index));
        }
        return TypedText.tidy(
                columns.stream().map(column -> row.cell(column.index)).collect(Collectors.joining(" ")));
    }

    public static String describe(List<Column> columns) {
        return columns.stream().map(Column::toString).collect(Collectors.joining(" and "));
    }

    static boolean areMostlyText(List<Column> columns) {
        return columns.stream()
                        .mapToLong(column -> (long) column.texts - column.values)
                        .sum()
                > 0;
    }

    /** Written out, because linking a record's own takes a twentieth of a short command's time. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && index == column.index && header.equals(column.header);
    }

    @Override
    public int hashCode() {
        return index;
    }

    /** Returns whether this holds an address or a number that belongs to one person. */
    public boolean identifies() {
        return (naming == Naming.PERSON_ID || naming == Naming.ACCOUNT || shape == CellShape.EMAIL)
                && !Vocabulary.mentions(WordKind.OTHER_PERSON, header);
    }

    public boolean isEmpty() {
        return values + texts == 0;
    }

    /** Returns whether values are the rule here, so that any text is a slip. */
    public boolean holdsValues() {
        return values > 0 && values >= texts;
    }

    /** Returns the shared part of a form's header, as in "question [label]" or "question - label"; or nothing. */
    String question() {
        return TypedText.trim(header.substring(0, Math.max(0, split())));
    }

    /** Returns the part of the header after the question. */
    String label() {
        int split = split();
        if (split < 0) {
            return header;
        }
        return isBracketed()
                ? TypedText.trim(header.substring(split + 1, header.length() - 1))
                : header.substring(split + 3);
    }

    boolean isBracketed() {
        return header.endsWith("]") && header.contains("[");
    }

    /** Returns the column's letters, as a spreadsheet shows them. */
    public String letters() {
        return Sheet.letters(index);
    }

    private int split() {
        if (!isBracketed()) {
            String plain = header.replace('–', '-').replace('—', '-');
            int dash = plain.indexOf(" - ");
            return dash >= 0
                            && TIME_RANGE
                                    .matcher(plain)
                                    .region(Math.max(0, dash - 8), Math.min(plain.length(), dash + 4))
                                    .find()
                    ? -1
                    : dash;
        }
        int depth = 0;
        for (int at = header.length() - 1; at >= 0; at--) {
            depth += header.charAt(at) == ']' ? 1 : header.charAt(at) == '[' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    @Override
    public String toString() {
        return "column " + (header.isEmpty() ? letters() : Location.quote(header));
    }
}
