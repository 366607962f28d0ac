package org.evenhand.instances.internal.systems;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.table.CellShape;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as it stands, for somebody who is to choose the options for reading it.
 *
 * @param rows the first and the last rows, by their numbers
 * @param weight how much speaks against the sheet holding preferences
 * @param role the flag for the list that it seems to be if it holds none
 */
public record SheetGlance(
        List<String> letters, Map<Long, List<String>> rows, List<String> sheets, int weight, String role) {
    private static final int FIRST_ROWS = 12;
    private static final int LAST_ROWS = 3;
    private static final int MOST_COLUMNS = 1_000;

    public static SheetGlance of(NamedBytes file, @Nullable String name, @Nullable Character separator) {
        if (Set.of("json", "soc", "soi", "toc", "toi", "cat").contains(file.extension())) {
            return new SheetGlance(List.of(), Map.of(), List.of(), 1, "rules");
        }
        Sheet sheet =
                Workbooks.isWorkbook(file) ? Workbooks.read(file, name) : DelimitedText.read(file, separator, false);
        int size = sheet.lines.size();
        List<Line> shown = IntStream.range(0, size)
                .filter(at -> at < FIRST_ROWS || at >= size - LAST_ROWS)
                .mapToObj(sheet.lines::get)
                .toList();
        int width = Math.min(
                MOST_COLUMNS, shown.stream().mapToInt(Line::width).max().orElse(0));
        Map<Long, List<String>> rows = new LinkedHashMap<>();
        shown.forEach(line -> rows.put(
                line.number(),
                IntStream.range(0, width)
                        .mapToObj(line::cell)
                        .map(Spelling::shorten)
                        .toList()));
        return new SheetGlance(
                IntStream.range(0, width).mapToObj(Sheet::letters).toList(),
                rows,
                sheet.names,
                Exports.weigh(sheet, TableHints.OPEN),
                role(sheet, shown));
    }

    private static String role(Sheet sheet, List<Line> shown) {
        List<String> named = shown.stream()
                .limit(LAST_ROWS)
                .flatMap(line -> line.filled().stream())
                .filter(cell -> Vocabulary.isAgent(cell) || Vocabulary.isItem(cell) || CellShape.isEmail(cell))
                .toList();
        boolean items = named.stream().anyMatch(Vocabulary::isItem);
        if (HotCrp.holdsConflicts(sheet)
                || (items
                        && named.stream().anyMatch(Vocabulary::isAgent)
                        && shown.get(0).width() == 2)) {
            return "conflicts";
        }
        return named.isEmpty() || Vocabulary.isItem(named.get(0)) ? "items" : "agents";
    }
}
