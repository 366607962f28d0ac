package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.CellMark;
import org.evenhand.instances.internal.table.CellShape;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.Frame;
import org.evenhand.instances.internal.table.GridLayout;
import org.evenhand.instances.internal.table.NameColumns;
import org.evenhand.instances.internal.table.Responses;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.internal.Control;

/**
 * An availability poll, as Framadate, Doodle and Nextcloud export it: titles, one or more header rows for month, day
 * and time, a row of answers for each participant, and perhaps a row of counts.
 */
final class Poll {
    private static final int MAX_ABOVE = 15;
    private static final Pattern COUNT = Pattern.compile("\\d+([:/]\\d+)*");

    private final Sheet sheet;
    private final TableHints hints;
    private final List<Line> lines;
    private final Map<String, Boolean> known = new HashMap<>();

    /** The header is the lines from {@code top} to just before {@code body}, and the answers end before {@code end}. */
    private int top;

    private int body;
    private int end;

    /** The column of the first option. */
    private int first;

    private Poll(Sheet sheet, TableHints hints) {
        this.sheet = sheet;
        this.hints = hints;
        this.lines = sheet.lines;
    }

    /** Returns whether a sheet holds answers in words below a header that a plain table would not have. */
    static boolean isPoll(Sheet sheet, TableHints hints) {
        Poll poll = new Poll(sheet, hints);
        if (Boolean.FALSE.equals(hints.header())
                || hints.fixes("headerRows")
                || hints.fixes("rows")
                || !poll.locateHeader()
                || poll.hasSlotsForNames()) {
            return false;
        }
        if (poll.body - poll.top > 1) {
            return (hints.layout() == Layout.AUTO || hints.layout() == Layout.GRID) && poll.locateEnd();
        }
        Line header = poll.lines.get(poll.top);
        return !hints.placeThePreferences()
                && (poll.first == 1 ? !header.has(0) : poll.first == 2 && isNextclouds(header))
                && header.filled().stream()
                        .noneMatch(cell -> Vocabulary.isRemark(cell) || Vocabulary.isBookkeeping(cell))
                && poll.locateEnd()
                && IntStream.range(poll.first, header.width()).allMatch(poll::holdsAnswers);
    }

    /** Nextcloud heads its two columns of names "Participants" and "Email address", in any language. */
    private static boolean isNextclouds(Line header) {
        return Vocabulary.isParticipants(header.cell(0)) && Vocabulary.isAgent(header.cell(1));
    }

    static DataTable read(Sheet sheet, TableHints hints, Draft draft) {
        Poll poll = new Poll(sheet, hints);
        if (!poll.locateHeader() || !poll.locateEnd()) {
            throw sheet.origin.error(
                    "No rows of a name and answers such as yes, maybe and no are recognised; list the answers with {}, best first.",
                    Control.of("scale"));
        }
        return poll.read(draft);
    }

    private DataTable read(Draft draft) {
        List<Line> kept = new ArrayList<>(List.of(header()));
        sheet.noteSkipped("last rows", lines.subList(end, lines.size()));
        kept.addAll(lines.subList(body, end));
        DataTable table = new DataTable(sheet, kept, true, hints::mark);
        table.checkWidths();
        List<Column> own =
                table.columns.stream().filter(column -> column.index() < first).toList();
        String wanted = hints.columns();
        List<Column> options = new ArrayList<>(
                wanted == null ? table.columns : new ColumnPicker(table).select(wanted, Control.of("columns")));
        options.removeAll(own);
        // Where nobody says no in words, an empty cell is how one says it.
        boolean saysNo = table.rows.stream()
                .anyMatch(row -> options.stream()
                        .anyMatch(
                                column -> CellMark.of(row.cell(column.index())).isDenial()));
        draft.notes.add("a poll");
        List<Column> names = NameColumns.of(table, hints, own);
        Responses responses = new Responses(table, hints, names);
        new GridLayout(table, hints, saysNo ? "no answer" : "no", draft).read(responses, options);
        responses.handOver(draft);
        return table;
    }

    private boolean hasSlotsForNames() {
        return body - top == 1
                && CellShape.areSlots(lines.stream()
                        .skip(body)
                        .limit(MAX_ABOVE)
                        .map(line -> line.cell(0))
                        .toList());
    }

    private boolean locateHeader() {
        int answered = IntStream.range(1, Math.min(MAX_ABOVE, lines.size()))
                .filter(at -> lines.get(at).width() > 1
                        && isAnswer(lines.get(at).cell(lines.get(at).width() - 1)))
                .findFirst()
                .orElse(0);
        body = answered;
        while (body > 1 && isSilent(lines.get(body - 1))) {
            body--;
        }
        if (body == 0) {
            return false;
        }
        Line example = lines.get(answered);
        first = example.width();
        while (first > 1 && (isAnswer(example.cell(first - 1)) || isGap(example, first - 1))) {
            first--;
        }
        top = body - 1;
        while (top > 0 && continuesHeader(lines.get(top - 1))) {
            top--;
        }
        // An option that the first participant left empty may so far have passed for a column of names, or the reverse.
        while (first < example.width() && !headsOption(first)) {
            first++;
        }
        return first < example.width()
                && IntStream.range(1, first)
                        .allMatch(column -> !example.has(column)
                                || CellShape.isEmail(example.cell(column))
                                || Vocabulary.isAgent(lines.get(body - 1).cell(column)));
    }

