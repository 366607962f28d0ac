package org.evenhand.instances.internal.priority;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.Ordinals;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads each item's order of the agents. Both sides' names are known by now, so they tell the layout: a row for each item
 * with names in it, a grid of numbers, a row for each pair, or either of the first two with a column for each item.
 */
final class ItemRankings {
    private static final Pattern RANKS = Pattern.compile("rank|position|place|order|priorit|choice");
    private static final Pattern SCORES = Pattern.compile("score|mark|point|rating|grade|weight");
    private static final Pattern ITEM_WORD = Pattern.compile("item|project|hospital|school|course|supervisor");

    /** A cell with the place that it came from, which survives turning a table round. */
    private record Typed(String text, Location place) {}

    private final Draft draft;
    private final Message origin;

    /** By item, each agent that it ranks with a number; the lower comes first unless the numbers are scores. */
    private final Map<String, Map<String, Double>> orders = new LinkedHashMap<>();

    private ItemRankings(Draft draft, Message origin) {
        this.draft = draft;
        this.origin = origin;
    }

    /** Adds the orders in a column of the items, each a list such as {@code Ana; Bo = Cem; Di}. */
    static void read(ListColumn column, Draft draft) {
        ItemRankings rankings = new ItemRankings(draft, column.origin());
        for (ListColumn.Filled cell : column.cells) {
            if (draft.agents.findAsTyped(cell.text()) >= 0 || !column.reader.isNone(cell.text())) {
                rankings.addList(cell.subject(), new Typed(cell.text(), cell.place()), false);
            }
        }
        rankings.finish(column.file, false);
    }

    static void read(Sheet sheet, Cells cells, @Nullable Character decimal, Draft draft) {
        ItemRankings rankings = new ItemRankings(draft, RuleSources.part("rankings", sheet.origin));
        int width = sheet.lines.stream().mapToInt(Line::width).max().orElse(0);
        List<List<Typed>> typed = sheet.lines.stream()
                .filter(line -> !line.filled().isEmpty())
                .map(line -> {
                    Location place = sheet.at(line);
                    return IntStream.range(0, line.width())
                            .mapToObj(at -> new Typed(rankings.bare(line.cell(at)), place))
                            .toList();
                })
                .toList();
        if (typed.isEmpty()) {
            throw sheet.origin.error("There are no rankings here; give a row for each item, with its agents in order.");
        }
        List<List<Typed>> rows = rankings.byItem(typed, width);
        if (share(rows.get(0), draft.items) > rankings.bestShare(rows, width)
                && rows.get(0).stream()
                                .filter(cell -> find(draft.items, cell.text) >= 0)
                                .count()
                        > Math.min(1, width - 2)) {
            List<List<Typed>> turned =
                    IntStream.range(0, width).mapToObj(at -> column(rows, at)).toList();
            rankings.readRows(turned, rows.size(), cells, new Numbers(sheet, decimal), sheet.origin);
        } else {
            rankings.readRows(rows, width, cells, new Numbers(sheet, decimal), sheet.origin);
        }
    }

    /** A form heads each column of a grid with the question and then the name, in brackets. */
    private String bare(String cell) {
        int open = cell.endsWith("]") ? cell.lastIndexOf('[') : -1;
        String inner = open < 0 ? "" : cell.substring(open + 1, cell.length() - 1);
        return open >= 0 && find(draft.agents, cell) < 0 && find(draft.agents, inner) >= 0 ? inner : cell;
    }

