package org.evenhand.instances.internal.table;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a grid or a long table, and settles whether they are ranks, scores or bids. */
final class Marks {
    private record Example(String cell, Location place) {}

    private static final int MAX_REMEMBERED = 1 << 16;
    private static final int BYTES_A_MARK = 24;

    private final DataTable table;
    private final Hints hints;
    private final Draft draft;
    private final Numbers numbers;
    private final List<ValuedRow> rows = new ArrayList<>();
    private final Map<Mark.Kind, Example> examples = new EnumMap<>(Mark.Kind.class);
    private final Object2DoubleOpenHashMap<String> parsed = new Object2DoubleOpenHashMap<>();
    private @Nullable Example belowOne;
    private long count;

    Marks(DataTable table, Hints hints, Draft draft) {
        this.table = table;
        this.hints = hints;
        this.draft = draft;
        this.numbers = new Numbers(table.sheet, hints.decimal());
        parsed.defaultReturnValue(Double.NaN);
    }

    /** Adds the next agent. */
    void addAgent(String name, Location place) {
        rows.add(new ValuedRow(name, place));
    }

    /** Adds a cell, the only one for this agent and item. */
    void add(int agent, int item, String cell, Location place) {
        Mark mark = table.mark(cell);
        ValuedRow row = rows.get(agent);
        if (mark.kind() == Mark.Kind.TEXT) {
            throw place.error(Location.quote(cell) + ", given by " + Location.quote(row.agent) + " to "
                    + Location.quote(draft.items.name(item)) + ", is no number, rank or bid (yes, maybe, no, conflict);"
                    + " correct it, or pick the columns with --columns.");
        }
        if (mark.conflict()) {
            draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, row.agent, List.of(draft.items.name(item)), true, place));
        }
        if (mark.kind() != Mark.Kind.BLANK) {
            double value = mark.kind() == Mark.Kind.NUMBER ? number(mark.number(), place) : mark.level();
            if (!examples.containsKey(mark.kind())) {
                examples.put(mark.kind(), new Example(cell, place));
            }
            if (value < 1 && belowOne == null) {
                belowOne = new Example(cell, place);
            }
            row.add(item, value);
            if (++count % MAX_REMEMBERED == 0) {
                Ceilings.checkHeap(rows.size(), count * BYTES_A_MARK, place);
            }
        }
    }

    /** Adds the agents to the draft; {@code headed} is what the header says of the numbers. */
    void finish(Cells headed) {
        Example bid = examples.get(Mark.Kind.BID);
        Example rank = examples.get(Mark.Kind.RANK);
        if (bid != null && examples.size() > 1) {
            throw bid.place.error("The bid " + Location.quote(bid.cell)
                    + " stands among numbers or ranks; use one kind of value throughout.");
        }
        if (rank != null && hints.cells() == Cells.SCORES) {
            throw rank.place.error(Location.quote(rank.cell) + " is a rank, but --cells says scores; drop that flag.");
        }
        Cells cells = hints.cells() != Cells.AUTO ? hints.cells() : rank != null ? Cells.RANKS : headed;
        if (bid == null && cells == Cells.SCORES) {
            draft.notes.add("cells are scores");
            ValuedRow.addAsScores(rows, draft);
            return;
        }
        if (bid == null && cells == Cells.AUTO) {
            rows.forEach(this::checkStrict);
        }
        if (belowOne != null) {
            throw belowOne.place.error("The rank " + Location.quote(belowOne.cell)
                    + " is below 1; leave an unranked item blank, or pass --cells scores if higher is better.");
        }
        draft.notes.add(bid == null ? "cells are ranks" : "cells are bids");
        ValuedRow.addAsRanks(rows, draft);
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
            if (sorted[k] != k + 1) {
                throw row.place.error("The numbers of " + Location.quote(row.agent) + " are not 1, 2, 3 and so on, and"
                        + " the header does not say what they are; pass --cells ranks if lower is better, or"
                        + " --cells scores if higher is."
                        + (table.header == null ? " Rows of paper, user and score need --format openreview." : ""));
            }
        }
    }
}
