package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Tells a header from a first response, so that neither is mistaken for the other in silence. */
final class FirstRow {
    private FirstRow() {}

    static boolean isHeader(Sheet sheet, List<Line> lines, TableHints hints, Draft draft) {
        if (hints.header() != null) {
            return hints.header();
        }
        Line first = lines.get(0);
        List<String> cells = first.filled();
        if (hints.layout() == Layout.GRID || hints.layout() == Layout.TRANSPOSED || namesColumns(lines)) {
            return true;
        }
        List<String> rest = cells.subList(1, cells.size());
        if (!rest.isEmpty() && hints.mark(rest.get(rest.size() - 1)).isValue() && cells.size() == 3 && isLong(lines)) {
            return noHeader(draft);
        }
        if (!rest.isEmpty()
                && rest.stream().allMatch(Numbers::isNumber)
                && hints.layout() == Layout.AUTO
                && isNumeric(lines, hints)) {
            throw new Doubt(
                            sheet.at(first),
                            "The first row, which begins with " + Location.quote(cells.get(0))
                                    + ", holds numbers like the others",
                            "What is it?")
                    .answer("it names the items", Control.of("layout", "grid"))
                    .answer(
                            "it is a response that lists items, best first",
                            Control.of("layout", "choices"),
                            Control.of("header", "no"));
        }
        if (rest.stream().anyMatch(cell -> Ordinals.inHeader(cell) > 0)
                || headsTimestamps(lines)
                || (isNumeric(lines, hints) && hints.layout() == Layout.AUTO)) {
            return true;
        }
        if (Preamble.recurs(lines, 0) || sheet.separator == ':') {
            return noHeader(draft);
        }
        draft.warnings.add(
                "header",
                sheet.at(first),
                Message.of("This row is taken for a header.")
                        .advising(
                                "Pass {} if {} is an agent.",
                                Control.of("header", "no"),
                                Location.quote(cells.get(0))));
        return true;
    }

    private static boolean headsTimestamps(List<Line> lines) {
        return lines.size() > 1
                && !CellShape.isMoment(TypedText.tidy(lines.get(0).cell(0)))
                && CellShape.isMoment(TypedText.tidy(lines.get(1).cell(0)));
    }

    private static boolean noHeader(Draft draft) {
        draft.notes.add("no header");
        return false;
    }

    /** A blank corner, or a word for agents, items or timestamps that does not come back as a choice. */
    private static boolean namesColumns(List<Line> lines) {
        Line first = lines.get(0);
        for (int column = 0; !first.has(column); column++) {
            if (lines.size() == 1 || lines.get(1).has(column)) {
                return true;
            }
        }
        String corner = first.filled().get(0);
        return Vocabulary.naming(corner) != Naming.NONE
                || Vocabulary.isItem(corner)
                || Vocabulary.isTime(corner)
                || (first.filled().stream().anyMatch(Vocabulary::isAgent) && !Preamble.recurs(lines, 0));
    }

    /** Returns whether the rows below the first hold values after their names, as a grid's do. */
    private static boolean isNumeric(List<Line> lines, TableHints hints) {
        List<CellMark> marks = lines.stream()
                .skip(1)
                .limit(50)
                .flatMap(line -> line.filled().stream().skip(1).limit(50))
                .map(hints::mark)
                .toList();
        return 2 * marks.stream().filter(CellMark::isValue).count() > marks.size();
    }

    /** Returns whether rows of three cells have names in the middle, or the first agent comes back. */
    private static boolean isLong(List<Line> lines) {
        List<String> first = lines.get(0).filled();
        List<String> second = lines.get(Math.min(1, lines.size() - 1)).filled();
        boolean named = second.size() == 3 && !CellMark.of(second.get(1)).isValue();
        return (named && !CellMark.of(first.get(1)).isValue())
                || lines.stream().skip(1).anyMatch(line -> line.filled().get(0).equals(first.get(0)));
    }
}
