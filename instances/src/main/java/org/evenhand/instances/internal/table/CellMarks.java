package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a grid or a long table, and settles whether they are ranks, scores or bids. */
public final class CellMarks {
    private record Example(String cell, Location place) {}

    private static final int MAX_REMEMBERED = 1 << 16;
    private static final int BYTES_A_MARK = 24;
    private static final int MAX_SCALE = 30;

    private final DataTable table;
    private final TableHints hints;
    private final Draft draft;
    private final Numbers numbers;
    private final BidScale scale;
    private final List<ValuedRow> rows = new ArrayList<>();
    private final Map<CellMark.CellKind, Example> examples = new EnumMap<>(CellMark.CellKind.class);
    private final Object2DoubleOpenHashMap<String> parsed = new Object2DoubleOpenHashMap<>();
    private @Nullable Example belowOne;

    /** The pairs with a value or a conflict. */
    private long count;

    /** Starts with no agent; {@code blankWord} is what an empty cell is called if the others are bids. */
    public CellMarks(DataTable table, TableHints hints, String blankWord, Draft draft) {
        this.table = table;
        this.hints = hints;
        this.draft = draft;
        this.numbers = new Numbers(table.sheet, hints.decimal());
        this.scale = new BidScale(hints, blankWord);
        parsed.defaultReturnValue(Double.NaN);
    }

    /** Adds the next agent. */
    public void addAgent(String name, Location place) {
        rows.add(new ValuedRow(name, place));
    }

    /** Adds a cell, the only one for this agent and item. */
    public void add(int agent, int item, String cell, Location place) {
        CellMark mark = table.mark(cell);
        ValuedRow row = rows.get(agent);
        if (mark.kind() == CellMark.CellKind.TEXT) {
            throw place.error(
                    "{}, given by {} to {}, is no number, rank or bid ({}, conflict); correct it, pick the columns with {}, or list all answers with {}.",
                    Location.quote(cell),
                    Location.quote(row.agent),
                    Location.quote(draft.items.name(item)),
                    hints.grades().isEmpty() ? "yes, maybe, no" : String.join(", ", hints.grades()),
                    Control.of("columns"),
                    Control.of("scale"));
        }
        if (mark.conflict()) {
            forbid(agent, item, place);
        }
        if (mark.kind() == CellMark.CellKind.BLANK) {
            return;
        }
        double value = mark.kind() == CellMark.CellKind.NUMBER ? number(mark.number(), place) : mark.level();
        if (!examples.containsKey(mark.kind())) {
            examples.put(mark.kind(), new Example(cell, place));
        }
        if (mark.kind() == CellMark.CellKind.BID) {
            scale.count(mark.level(), cell);
        }
        if (value < 1 && belowOne == null) {
            belowOne = new Example(cell, place);
        }
        row.add(item, value);
        if (++count % MAX_REMEMBERED == 0) {
            Ceilings.checkHeap(rows.size(), count * BYTES_A_MARK, place);
        }
    }

    /** Adds a conflict in place of a cell. */
    void forbid(int agent, int item, Location place) {
        draft.rules.add(new Clause.Items(
                RuleKey.FORBIDDEN, rows.get(agent).agent, List.of(draft.items.name(item)), true, place));
        count++;
    }

    /**
     * Adds the agents to the draft.
     *
     * @param headed what the header says of the numbers
     * @return "ranks", "scores" or "bids"
     */
    public String finish(Cells headed) {
        boolean open =
                hints.cells() == Cells.AUTO && examples.size() == 1 && examples.containsKey(CellMark.CellKind.NUMBER);
        return finishAs(
                open
                        ? Legend.direction(
                                table,
                                headed,
                                () -> rows.stream()
                                        .flatMapToDouble(row -> row.values.doubleStream())
                                        .summaryStatistics())
                        : headed);
    }

    /** As {@link #finish}, where no title or header may say otherwise. */
    String finishAs(Cells headed) {
        Example bid = examples.get(CellMark.CellKind.BID);
        Example rank = examples.get(CellMark.CellKind.RANK);
        if (bid != null && examples.size() > 1) {
            throw bid.place.error("The bid " + Location.quote(bid.cell)
                    + " stands among numbers or ranks; use one kind of value throughout.");
        }
        if (bid != null) {
            scale.addTo(draft, rows, count < (long) rows.size() * draft.items.size());
            return "bids";
        }
        if (rank != null && hints.cells() == Cells.SCORES) {
            throw rank.place.error(
                    "{} is a rank, but {} says scores; drop that setting.",
                    Location.quote(rank.cell),
                    Control.of("cells"));
        }
        Cells cells = hints.cells() != Cells.AUTO ? hints.cells() : rank != null ? Cells.RANKS : headed;
        return switch (cells) {
            case SCORES -> {
                draft.notes.add("cells are scores");
                ValuedRow.addAsScores(rows, draft);
                yield "scores";
            }
            case AUTO -> {
                rows.forEach(this::checkStrict);
                yield addAsRanks();
            }
            case RANKS -> addAsRanks();
            case TICKS ->
                throw table.top()
                        .error(
                                "{} is for a list in one cell, but these are numbers; drop that setting.",
                                Control.of("cells", "ticks"));
        };
    }

    private String addAsRanks() {
        List<String> levels = belowOne == null
                ? List.of()
                : parsed.keySet().stream()
                        .sorted(Comparator.comparingDouble(parsed::getDouble))
                        .limit(MAX_SCALE + 1)
                        .toList();
        if (belowOne != null
                && levels.size() <= MAX_SCALE
                && levels.get(0).equals("0")
                && levels.stream().allMatch(level -> level.matches("\\d+"))) {
            Doubt doubt = table.doubt(belowOne.place, "The rank \"0\" is below 1", "What does 0 mean?")
                    .answer("0 is the best rank", Control.of("scale", String.join(",", levels)));
            throw doubt.answer(
                    "0 means unranked", Control.of("scale", String.join(",", levels.subList(1, levels.size())) + ",0"));
        }
        if (belowOne != null) {
            throw belowOne.place.error(
                    "The rank {} is below 1; leave an unranked item blank, or pass {} if higher is better.",
                    Location.quote(belowOne.cell),
                    Control.of("cells", "scores"));
        }
        draft.notes.add("cells are ranks");
        ValuedRow.addAsRanks(rows, draft);
        return "ranks";
    }

    private double number(String text, Location place) {
        double value = parsed.getDouble(text);
        if (Double.isNaN(value)) {
            value = numbers.parse(text, place);
            if (parsed.size() < MAX_REMEMBERED) {
                parsed.put(text, value);
            }
        }
        return value;
    }

    private void checkStrict(ValuedRow row) {
        double[] sorted = row.values.toDoubleArray();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
            boolean afterTie =
                    table.sheet.mergesValues && k > 0 && (sorted[k] == sorted[k - 1] || sorted[k] == sorted[k - 1] + 1);
            if (sorted[k] != k + 1 && !afterTie) {
                Doubt doubt = table.doubt(
                        row.place,
                        "The numbers of " + Location.quote(row.agent)
                                + " are not 1, 2, 3 and so on, and the header does not say what they are",
                        "Which is better, a low number or a high one?");
                // A repeated answer keeps its first place, and a number below 1 is likelier a score.
                if (belowOne != null) {
                    doubt.answer("higher is better", Control.of("cells", "scores"));
                }
                throw doubt.answer("lower is better", Control.of("cells", "ranks"))
                        .answer("higher is better", Control.of("cells", "scores"));
            }
        }
    }
}
