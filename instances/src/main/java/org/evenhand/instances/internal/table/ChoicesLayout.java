package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.PeriodRankings;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.Ranking;

/** Reads a row an agent that names items, best first. */
final class ChoicesLayout {
    private static final Set<String> NO_CHOICE = Set.of("", "-", "--", "–", "—", "n/a");

    private ChoicesLayout() {}

    /** Reads a column a place. With a series of columns for each period, the choices for one place are tied. */
    static void read(DataTable table, TableHints hints, Responses responses, List<List<Column>> series, Draft draft) {
        draft.notes.add("cells are choices, best first");
        List<String> periods = series.size() > 1 ? ChoiceSeries.periods(series) : List.of("");
        List<List<Column>> places = new ArrayList<>();
        for (int period = 0; period < series.size(); period++) {
            for (int k = 0; k < series.get(period).size(); k++) {
                table.use(
                        series.get(period).get(k),
                        ColumnRole.CHOICE,
                        (periods.get(period) + " choice " + (k + 1)).strip());
                if (k == places.size()) {
                    places.add(new ArrayList<>());
                }
                places.get(k).add(series.get(period).get(k));
            }
        }

        List<Column> columns = series.stream().flatMap(List::stream).toList();
        List<Responses.Response> latest = responses.latest(columns, draft);
        Map<String, List<String>> joined = new JoinedChoices(table, hints, latest, columns).find(draft);
        read(latest, line -> tiers(line, places, joined), series.size() > 1, hints.same(), draft);
        if (series.size() > 1) {
            draft.notes.add("a ranking for each of " + TypedText.some(periods));
            PeriodRankings apart = new PeriodRankings(draft, periods);
            for (Responses.Response response : latest) {
                apart.add(series.stream()
                        .map(one -> tiers(
                                        response.line(),
                                        one.stream().map(List::of).toList(),
                                        joined)
                                .stream()
                                .map(tier -> tier.stream().map(hints.same()::of).toList())
                                .toList())
                        .toList());
            }
            draft.periods = apart;
            SpareColumns.ofPeriods(table, apart, draft);
        }
    }

    private static List<List<String>> tiers(Line line, List<List<Column>> places, Map<String, List<String>> joined) {
        List<List<String>> tiers = new ArrayList<>(places.size());
        for (List<Column> place : places) {
            List<String> tier = new ArrayList<>(place.size());
            for (Column column : place) {
                String cell = line.cell(column.index());
                tier.addAll(joined.getOrDefault(cell, List.of(cell)));
            }
            tiers.add(tier);
        }
        return tiers;
    }

    /** Adds the agents, given a way to find the tiers of names in a row. */
    static void read(
            List<Responses.Response> responses,
            Function<Line, List<List<String>>> tiers,
            boolean mayRepeat,
            SameNames same,
            Draft draft) {
        Spellings spellings = new Spellings();
        for (Responses.Response response : responses) {
            tiers.apply(response.line()).forEach(tier -> tier.forEach(cell -> spellings.count(same.of(cell))));
        }
        Map<String, Boolean> blanks = new HashMap<>();
        TierBuffer row = new TierBuffer();
        BitSet alone = new BitSet();
        BitSet accompanied = new BitSet();
        int longer = 0;
        for (Responses.Response response : responses) {
            for (List<String> tier : tiers.apply(response.line())) {
                for (String cell : tier) {
                    String name = spellings.usual(same.of(cell));
                    boolean blank = blanks.computeIfAbsent(name, fresh -> isNoChoice(fresh, response.place(), draft));
                    if (!blank && !row.add(draft.items.findOrAdd(name, response.place())) && !mayRepeat) {
                        draft.warnings.add(
                                "repeated choice",
                                response.place(),
                                Location.quote(response.agent()) + " chose " + Location.quote(name)
                                        + " twice; its best place counts.");
                    }
                }
                row.endTier();
            }
            Ranking ranking = row.finish();
            for (int at = 0; at < ranking.size(); at++) {
                (ranking.size() == 1 ? alone : accompanied).set(ranking.item(at));
            }
            longer += ranking.size() > 1 ? 1 : 0;
            draft.addAgent(response.agent(), ranking, response.place());
        }
        alone.andNot(accompanied);
        // Where most rank several items, a word that only ever stands alone is likelier a way to say "I don't mind".
        for (int item : 2 * longer > responses.size() ? alone.stream().toArray() : new int[0]) {
            draft.warnings.add(
                    "possible placeholder",
                    draft.origin.at(draft.items.line(item)),
                    Location.quote(draft.items.name(item))
                            + " is only ever chosen alone, and may be no item; empty its cells if it means no wish.");
        }
        spellings.report(draft);
        spellings.reportItemSlips(draft);
    }

    private static boolean isNoChoice(String name, Location place, Draft draft) {
        boolean nothing = WordList.get().has(WordKind.NOTHING, WordList.words(name))
                || WordList.get().has(WordKind.ANYTHING, WordList.words(name))
                || name.matches("\\?+");
        if (WordList.get().has(WordKind.STAND_IN, WordList.words(name))) {
            draft.warnings.add(
                    "possible placeholder",
                    place,
                    Location.quote(name) + " is read as an item; if it is none, write the item that is meant.");
        }
        if (nothing) {
            draft.warnings.add(
                    "word for nothing", place, Location.quote(name) + " is read as no choice, not as an item.");
        }
        return nothing || NO_CHOICE.contains(TypedText.fold(name));
    }
}