    /** Where the rows are not of items but of their supervisors or the like, returns each row once for each of its items. */
    private List<List<Typed>> byItem(List<List<Typed>> rows, int width) {
        if (bestShare(rows, width) > 0 || share(rows.get(0), draft.items) > 0) {
            return rows;
        }
        for (ListColumn owners : draft.listColumns) {
            if (owners.side != ListSide.ITEMS || owners.isNumeric()) {
                continue;
            }
            Map<String, List<String>> owned = new HashMap<>();
            owners.cells.forEach(cell -> owned.computeIfAbsent(TypedText.fold(cell.text()), unused -> new ArrayList<>())
                    .add(cell.subject()));
            for (int at = 0; at < Math.min(width, 5); at++) {
                int key = at;
                if (rows.size() > 1
                        && rows.stream()
                                .skip(1)
                                .allMatch(row -> owned.containsKey(TypedText.fold(cell(row, key).text)))) {
                    owners.use = "rankings";
                    return rows.stream()
                            .flatMap(row ->
                                    owned.getOrDefault(TypedText.fold(cell(row, key).text), List.of("item")).stream()
                                            .map(item -> IntStream.range(0, row.size())
                                                    .mapToObj(each -> each == key
                                                            ? new Typed(item, row.get(key).place)
                                                            : row.get(each))
                                                    .toList()))
                            .toList();
                }
            }
        }
        return rows;
    }

    private static List<Typed> column(List<List<Typed>> rows, int at) {
        return rows.stream().map(row -> cell(row, at)).toList();
    }

    private static Typed cell(List<Typed> row, int at) {
        return at < row.size() ? row.get(at) : new Typed("", row.get(0).place);
    }

    /** A program may write the name 7 as 7.0 in one file and not in another. */
    private static int find(NameTable names, String text) {
        int number = names.findAsTyped(text);
        return number >= 0 || !Numbers.isNumber(text)
                ? number
                : names.find(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text + ".0");
    }

    private static String name(NameTable names, Typed cell) {
        int number = find(names, cell.text);
        if (number < 0) {
            throw names.unknown(cell.text, cell.place);
        }
        return names.name(number);
    }

    /** Returns the part of some cells that are names of a side. A first cell that is none may be a heading. */
    private static double share(List<Typed> cells, NameTable names) {
        List<Typed> filled = cells.stream()
                .skip(find(names, cells.get(0).text) < 0 ? 1 : 0)
                .filter(cell -> !cell.text.isEmpty())
                .toList();
        return (double) filled.stream()
                        .filter(cell -> find(names, cell.text) >= 0)
                        .count()
                / Math.max(1, filled.size());
    }

    /** The names are in one of the first columns, and in a grid of numbers only the first can be told from the rest. */
    private double bestShare(List<List<Typed>> rows, int width) {
        return share(column(rows, itemColumn(rows, width)), draft.items);
    }

