package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.Control;

/** Finds the columns that name the agents, in a table with a row an agent. */
public final class NameColumns {
    private NameColumns() {}

    /** Returns the columns that the user named or that seem right, to be joined; none if no column will do. */
    public static List<Column> of(DataTable table, TableHints hints, List<Column> among) {
        String wanted = hints.agentColumn();
        if (wanted != null) {
            return hints.numbersTheRows()
                    ? List.of()
                    : new ColumnPicker(table).select(wanted, Control.of("agentColumn"));
        }
        return guess(table, among);
    }

    static List<Column> guess(DataTable table, List<Column> among) {
        List<Column> filled = among.stream()
                .filter(column -> !column.isEmpty() && !column.isTime())
                .toList();
        List<Column> named = filled.stream()
                .filter(column -> column.naming() != Naming.NONE && Ordinals.inHeader(column.label()) == 0)
                .filter(column -> Vocabulary.isAgent(column.header()) || !Vocabulary.isRemark(column.header()))
                .filter(column -> tellsApart(table, column) && (!column.holdsValues() || !opensWithNames(table)))
                .sorted(Comparator.comparing(Column::naming)
                        .thenComparing(column ->
                                column.naming() == Naming.PERSON && column.shape() == CellShape.EMAIL ? -1 : 0)
                        .reversed())
                .toList();
        List<Column> parts = nameParts(table, filled);
        if (!parts.isEmpty()
                && (named.isEmpty() || named.get(0).naming() != Naming.PERSON || parts.contains(named.get(0)))) {
            return parts;
        }
        return named.isEmpty() ? byPosition(table, filled).stream().toList() : named.subList(0, 1);
    }

    /**
     * Returns the columns of a name that is split into parts, or none. The given name comes first, whatever the order of
     * the columns; but a list that heads the family name just "Name" or "Nom" puts that first, and so does this.
     */
    static List<Column> nameParts(DataTable table, List<Column> columns) {
        List<Column> given = headed(columns, WordKind.GIVEN_NAME);
        List<Column> family = headed(columns, WordKind.FAMILY_NAME);
        List<Column> parts = new ArrayList<>(given);
        parts.addAll(headed(columns, WordKind.NAME_PARTICLE));
        parts.addAll(family);
        if (given.isEmpty() == family.isEmpty()) {
            return given.isEmpty() ? List.of() : parts;
        }
        // Beside "Vorname" a "Name" is the family name, and beside "Apellidos" a "Nombre" is the given one.
        Column part = (given.isEmpty() ? family : given).get(0);
        return headed(columns, WordKind.NAME).stream()
                .filter(other -> Vocabulary.isAgent(part.header()) && !includes(table, other, part))
                .findFirst()
                .map(other -> Stream.concat(Stream.of(other), parts.stream()).toList())
                .orElse(List.of());
    }

    private static List<Column> headed(List<Column> columns, WordKind kind) {
        return columns.stream()
                .filter(column -> !column.holdsValues() && Vocabulary.is(kind, column.header()))
                .toList();
    }

    private static boolean includes(DataTable table, Column whole, Column part) {
        long rows = table.rows.stream()
                .filter(row -> TypedText.fold(row.cell(whole.index())).contains(TypedText.fold(row.cell(part.index()))))
                .count();
        return 2 * rows > table.rows.size();
    }

    /** Then a later column of numbers is an item, even one called "Staff". */
    private static boolean opensWithNames(DataTable table) {
        Column first = table.columns.get(0);
        return first.texts() > first.values() && !first.isTime();
    }

    /** Forms fill in "anonymous" for all, and a task may be called "Email". */
    private static boolean tellsApart(DataTable table, Column column) {
        if (column.naming() == Naming.ACCOUNT && column.holdsValues()) {
            return false;
        }
        Set<String> names = table.distinct(column);
        return names.size() > 1
                || (names.stream().noneMatch(name -> name.matches("an[oó]n[iy]e?m\\p{L}*"))
                        && (table.rows.size() == 1 || column.naming() == Naming.PERSON));
    }

