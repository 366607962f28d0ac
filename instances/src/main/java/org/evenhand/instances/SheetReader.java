package org.evenhand.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ReadingOutcome;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.sheet.ErrorCells;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.systems.Exports;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.Contest;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.NameCensus;
import org.evenhand.instances.internal.table.OwnTable;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Reads preferences from a sheet, whoever wrote it, and says what became of each column. */
final class SheetReader {
    /** Beyond this many cells, the answers to a doubt are tried on a sample, if the sample raises the doubt too. */
    private static final int MAX_TRIED = 30_000;

    /** What a file holds, which kind of file it turned out to be, and how its table was read if it has one.
     * @param noteUnused names the unused columns, once it is known which of them the rules name
     */
    record Parsed(Draft draft, Format format, @Nullable TableView table, Runnable noteUnused) {
        Parsed(Draft draft, Format format, @Nullable TableView table) {
            this(draft, format, table, () -> {});
        }
    }

    private final Sheet sheet;

    /** The workbook's other sheets, as far as they have been opened. */
    private final Map<String, SheetReader> others = new HashMap<>();

    SheetReader(Sheet sheet) {
        NameCensus.check(sheet);
        this.sheet = OwnTable.isOwn(sheet) ? sheet : ErrorCells.blanked(sheet);
    }

    Parsed read(ReadOptions options) {
        try {
            return readBook(options);
        } catch (Doubt doubt) {
            SheetReader trial = sampleFor(doubt, options);
            String scope = trial.sheet.lines.size() < sheet.lines.size() ? "in a sample of the rows, " : "";
            return read(new ChoiceTrials(
                            options,
                            tried -> new ReadingOutcome(trial.readBook(tried).draft()))
                    .settle(doubt, scope));
        }
    }

    private SheetReader sampleFor(Doubt doubt, ReadOptions options) {
        if (sheet.lines.stream().mapToLong(Line::width).sum() <= MAX_TRIED) {
            return this;
        }
        SheetReader sample = new SheetReader(
                sheet.with(Contest.sample(sheet.lines, hints(options).rows().from())));
        try {
            sample.readBook(options);
            return this;
        } catch (Doubt same) {
            return same.choices().equals(doubt.choices()) ? sample : this;
        } catch (InvalidInputException other) {
            return this;
        }
    }

    /** Reads the sheet that is named, or else the one that best holds wishes. The first has a lead over the others. */
    private Parsed readBook(ReadOptions options) {
        String named = options.get(Setting.SHEET);
        if (named != null || sheet.others.isEmpty()) {
            return (named == null ? this : open(named)).readSheet(options);
        }
        Map<String, Integer> weights = new LinkedHashMap<>(Map.of(sheet.name, weigh(sheet.name, options)));
        if (weights.getOrDefault(sheet.name, 0) > 0) {
            sheet.others.keySet().forEach(name -> weights.put(name, Contest.behind(weigh(name, options))));
        }
        int least = Collections.min(weights.values());
        weights.values().removeIf(weight -> !Contest.isClose(weight, least));
        if (weights.size() == 1 || least >= Contest.HOPELESS) {
            SheetReader best = open(weights.keySet().iterator().next());
            Parsed parsed = best.readSheet(options);
            warnOfTwins(best.sheet, parsed.draft());
            return parsed;
        }
        Doubt doubt = new Doubt(sheet.origin, "Several sheets could hold the preferences", "Which does?");
        weights.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(rival -> doubt.answer(
                        "the sheet is " + Location.quote(rival.getKey()), Control.of("sheet", rival.getKey())));
        throw doubt.showing(new DataTable(sheet, sheet.lines, false).view());
    }

