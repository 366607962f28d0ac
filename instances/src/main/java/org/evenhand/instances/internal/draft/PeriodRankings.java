package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NearNames;
import org.evenhand.instances.internal.TypedText;

/**
 * The rankings of a form with one for each period, kept apart beside the merged ones. A class that is ranked in several
 * periods is split into sessions, and each session takes the place that the class had in the session's own period.
 */
public final class PeriodRankings {
    private final Draft draft;
    private final List<String> periods;

    /** For each agent and period, the names that it chose there, in tiers. */
    private final List<List<List<List<String>>>> chosen = new ArrayList<>();

    /** For each name, the periods in which somebody chose it. */
    private final Map<String, BitSet> offered = new LinkedHashMap<>();

    /** For each class with sessions, its sessions by period; an entry is empty where it has none. */
    private final Map<String, List<List<String>>> sessions = new HashMap<>();

    public PeriodRankings(Draft draft, List<String> periods) {
        this.draft = draft;
        this.periods = periods;
    }

    /** Adds the next agent's tiers for each period. A cell that is no item of the draft is skipped. */
    public void add(List<List<List<String>>> tiersByPeriod) {
        List<List<List<String>>> own = new ArrayList<>();
        for (List<List<String>> tiers : tiersByPeriod) {
            int period = own.size();
            own.add(tiers.stream()
                    .map(tier -> tier.stream()
                            .mapToInt(draft.items::findAsTyped)
                            .filter(item -> item >= 0)
                            .mapToObj(draft.items::name)
                            .toList())
                    .toList());
            own.get(period)
                    .forEach(tier -> tier.forEach(item -> offered.computeIfAbsent(item, unused -> new BitSet())
                            .set(period)));
        }
        chosen.add(own);
    }

    /** Splits the classes into their sessions, which are made up here unless there is a list of items. */
    public void split(boolean listed, boolean several) {
        offered.forEach((item, held) -> {
            if (!listed && held.cardinality() > 1) {
                draft.sessions.put(
                        item,
                        held.stream()
                                .mapToObj(period -> item + " (" + periods.get(period) + ")")
                                .toList());
                draft.sessionsPlace = draft.origin;
            }
        });
        draft.sessions.forEach((item, own) -> {
            List<List<String>> byPeriod = periods.stream()
                    .map(period -> own.stream()
                            .filter(session -> isIn(session.replace(item, " "), period))
                            .toList())
                    .toList();
            if (byPeriod.stream().mapToInt(List::size).sum() == own.size()) {
                sessions.put(item, byPeriod);
            } else if (own.size() > 1) {
                draft.warnings.add(
                        "session without a period",
                        draft.origin,
                        "The sessions of " + Location.quote(item) + " do not name the periods "
                                + TypedText.some(periods) + ", so each has the best place that was given to any.");
            }
        });
        Splitting.intoSessions(draft, several);
        TierBuffer row = new TierBuffer();
        for (int agent = 0; agent < chosen.size() && !sessions.isEmpty(); agent++) {
            List<List<List<String>>> own = chosen.get(agent);
            for (int place = 0; place < own.stream().mapToInt(List::size).max().orElse(0); place++) {
                for (int period = 0; period < own.size(); period++) {
                    for (String item :
                            place < own.get(period).size() ? own.get(period).get(place) : List.<String>of()) {
                        partsIn(item, period).forEach(part -> row.add(draft.items.find(part)));
                    }
                }
                row.endTier();
            }
            draft.rankings.set(agent, row.finish());
        }
    }

    /** "Art 2" is in "Period 2", and "Art (Early)" is in "Early". */
    private static boolean isIn(String session, String period) {
        List<String> words = NearNames.words(period);
        List<String> numbers = words.stream()
                .filter(word -> word.chars().allMatch(Character::isDigit))
                .toList();
        return NearNames.words(session).containsAll(numbers.isEmpty() ? words : numbers);
    }

    private List<String> partsIn(String item, int period) {
        List<List<String>> own = sessions.get(item);
        return own == null ? draft.partsOf(item) : own.get(period);
    }

    /** Returns the periods of each item or session, with semicolons between. */
    public List<ListColumn.Filled> slots() {
        Map<String, String> slots = new LinkedHashMap<>();
        offered.forEach((item, held) -> held.stream()
                .forEach(period -> partsIn(item, period)
                        .forEach(part -> slots.merge(part, periods.get(period), (one, other) -> one + "; " + other))));
        return slots.entrySet().stream()
                .map(slot -> new ListColumn.Filled(slot.getKey(), slot.getValue(), draft.origin))
                .toList();
    }
}
