package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** Finds the cells of a choice that hold several items, as a form writes them when two boxes of a row are ticked. */
final class JoinedChoices {
    private static final int MAX_PIECES = 50;
    private static final Pattern LISTING = Pattern.compile("[,;|\\n]");

    private final DataTable table;
    private final TableHints hints;
    private final List<Column> columns;

    /** Signs and words that join two names, but are as often a part of one. */
    private final Pattern joining = Pattern.compile(
            "(?i)[,;|\\n/+&=]| (" + String.join("|", WordList.get().all(WordKind.CONJUNCTION)) + ") ");

    /** For each cell that could be split, the rows that hold it. */
    private final Map<String, List<Line>> candidates = new LinkedHashMap<>();

    private final Set<String> known = new HashSet<>();

    JoinedChoices(DataTable table, TableHints hints, List<Responses.Response> responses, List<Column> columns) {
        this.table = table;
        this.hints = hints;
        this.columns = columns;
        Set<String> cells = new HashSet<>();
        for (Responses.Response response : responses) {
            for (Column column : columns) {
                String cell = response.line().cell(column.index());
                if (cells.add(cell) && joining.matcher(cell).find() && !CellMark.isBlank(cell)) {
                    candidates.put(cell, new ArrayList<>());
                }
                List<Line> rows = candidates.get(cell);
                if (rows != null) {
                    rows.add(response.line());
                }
            }
        }
        cells.stream()
                .filter(cell -> !CellMark.isBlank(cell))
                .map(TypedText::fold)
                .forEach(known::add);
    }

    /** Returns the items of each cell that holds several. */
    Map<String, List<String>> find(Draft draft) {
        Map<String, List<String>> joined = new HashMap<>();
        if (Boolean.FALSE.equals(hints.splitCells())) {
            return joined;
        }
        candidates.forEach((cell, rows) -> {
            List<String> listed = split(cell, LISTING);
            List<String> loosely = split(cell, joining);
            boolean sure = areKnown(listed);
            List<String> parts = !sure && areKnown(loosely) ? loosely : listed;
            if (parts.size() > 1
                    && parts.stream().anyMatch(this::isKnown)
                    && isSeveral(cell, parts, sure, rows, draft)) {
                joined.put(cell, parts);
            }
        });
        return joined;
    }

    private boolean isSeveral(String cell, List<String> parts, boolean sure, List<Line> rows, Draft draft) {
        Location place = table.at(rows.get(0));
        if (Boolean.TRUE.equals(hints.splitCells())) {
            return true;
        }
        // Whoever lists both the whole and a part of it takes them for different items.
        boolean besidePart = rows.stream().anyMatch(row -> holdsAny(row, parts));
        if (sure && !besidePart) {
            draft.warnings.add(
                    "cell with several choices",
                    place,
                    Message.of("{} is read as {}, tied.", Location.quote(cell), English.count(parts.size(), "item"))
                            .advising("Pass {} if it is one.", Control.of("splitCells", "no")));
            return true;
        }
        String finding = Location.quote(cell) + " could be one item or several: "
                + TypedText.some(parts.stream().filter(this::isKnown).toList()) + " can also be chosen alone";
        if (rows.size() == 1 && (sure || !besidePart)) {
            throw table.doubt(place, finding, "How many items is it?")
                    .answer("it is several items, tied", Control.of("splitCells", "yes"))
                    .answer("it is one item", Control.of("splitCells", "no"));
        }
        if (!besidePart) {
            draft.warnings.add(
                    "cell with several choices",
                    place,
                    Message.of("{}; it is read as one.", finding)
                            .advising("Pass {} if it is several.", Control.of("splitCells", "yes")));
        }
        return false;
    }

    private boolean holdsAny(Line row, List<String> parts) {
        return columns.stream()
                .map(column -> TypedText.fold(row.cell(column.index())))
                .anyMatch(cell -> parts.stream().map(TypedText::fold).anyMatch(cell::equals));
    }

    /** Cuts at the separators, but keeps together a run of pieces that is itself one name, as "Maps, offline" is. */
    private List<String> split(String cell, Pattern separator) {
        List<int[]> pieces = new ArrayList<>();
        Matcher cut = separator.matcher(cell);
        int start = 0;
        while (cut.find() && pieces.size() < MAX_PIECES) {
            pieces.add(new int[] {start, cut.start()});
            start = cut.end();
        }
        pieces.add(new int[] {start, cell.length()});
        List<String> parts = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            int to = from;
            int end = pieces.size() - (from == 0 ? 1 : 0);
            for (int k = from + 1; k < end && !isKnown(text(cell, pieces, from, to)); k++) {
                to = isKnown(text(cell, pieces, from, k)) ? k : to;
            }
            parts.add(text(cell, pieces, from, to));
            from = to + 1;
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }

    private static String text(String cell, List<int[]> pieces, int from, int to) {
        return TypedText.trim(cell.substring(pieces.get(from)[0], pieces.get(to)[1]));
    }

    private boolean areKnown(List<String> parts) {
        return parts.size() > 1 && parts.stream().allMatch(this::isKnown);
    }

    private boolean isKnown(String part) {
        return known.contains(TypedText.fold(part));
    }
}