    /** Cuts off a row of counts and what follows it, and returns whether the rest is mostly answers. */
    private boolean locateEnd() {
        end = lines.size();
        for (int at = lines.size() - 1; at > body && answers(lines.get(at)) == 0; at--) {
            end = holdsCounts(lines.get(at)) ? at : end;
        }
        List<Line> rows = lines.subList(body, end);
        return 2 * rows.stream().mapToLong(this::answers).sum()
                >= rows.stream().flatMap(this::options).count();
    }

    private boolean holdsAnswers(int column) {
        List<String> cells = lines.subList(body, end).stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(MAX_ABOVE)
                .toList();
        return cells.isEmpty() || cells.stream().anyMatch(this::isAnswer);
    }

    private boolean isGap(Line line, int column) {
        return hints.mark(line.cell(column)).kind() == CellMark.CellKind.BLANK
                && IntStream.range(0, column).anyMatch(line::has);
    }

    private boolean headsOption(int column) {
        return lines.subList(top, body).stream().anyMatch(line -> line.has(column))
                && !Vocabulary.isAgent(lines.get(body - 1).cell(column));
    }

    private boolean isAnswer(String cell) {
        return known.computeIfAbsent(
                cell, fresh -> hints.mark(fresh).kind() == CellMark.CellKind.BID || Vocabulary.isUnknown(fresh));
    }

    /** A participant who ticked nothing. */
    private boolean isSilent(Line line) {
        return line.has(0)
                && line.filled().stream()
                        .skip(1)
                        .allMatch(cell ->
                                CellShape.isEmail(cell) || hints.mark(cell).kind() == CellMark.CellKind.BLANK);
    }

    /** Returns a row's cells below the options, but for the empty ones. */
    private Stream<String> options(Line line) {
        return IntStream.range(first, line.width()).mapToObj(line::cell).filter(cell -> !cell.isEmpty());
    }

    private long answers(Line line) {
        return options(line).filter(this::isAnswer).count();
    }

    private boolean holdsCounts(Line line) {
        return line.width() > first && options(line).allMatch(COUNT.asMatchPredicate());
    }

    /** Rows without a label stack, and so do Nextcloud's "from" and "to", which hold a date for every option. */
    private boolean continuesHeader(Line above) {
        Line lowest = lines.get(body - 1);
        if (above.width() <= first) {
            return false;
        }
        if (IntStream.range(0, first).anyMatch(above::has)) {
            return top == body - 1 && isInterval(above, lowest);
        }
        List<String> labels =
                IntStream.range(first, lowest.width()).mapToObj(lowest::cell).toList();
        boolean dated = above.filled().stream().anyMatch(Poll::hasDigit);
        return Set.copyOf(labels).size() < labels.size()
                || (dated && (!lowest.has(0) || labels.stream().allMatch(Poll::hasDigit)))
                || (above.filled().size() > 1 && !lowest.has(0));
    }

    private boolean isInterval(Line from, Line to) {
        return from.has(0)
                && to.has(0)
                && from.width() == to.width()
                && !Vocabulary.isAgent(to.cell(0))
                && IntStream.range(first, to.width())
                        .filter(to::has)
                        .allMatch(column -> hasDigit(from.cell(column)) && hasDigit(to.cell(column)));
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    /** Joins the header's rows. */
    private Line header() {
        Line upper = lines.get(top);
        Line lowest = lines.get(body - 1);
        if (body - top != 2 || !isInterval(upper, lowest)) {
            Frame frame = Frame.at(lines, top, body);
            sheet.noteSkipped("title", frame.titles());
            return frame.header();
        }
        sheet.noteSkipped("title", lines.subList(0, top));
        return new Line(
                lowest.number(),
                IntStream.range(0, Math.max(upper.width(), lowest.width()))
                        .mapToObj(column -> column < first ? "" : span(upper.cell(column), lowest.cell(column)))
                        .toList());
    }

    /** Says the day once if an interval ends on the day on which it begins. */
    private static String span(String from, String to) {
        Matcher time = Pattern.compile("\\d{1,2}:\\d\\d").matcher(to);
        int day = time.find() ? time.start() : 0;
        return from.equals(to) ? from : from + " – " + (from.startsWith(to.substring(0, day)) ? to.substring(day) : to);
    }
}
