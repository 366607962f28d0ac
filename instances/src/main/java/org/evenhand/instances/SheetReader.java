package org.evenhand.instances;

import java.util.List;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.sheet.ErrorCells;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.systems.Exports;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.NameCensus;
import org.evenhand.instances.internal.table.OwnTable;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads preferences from a sheet, whoever wrote it, and says what became of each column. */
final class SheetReader {
    /** Each answer to a doubt is tried before it is offered, in sheets of up to this many cells. */
    private static final int MAX_TRIED = 200_000;

    /** What a file holds, which kind of file it turned out to be, and how its table was read if it has one. */
    record Parsed(Draft draft, Format format, @Nullable TableView table) {}

    private final Sheet sheet;

    SheetReader(Sheet sheet) {
        NameCensus.check(sheet);
        this.sheet = OwnTable.isOwn(sheet) ? sheet : ErrorCells.blanked(sheet);
    }

    Parsed read(ReadOptions options) {
        try {
            return readOnce(options);
        } catch (Doubt doubt) {
            Exports.offerSystems(doubt, sheet);
            if (sheet.lines.stream().mapToLong(Line::width).sum() <= MAX_TRIED) {
                doubt.narrowTo(doubt.choices().stream()
                        .filter(choice -> settles(choice, options))
                        .toList());
            }
            throw doubt.table().isPresent() ? doubt : doubt.showing(new DataTable(sheet, sheet.lines, false).view());
        }
    }

    /** A choice may lead on to another doubt, but not to one that offers it again. */
    private boolean settles(Settlement choice, ReadOptions options) {
        try {
            readOnce(options.with(choice));
            return true;
        } catch (Doubt next) {
            return !next.choices().contains(choice);
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    private Parsed readOnce(ReadOptions options) {
        Draft draft = new Draft(sheet.origin);
        TableHints hints = hints(options);
        Format format = sheet.separator == Sheet.WORKBOOK ? Format.XLSX : Format.CSV;
        DataTable table;
        if (OwnTable.isOwn(sheet)) {
            table = OwnTable.read(sheet, hints, draft);
        } else {
            Format asked = options.get(Setting.FORMAT, Format.AUTO);
            format = FileKinds.isSystem(asked)
                    ? asked
                    : Exports.recognise(sheet, hints).orElse(format);
            table = Exports.read(format, sheet, hints, () -> SideFiles.itemLists(options), draft);
        }
        noteColumns(table, draft);
        draft.notes.addAll(sheet.notes);
        sheet.warnings.forEach(warning -> draft.warnings.add("warning on the sheet", sheet.origin, warning));
        return new Parsed(draft, format, table.view());
    }

    /** Returns what the options say about a table. */
    static TableHints hints(ReadOptions options) {
        String scale = options.get(Setting.SCALE);
        return new TableHints(
                options.get(Setting.LAYOUT, Layout.AUTO),
                options.get(Setting.CELLS, Cells.AUTO),
                options.get(Setting.HEADER),
                options.get(Setting.DECIMAL),
                options.get(Setting.AGENT_COLUMN),
                options.get(Setting.ITEM_COLUMN),
                options.get(Setting.COLUMNS),
                options.get(Setting.CONFLICT_COLUMN),
                scale == null ? List.of() : List.of(scale.split(",", -1)),
                options.get(Setting.SPLIT_CELLS),
                options.has(Setting.ITEMS) || options.has(Setting.AGENTS) || options.has(Setting.CONSTRAINTS));
    }

    private static void noteColumns(DataTable table, Draft draft) {
        List<Column> unused = table.unused();
        if (!unused.isEmpty()) {
            String named = unused.stream()
                    .limit(TypedText.MAX_LISTED)
                    .map(column -> column.header().isEmpty() ? column.letters() : Location.quote(column.header()))
                    .collect(Collectors.joining(", "));
            List<Column> more = unused.subList(Math.min(unused.size(), TypedText.MAX_LISTED), unused.size());
            draft.notes.add((unused.size() == 1 ? "column " : "columns ") + named
                    + (more.isEmpty() ? "" : " and " + new ColumnPicker(table).value(more)) + " not used");
        }
        List<Column> times = table.usedAs(ColumnRole.TIME);
        if (!times.isEmpty()) {
            draft.notes.add("times of response in " + Column.describe(times));
        }
    }
}