    /** A workbook may have a sheet for each class or site, of which only one is read. */
    private void warnOfTwins(Sheet read, Draft draft) {
        List<String> twins = new ArrayList<>();
        for (String name : read.lines.size() < 2 ? List.<String>of() : sheet.others.keySet()) {
            try {
                List<Line> lines = open(name).sheet.lines;
                if (!name.equals(read.name)
                        && lines.size() > 1
                        && lines.get(0).filled().equals(read.lines.get(0).filled())) {
                    twins.add(name);
                }
            } catch (InvalidInputException unreadable) {
                // It holds no wishes.
            }
        }
        if (!twins.isEmpty()) {
            draft.warnings.add(
                    "twin sheet",
                    sheet.origin,
                    Message.of(
                                    "Only the sheet {} is read, though the same header stands on {}.",
                                    Location.quote(read.name),
                                    TypedText.some(twins))
                            .advising("Put all the rows on one sheet, or pick one with {}.", Control.of("sheet")));
        }
    }

    private SheetReader open(String name) {
        Supplier<Sheet> other = sheet.others.get(name);
        return other == null ? this : others.computeIfAbsent(name, unused -> new SheetReader(other.get()));
    }

    private int weigh(String name, ReadOptions options) {
        try {
            return FileKinds.isSystem(options.get(Setting.FORMAT, Format.AUTO))
                    ? 0
                    : Exports.weigh(open(name).sheet, hints(options));
        } catch (InvalidInputException unreadable) {
            return Contest.HOPELESS;
        }
    }

    private Parsed readSheet(ReadOptions options) {
        try {
            return readOnce(options);
        } catch (Doubt doubt) {
            Exports.offerSystems(doubt, sheet);
            throw doubt.table().isPresent() ? doubt : doubt.showing(new DataTable(sheet, sheet.lines, false).view());
        }
    }

    private Parsed readOnce(ReadOptions options) {
        Draft draft = new Draft(sheet.origin);
        draft.sheetName = sheet.name;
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
        int at = draft.notes.size();
        List<Column> times = table.usedAs(ColumnRole.TIME);
        if (!times.isEmpty()) {
            draft.notes.add("times of response in " + Column.describe(times));
        }
        draft.notes.addAll(sheet.notes);
        sheet.warnings.forEach(warning -> draft.warnings.add("warning on the sheet", sheet.origin, warning));
        return new Parsed(draft, format, table.view(), () -> noteUnused(table, at, draft));
    }

    /** Returns what the options say about a table. */
    static TableHints hints(ReadOptions options) {
        String scale = options.get(Setting.SCALE);
        return new TableHints(
                options.get(Setting.LAYOUT, Layout.AUTO),
                options.get(Setting.CELLS, Cells.AUTO),
                options.get(Setting.HEADER),
                options.get(Setting.HEADER_ROWS),
                options.get(Setting.ROWS, RowRange.ALL),
                options.get(Setting.DECIMAL),
                options.get(Setting.AGENT_COLUMN),
                options.get(Setting.ITEM_COLUMN),
                options.get(Setting.COLUMNS),
                options.get(Setting.CONFLICT_COLUMN),
                scale == null ? List.of() : List.of(scale.split(",", -1)),
                options.get(Setting.SPLIT_CELLS),
                new SameNames(options.all(Setting.SAME)),
                options.has(Setting.ITEMS) || options.has(Setting.AGENTS) || options.has(Setting.CONSTRAINTS));
    }

    private static void noteUnused(DataTable table, int at, Draft draft) {
        List<Column> unused = table.unused().stream()
                .filter(column -> !draft.namedHeaders.contains(TypedText.fold(column.header())))
                .toList();
        if (!unused.isEmpty()) {
            String named = unused.stream()
                    .limit(TypedText.MAX_LISTED)
                    .map(column -> column.header().isEmpty() ? column.letters() : Location.quote(column.header()))
                    .collect(Collectors.joining(", "));
            List<Column> more = unused.subList(Math.min(unused.size(), TypedText.MAX_LISTED), unused.size());
            draft.notes.add(
                    at,
                    (unused.size() == 1 ? "column " : "columns ") + named
                            + (more.isEmpty() ? "" : " and " + new ColumnPicker(table).value(more)) + " not used");
        }
    }
}
