package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.names.ListMatch;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.time.TimeCells;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/**
 * A list of items that repeats the ranked names: people rank a class once, and it runs in several sessions. A name that is
 * repeated by mistake makes no such list, since no column then names sessions or periods.
 *
 * @param classes the list by its column of ranked names
 * @param sessions the list by the column that names the sessions, or else by class and period
 */
record SessionList(NameList classes, NameList sessions, List<Line> rows, Draft draft) {
    private static final Pattern SESSIONS =
            Pattern.compile("session|section|seat|slot|period|block|role|offering|termin");

    static @Nullable SessionList find(NameList list, List<Line> rows, Draft draft) {
        long names = distinct(list, rows);
        if (names == rows.size() || (list.knownCount() == 0 && !draft.withoutWishes) || list.table().header == null) {
            return null;
        }
        List<Column> named = new ArrayList<>();
        // The first column of each sort, the surest sort first.
        NavigableMap<Integer, Column> periods = new TreeMap<>();
        for (Column column : list.otherColumns()) {
            NameList alone = by(list, List.of(column));
            NameList joined = by(list, List.of(list.nameColumns().get(0), column));
            if (rows.stream().allMatch(row -> row.has(column.index()))
                    && RuleHeading.of(column.header(), ListSide.ITEMS).isEmpty()
                    && distinct(joined, rows) == rows.size()) {
                boolean headed =
                        SESSIONS.matcher(TypedText.fold(column.header())).find();
                boolean unique = distinct(alone, rows) == rows.size();
                // In a list with one slip, nearly every name is there once.
                boolean manyRepeat = rows.size() - names > 1;
                boolean timed = rows.stream()
                        .allMatch(
                                row -> TimeCells.isTime(alone.typed(row)) && TimeCells.isPlainlyTime(alone.typed(row)));
                if (unique
                        && !timed
                        && rows.stream()
                                .allMatch(row ->
                                        TypedText.fold(alone.typed(row)).contains(TypedText.fold(list.typed(row))))) {
                    named.add(0, column);
                } else if (unique
                        && !timed
                        && !column.holdsValues()
                        && (headed || ((manyRepeat || draft.withoutWishes) && column.index() == 0))) {
                    named.add(column);
                } else if (headed || timed || (manyRepeat && !unique)) {
                    periods.putIfAbsent(headed ? 0 : timed ? 1 : 2, column);
                }
            }
        }
        List<Column> naming = !named.isEmpty()
                ? List.of(named.get(0))
                : periods.isEmpty()
                        ? byTwo(list, rows)
                        : List.of(
                                list.nameColumns().get(0), periods.firstEntry().getValue());
        return naming.isEmpty() ? null : new SessionList(list, by(list, naming), rows, draft);
    }

    /** Returns the class with its day and its start, where it takes both to tell the sessions apart. */
    private static List<Column> byTwo(NameList list, List<Line> rows) {
        List<Column> naming = new ArrayList<>(list.nameColumns());
        list.otherColumns().stream()
                .filter(column -> rows.stream()
                        .map(row -> row.cell(column.index()))
                        .allMatch(cell -> TimeCells.isTime(cell) && TimeCells.isPlainlyTime(cell)))
                .limit(2)
                .forEach(naming::add);
        return distinct(by(list, naming), rows) == rows.size() ? naming : List.of();
    }

    private static NameList by(NameList list, List<Column> columns) {
        return new NameList(list.table(), list.side(), list.known(), columns);
    }

    private static long distinct(NameList list, List<Line> rows) {
        return rows.stream()
                .map(row -> TypedText.fold(list.typed(row)))
                .distinct()
                .count();
    }

    /** Adds the classes and the sessions to the draft's items, so that other files may name either, and returns the list of sessions. */
    NameList declare(ListMatch match) {
        DataTable table = classes.table();
        NameTable declared = NameTable.items();
        for (Line row : rows) {
            if (declared.findAsTyped(classes.typed(row)) < 0) {
                declared.add(TypedText.tidy(classes.typed(row)), table.at(row));
            }
        }
        match.askOfItems(declared, table.sheet.origin);
        draft.declareItems(declared, table.sheet.origin, true);
        for (Line row : rows) {
            String whole = classes.subject(row);
            String session = TypedText.tidy(sessions.typed(row));
            if (draft.items.findAsTyped(session) == draft.items.find(whole)) {
                session = whole;
            } else {
                draft.items.add(session, table.at(row));
            }
            draft.sessions.computeIfAbsent(whole, unused -> new ArrayList<>()).add(session);
        }
        draft.sessionsPlace = table.sheet.origin;

        draft.notes.add(English.count(draft.sessions.size(), "name") + " in " + classes.describeNames() + " run as "
                + English.count(rows.size(), "session"));
        return sessions;
    }

    /** Marks the column of the classes as used, once it is in the draft. */
    void markColumns() {

        draft.listColumns.stream()
                .filter(column -> column.file.equals(draft.sessionsPlace)
                        && column.letters.equals(classes.nameColumns().get(0).letters()))
                .forEach(column -> column.use = "sessions");
    }
}
