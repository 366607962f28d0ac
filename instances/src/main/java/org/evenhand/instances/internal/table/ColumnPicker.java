package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Spelling;

/** Between the columns of a table and the values of the options that name them. */
public record ColumnPicker(DataTable table) {
    private static final Pattern RANGE = Pattern.compile("(\\w+) ?[-:] ?(\\w+)");

    /** Returns the one column that a flag names. */
    Column find(String wanted, Control asking) {
        List<Column> found = select(wanted, asking);
        if (found.size() > 1) {
            throw table.top()
                    .error(
                            "{} {} fits both {} and {}; give the column's letter.",
                            asking,
                            Location.quote(wanted),
                            found.get(0),
                            found.get(1));
        }
        return found.get(0);
    }

    /** Returns the columns whose cells are to be joined. A word that merely fits several headers is refused. */
    List<Column> joined(String wanted, Control asking) {
        return wanted.contains(",") || RANGE.matcher(wanted).matches()
                ? select(wanted, asking)
                : List.of(find(wanted, asking));
    }

    /** Returns the columns that a flag names: by header, letter, number, range or part of a header, or a list of these. */
    public List<Column> select(String wanted, Control asking) {
        List<Column> whole = matching(wanted);
        if (!whole.isEmpty()) {
            return whole;
        }
        Set<Column> found = new LinkedHashSet<>();
        for (String part : wanted.split(",", -1)) {
            List<Column> some = matching(part);
            if (some.isEmpty()) {
                List<String> headers = table.columns.stream()
                        .map(Column::header)
                        .filter(name -> !name.isEmpty())
                        .toList();
                throw table.top().error("{}: {}", asking, Spelling.unknown("column", part, headers));
            }
            found.addAll(some);
        }
        return new ArrayList<>(found);
    }

    /** Returns the value by which a flag names just these columns, in this order. */
    public String value(List<Column> columns) {
        StringJoiner parts = new StringJoiner(",");
        int from = 0;
        for (int to = 0; to < columns.size(); to++) {
            if (to + 1 == columns.size()
                    || columns.get(to + 1).index() != columns.get(to).index() + 1) {
                String letters = columns.get(from).letters();
                // A letter that is also a header would pick that column instead; a range does not.
                boolean single = from == to && matching(letters).equals(List.of(columns.get(from)));
                parts.add(single ? letters : letters + "-" + columns.get(to).letters());
                from = to + 1;
            }
        }
        return parts.toString();
    }

    String value(Column column) {
        return value(List.of(column));
    }

    private List<Column> matching(String wanted) {
        String key = TypedText.fold(wanted);
        List<Column> named = table.columns.stream()
                .filter(column -> TypedText.fold(column.header()).equals(key))
                .toList();
        if (!named.isEmpty() || key.isEmpty()) {
            return named;
        }
        Matcher range = RANGE.matcher(key);
        int from = position(range.matches() ? range.group(1) : key);
        int to = position(range.matches() ? range.group(2) : key);
        if (from >= 0 && to >= 0) {
            return table.columns.stream()
                    .filter(column -> column.index() >= from && column.index() <= to)
                    .toList();
        }
        return table.columns.stream()
                .filter(column ->
                        key.length() > 1 && TypedText.fold(column.header()).contains(key))
                .toList();
    }

    private int position(String key) {
        for (Column column : table.columns) {
            if (key.equalsIgnoreCase(column.letters()) || key.equals(Integer.toString(column.index() + 1))) {
                return column.index();
            }
        }
        return -1;
    }
}
