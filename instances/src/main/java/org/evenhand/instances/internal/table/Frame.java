package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;

/**
 * Where a table lies in its sheet.
 *
 * @param titles the rows above the header
 * @param heads the header's rows; none if there is no header
 * @param first the number of the first row that may hold wishes
 */
public record Frame(List<Line> titles, List<Line> heads, long first) {
    private static final int MAX_ABOVE = 10;

    /** Returns the frames that agree with the hints, the likeliest first. */
    static List<Frame> propose(List<Line> lines, TableHints hints) {
        RowRange heads = hints.headerRows();
        if (heads != null || Boolean.FALSE.equals(hints.header())) {
            int top =
                    position(lines, heads != null ? heads.from() : hints.rows().from());
            return List.of(at(lines, top, heads != null ? position(lines, heads.to() + 1) : top));
        }
        int below = position(lines, hints.rows().from());
        int top = below > 0 ? Math.min(below - 1, Preamble.titles(lines)) : Preamble.titles(lines);
        List<Line> rest = lines.subList(top, lines.size());
        int tagged = Preamble.taggedRows(rest);
        if (tagged > 0) {
            return List.of(new Frame(
                    lines.subList(0, top),
                    List.of(Preamble.withOneHeader(rest).get(0)),
                    rest.get(tagged - 1).number() + 1));
        }
        List<Frame> frames = new ArrayList<>(List.of(at(lines, top, top + 1)));
        int key = Preamble.keyColumn(rest);
        int from = top;
        while (from > 0 && !lines.get(from - 1).has(key) && lines.get(from - 1).width() > key) {
            from--;
        }
        int to = top + 1;
        while (to < Math.min(lines.size() - 1, top + MAX_ABOVE) && continuesHeader(lines, top, to, key)) {
            to++;
        }
        if (to - from > 1) {
            frames.add(at(lines, from, to));
        }
        if (!Preamble.opensHeader(rest.get(0))) {
            IntStream.range(to, Math.min(MAX_ABOVE, lines.size() - 1))
                    .filter(at ->
                            Preamble.opensHeader(lines.get(at)) && lines.get(at).width() > 1)
                    .limit(1)
                    .forEach(at -> frames.add(at(lines, at, at + 1)));
        }
        if (hints.header() == null && !Preamble.namesColumns(rest)) {
            frames.add(at(lines, Math.max(top, below), Math.max(top, below)));
        }
        return frames;
    }

    /** A row without a name labels the columns further, and so does one that says "Name" below such rows. */
    private static boolean continuesHeader(List<Line> lines, int top, int at, int key) {
        Line line = lines.get(at);
        if (line.has(key)) {
            return !lines.get(at - 1).has(key) && !lines.get(top).has(key) && Preamble.opensHeader(line);
        }
        if (line.filled().stream().allMatch(CellMark::isBlank)) {
            return false;
        }
        boolean answers = Preamble.recurs(lines, at)
                || line.filled().stream().allMatch(cell -> CellMark.of(cell).isValue());
        return !answers || (!lines.get(top).has(key) && !Preamble.recurs(lines, at));
    }

    /** Returns the frame whose header is these lines, less any row of counts above them. */
    public static Frame at(List<Line> lines, int from, int to) {
        int top = from;
        while (to - top > 1
                && lines.get(top).filled().size() > lines.get(top + 1).filled().size()
                && lines.get(top).filled().stream().allMatch(Numbers::isNumber)) {
            top++;
        }
        return new Frame(
                lines.subList(0, top),
                lines.subList(top, to),
                to == 0 ? 0 : lines.get(to - 1).number() + 1);
    }

    private static int position(List<Line> lines, long number) {
        return (int) lines.stream().takeWhile(line -> line.number() < number).count();
    }

    DataTable table(Sheet sheet, List<Line> lines, TableHints hints) {
        List<Line> kept = new ArrayList<>(heads.isEmpty() ? List.of() : List.of(header()));
        kept.addAll(lines.subList(position(lines, Math.max(first, hints.rows().from())), lines.size()));
        return new DataTable(sheet, kept, !heads.isEmpty(), hints::mark);
    }

    /** Returns the options that fix this frame. */
    List<Control> controls() {
        if (heads.isEmpty()) {
            return titles.isEmpty()
                    ? List.of(Control.of("header", "no"))
                    : List.of(Control.of("header", "no"), Control.of("rows", first + "-"));
        }
        return List.of(Control.of(
                "headerRows",
                new RowRange(heads.get(0).number(), heads.get(heads.size() - 1).number()).toString()));
    }

    /**
     * Joins the header's rows. A month, a day or a question stands once, above the first of its columns. A survey's top
     * row, which names the first column too, gives "question [label]".
     */
    public Line header() {
        Line lowest = heads.get(heads.size() - 1);
        if (heads.size() == 1) {
            return lowest;
        }
        boolean survey = heads.size() == 2 && heads.get(0).has(0) && !lowest.has(0);
        String[] current = new String[heads.size()];
        Arrays.fill(current, "");
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < heads.stream().mapToInt(Line::width).max().orElse(0); column++) {
            boolean fresh = false;
            for (int level = 0; level < current.length; level++) {
                fresh |= heads.get(level).has(column);
                if (fresh || level == current.length - 1) {
                    current[level] = heads.get(level).cell(column);
                }
            }
            boolean labelled = !current[1].isEmpty() && !current[1].endsWith("Response");
            String joined =
                    !survey ? String.join(" ", current) : current[0] + (labelled ? " [" + current[1] + "]" : "");
            cells.add(fresh ? joined : "");
        }
        return new Line(survey ? heads.get(0).number() : lowest.number(), cells);
    }
}
