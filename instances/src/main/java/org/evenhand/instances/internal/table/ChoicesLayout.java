package org.evenhand.instances.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.instances.internal.sheet.Line;

/** Reads a row an agent that names items, best first. */
final class ChoicesLayout {
    private static final Set<String> NO_CHOICE = Set.of("", "-", "--", "–", "—", "n/a");

    private ChoicesLayout() {}

    /** Reads a column a place. */
    static void read(DataTable table, TableHints hints, Responses responses, List<Column> columns, Draft draft) {
        draft.notes.add("cells are choices, best first");
        for (int k = 0; k < columns.size(); k++) {
            table.use(columns.get(k), ColumnRole.CHOICE, "choice " + (k + 1));
        }
        List<Responses.Response> latest = responses.latest(columns, Layout.CHOICES, draft);
        Map<String, List<String>> joined = new JoinedChoices(table, hints, latest, columns).find(draft);
        read(
                latest,
                line -> columns.stream()
                        .map(column -> line.cell(column.index()))
                        .map(cell -> joined.getOrDefault(cell, List.of(cell)))
                        .toList(),
                draft);
    }

    /** Adds the agents, given a way to find the tiers of names in a row. */
    static void read(List<Responses.Response> responses, Function<Line, List<List<String>>> tiers, Draft draft) {
        Spellings spellings = new Spellings();
        for (Responses.Response response : responses) {
            tiers.apply(response.line()).forEach(tier -> tier.forEach(spellings::count));
        }
        Map<String, Boolean> blanks = new HashMap<>();
        TierBuffer row = new TierBuffer();
        for (Responses.Response response : responses) {
            for (List<String> tier : tiers.apply(response.line())) {
                for (String cell : tier) {
                    String name = spellings.usual(cell);
                    boolean blank = blanks.computeIfAbsent(name, fresh -> isNoChoice(fresh, response.place(), draft));
                    if (!blank && !row.add(draft.items.findOrAdd(name, response.place()))) {
                        draft.warnings.add(
                                "repeated choice",
                                response.place(),
                                Location.quote(response.agent()) + " chose " + Location.quote(name)
                                        + " twice; its best place counts.");
                    }
                }
                row.endTier();
            }
            draft.addAgent(response.agent(), row.finish(), response.place());
        }
        spellings.report(draft);
        spellings.reportItemSlips(draft);
    }

    private static boolean isNoChoice(String name, Location place, Draft draft) {
        boolean nothing = WordList.get().has(WordKind.NOTHING, WordList.words(name));
        if (nothing) {
            draft.warnings.add(
                    "word for nothing", place, Location.quote(name) + " is read as no choice, not as an item.");
        }
        return nothing || NO_CHOICE.contains(TypedText.fold(name));
    }
}