    private int itemColumn(List<List<Typed>> rows, int width) {
        return IntStream.range(0, width <= 5 ? width : heading(rows, 0).equals("timestamp") ? 3 : 1)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(
                                at -> isValue(rows, at) ? 0 : share(column(rows, at), draft.items))
                        .thenComparing(
                                at -> ITEM_WORD.matcher(heading(rows, at)).find())
                        .thenComparing(at -> -at))
                .orElse(0);
    }

    /** Returns whether a column past the first is headed as numbers are, or by an item as in a grid. */
    private boolean isValue(List<List<Typed>> rows, int at) {
        String heading = heading(rows, at);
        return at > 0
                && (RANKS.matcher(heading).find()
                        || SCORES.matcher(heading).find()
                        || find(draft.agents, heading) >= 0
                        || (at > 1 && find(draft.items, heading) >= 0));
    }

    private static String heading(List<List<Typed>> rows, int at) {
        return TypedText.fold(cell(rows.get(0), at).text);
    }

    private void readRows(List<List<Typed>> rows, int width, Cells cells, Numbers numbers, Location file) {
        int items = itemColumn(rows, width);
        List<Typed> top = rows.get(0);
        List<List<Typed>> body = rows.subList(find(draft.items, cell(top, items).text) < 0 ? 1 : 0, rows.size());
        boolean headed = body.size() < rows.size();
        int[] others = IntStream.range(0, width).filter(at -> at != items).toArray();
        boolean grid = headed
                && 2
                                * IntStream.of(others)
                                        .filter(at -> find(draft.agents, cell(top, at).text) >= 0)
                                        .count()
                        > others.length;
        int[] named = IntStream.of(others)
                .filter(at ->
                        !grid && body.stream().anyMatch(row -> namesAgents(cell(row, at).text, !headed && at > items)))
                .filter(at -> !headed || !heading(rows, at).matches("capacity|copies|places|seats|quota"))
                .toArray();
        int[] naming = headed ? byPlace(named, top) : named;
        if (!grid && naming.length == 0) {
            throw file.error("No cell names an agent, such as " + Location.quote(draft.agents.name(0))
                    + "; give a row for each item, with its agents in order.");
        }
        int agents = IntStream.of(naming)
                .filter(at -> !isValue(rows, at))
                .findFirst()
                .orElse(grid ? 0 : naming[0]);
        int[] values = IntStream.of(others)
                .filter(at -> at != agents
                        && !body.isEmpty()
                        && body.stream()
                                .allMatch(row -> cell(row, at).text.isEmpty() || Numbers.isNumber(cell(row, at).text)))
                .boxed()
                .sorted(Comparator.comparing(at -> !isValue(rows, at)))
                .mapToInt(at -> at)
                .toArray();
        boolean pairs = !grid
                && column(body, items).stream().map(Typed::text).distinct().count() < body.size();
        for (List<Typed> row : body) {
            String item = name(draft.items, cell(row, items));
            if (grid) {
                IntStream.of(others)
                        .filter(at -> at > items || find(draft.agents, cell(top, at).text) >= 0)
                        .forEach(at -> addNumber(item, cell(top, at), cell(row, at), numbers));
            } else if (pairs && values.length > 0) {
                addNumber(item, cell(row, agents), cell(row, values[0]), numbers);
            } else {
                IntStream.of(naming).forEach(at -> addList(item, cell(row, at), naming.length > 1 || pairs));
            }
        }
        IntStream.of(others)
                .filter(at -> !grid && IntStream.of(naming).noneMatch(used -> used == at))
                .filter(at -> !(pairs && values.length > 0 && at == values[0]))
                .forEach(at -> column(body, at).stream()
                        .filter(cell -> !cell.text.isEmpty())
                        .findFirst()
                        .ifPresent(cell -> draft.warnings.add(
                                "unused ranking",
                                cell.place,
                                Location.quote(cell.text) + " and the like name no agent; left out.")));
        boolean numbered = grid || (pairs && values.length > 0);
        finish(file, numbered && areScores(cells, headed ? heading(rows, grid ? items : values[0]) : "", grid, file));
    }

    /** Puts columns in the order of their headers, if each is a place such as "2nd". */
    private static int[] byPlace(int[] columns, List<Typed> top) {
        ToIntFunction<Integer> place = at -> Ordinals.inHeader(cell(top, at).text);
        return IntStream.of(columns).allMatch(at -> place.applyAsInt(at) > 0)
                ? IntStream.of(columns)
                        .boxed()
                        .sorted(Comparator.comparingInt(place))
                        .mapToInt(at -> at)
                        .toArray()
                : columns;
    }

    /** Without a heading to say otherwise, any word is meant as a name, so that a slip is refused and not dropped. */
    private boolean namesAgents(String text, boolean anyWord) {
        if (anyWord && !text.isEmpty() && !Numbers.isNumber(text)) {
            return true;
        }
        return !text.isEmpty()
                && tiers(text).stream().flatMap(List::stream).anyMatch(name -> find(draft.agents, name) >= 0);
    }

    /** Splits a list at the first mark that it has, and each part at = into a tie. A name may hold those marks itself. */
    private List<List<String>> tiers(String text) {
        String mark = List.of("\n", ";", ">", "|", ",").stream()
                .filter(text::contains)
                .findFirst()
                .orElse(null);
        boolean spaced = mark == null
                && !text.contains("=")
                && List.of(text.split("\\s+", -1)).stream().allMatch(word -> find(draft.agents, word) >= 0);
        if (find(draft.agents, text) >= 0) {
            return List.of(List.of(text));
        }
        List<List<String>> tiers = new ArrayList<>();
        for (String part : text.split(spaced ? "\\s+" : Pattern.quote(mark == null ? "\n" : mark), -1)) {
            String tie = find(draft.agents, part) >= 0 ? "\n" : "[=,]";
            tiers.add(List.of(part.split(tie, -1)).stream()
                    .map(TypedText::trim)
                    .filter(name -> !name.isEmpty())
                    .toList());
        }
        return tiers;
    }

    /** Adds a cell's agents behind those that the item has so far: in their order, or all {@code tied}. */
    private void addList(String item, Typed cell, boolean tied) {
        int before = orders.getOrDefault(item, Map.of()).size();
        List<List<String>> tiers = cell.text.isEmpty() ? List.of() : tiers(cell.text);
        for (int tier = 0; tier < tiers.size(); tier++) {
            for (String name : tiers.get(tier)) {
                add(item, new Typed(name, cell.place), before + (tied ? 0 : tier));
            }
        }
    }

    private void addNumber(String item, Typed agent, Typed value, Numbers numbers) {
        if (!value.text.isEmpty() && !value.text.equals("-")) {
            if (!Numbers.isNumber(value.text)) {
                throw value.place.error(Location.quote(item) + " gives " + Location.quote(agent.text) + " "
                        + Location.quote(value.text) + "; give a number, or leave the cell empty.");
            }
            add(item, agent, numbers.parse(value.text, value.place) + 0.0);
        }
    }

    private void add(String item, Typed agent, double value) {
        if (orders.computeIfAbsent(item, unused -> new LinkedHashMap<>()).put(name(draft.agents, agent), value)
                != null) {
            throw agent.place.error(
                    Location.quote(item) + " ranks " + Location.quote(agent.text) + " twice; keep one place.");
        }
    }

    /** Tells scores from ranks by the option, the heading or the numbers themselves, and asks where they could be either. */
    private boolean areScores(Cells cells, String heading, boolean grid, Location file) {
        boolean scores;
        List<Double> all = orders.values().stream()
                .flatMap(order -> order.values().stream())
                .toList();
        if (cells == Cells.RANKS || cells == Cells.SCORES) {
            scores = cells == Cells.SCORES;
        } else if (!grid
                && (RANKS.matcher(heading).find() != SCORES.matcher(heading).find())) {
            scores = SCORES.matcher(heading).find();
        } else if (all.stream().anyMatch(value -> value != Math.rint(value) || value > draft.agents.size())) {
            scores = true;
        } else if (orders.values().stream().allMatch(ItemRankings::countsFromOne)) {
            scores = false;
        } else {
            throw file.error(
                    "These numbers could be ranks or scores; pass {} if 1 comes first, or {} if the highest does.",
                    Control.of("itemCells", "ranks"),
                    Control.of("itemCells", "scores"));
        }
        draft.notes.add("the items' numbers as " + (scores ? "scores, highest first" : "ranks, 1 first"));
        return scores;
    }

    /** Returns whether each number is 1 plus the count of the lower ones, as in 1, 2, 2, 4. */
    private static boolean countsFromOne(Map<String, Double> order) {
        double[] sorted =
                order.values().stream().mapToDouble(value -> value).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .allMatch(at -> sorted[at] == at + 1 || (at > 0 && sorted[at] == sorted[at - 1]));
    }

    private void finish(Location file, boolean highestFirst) {
        orders.forEach((item, order) -> {
            Map<Double, List<String>> tiers = new TreeMap<>();
            order.forEach(
                    (agent, value) -> tiers.computeIfAbsent(highestFirst ? -value : value, unused -> new ArrayList<>())
                            .add(agent));
            draft.rules.add(new Clause.Order(RuleKey.PRIORITIES, item, List.copyOf(tiers.values()), file, origin));
        });
        List<String> silent = draft.items.list().stream()
                .filter(item -> !orders.containsKey(item))
                .toList();
        if (!silent.isEmpty()) {
            draft.warnings.add(
                    "item without a ranking", file, TypedText.some(silent) + " ranked nobody; all are tied there.");
        }
    }
}