    /** Takes the first column that is no answer, unless that holds values or a class, and a later one holds names. */
    private static Optional<Column> byPosition(DataTable table, List<Column> filled) {
        List<Column> open = filled.stream()
                .filter(column ->
                        Ordinals.inHeader(column.label()) == 0 && !(column.isBracketed() && column.holdsValues()))
                .filter(column -> !Vocabulary.endsWith(WordKind.REMARK, column.header()))
                .toList();
        Optional<Column> telling = open.stream()
                .filter(column -> column.texts() == table.rows.size()
                        && 3 * table.distinct(column).size() >= 2 * table.rows.size())
                .findFirst();
        List<Column> plain =
                open.stream().filter(column -> !column.header().endsWith("?")).toList();
        if (telling.isPresent()
                && (plain.isEmpty()
                        || telling.get().index() < plain.get(0).index()
                        || isAside(table, plain.get(0), telling.get()))) {
            return telling;
        }
        if (plain.isEmpty() || (plain.get(0).holdsValues() && filled.get(0).isBracketed())) {
            return Optional.empty();
        }
        Column first = plain.get(0);
        List<Column> texts =
                plain.stream().filter(column -> !column.holdsValues()).toList();
        boolean amongValues = first.holdsValues() && !first.header().isEmpty() && plain.size() > 2;
        boolean named = texts.size() == 1
                && !Vocabulary.isValue(texts.get(0).header())
                && !Vocabulary.is(WordKind.ATTRIBUTE, texts.get(0).header())
                && !Vocabulary.mentions(WordKind.OTHER_PERSON, texts.get(0).header());
        return Optional.of(amongValues && named ? texts.get(0) : first);
    }

    /** A class that several share, where the column that tells them apart is not simply their first choice. */
    private static boolean isAside(DataTable table, Column column, Column telling) {
        return (Vocabulary.is(WordKind.ATTRIBUTE, column.header()) || telling.shape() == CellShape.EMAIL)
                && table.distinct(column).size() < table.distinct(telling).size();
    }

    /** Returns the columns that name the agents of a long table, or none. */
    static List<Column> ofPairs(DataTable table, TableHints hints, List<Column> free) {
        if (hints.agentColumn() != null) {
            return of(table, hints, free);
        }
        List<Column> named = free.stream()
                .filter(column -> Vocabulary.isAgent(column.header()))
                .sorted(Comparator.comparing(Column::naming).reversed())
                .toList();
        List<Column> parts = nameParts(table, free);
        boolean byParts = !parts.isEmpty()
                && (named.isEmpty()
                        || parts.contains(named.get(0))
                        || named.get(0).naming() == Naming.ACCOUNT);
        List<Column> agents = byParts
                ? parts
                : Stream.concat(named.stream(), free.stream().filter(NameColumns::saysNothing))
                        .limit(1)
                        .toList();
        // Namesakes stay apart where an address or a number tells them apart.
        for (Column column : named) {
            if (column.identifies()
                    && column.values() + column.texts() == table.rows.size()
                    && table.distinct(column).size() > table.distinct(agents).size()) {
                agents = List.of(column);
            }
        }
        return agents;
    }

    private static boolean saysNothing(Column column) {
        String header = column.header();
        return !Vocabulary.isItem(header)
                && !Vocabulary.isValue(header)
                && !Vocabulary.isBookkeeping(header)
                && !Vocabulary.isRemark(header)
                && !Vocabulary.is(WordKind.TITLE, header);
    }

    /** Returns the other columns with a person's name in each row, such as the child's beside the parent's. */
    static List<Column> rivals(DataTable table, List<Column> who) {
        return Clues.where(
                who.size() == 1
                                && !Vocabulary.mentions(
                                        WordKind.PERSON, who.get(0).header())
                        ? table.columns
                        : List.of(),
                column -> !who.contains(column)
                        && (column.naming() == Naming.SOME_NAME || column.naming() == Naming.PERSON)
                        && Vocabulary.mentions(WordKind.PERSON, column.header())
                        && Vocabulary.mentions(WordKind.NAME, column.header())
                        && column.texts() == table.rows.size()
                        && table.distinct(column).size() >= table.distinct(who).size()
                        && !includes(table, who.get(0), column)
                        && !includes(table, column, who.get(0)));
    }

    /** Returns the columns that name the agents if another one is to tell namesakes apart. */
    static List<Column> toldApart(DataTable table, List<Column> names, Column other) {
        boolean alone = (other.identifies() || other.naming() == Naming.PERSON)
                && table.rows.stream().allMatch(row -> row.has(other.index()));
        return alone
                ? List.of(other)
                : Stream.concat(names.stream(), Stream.of(other))
                        .distinct()
                        .sorted(Comparator.comparingInt(Column::index))
                        .toList();
    }
}
