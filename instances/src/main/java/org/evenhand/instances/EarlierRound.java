package org.evenhand.instances;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.instances.internal.json.AllocationJson;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.Numbers;

/** Reads an allocation that Evenhand wrote as conflicts, so that nobody gets the same again. People and items may have gone since. */
final class EarlierRound {
    private final Draft draft;
    private final Set<String> gone = new LinkedHashSet<>();

    /** For each session, the class that it stands for, unless an agent may get a class again. */
    private final Map<String, String> classes = new HashMap<>();

    EarlierRound(Draft draft, boolean severalSessions) {
        this.draft = draft;
        if (!severalSessions && !draft.withoutWishes) {
            draft.sessions.forEach((whole, own) -> own.forEach(session -> classes.put(session, whole)));
        }
    }

    /** Forbids the pairs of a result or an allocation in JSON, and returns whether the file is one. */
    boolean read(NamedBytes source) {

        boolean found = AllocationJson.readPairs(source, name -> draft.agents.find(name) >= 0, this::forbid);
        finish(source.place());
        return found;
    }

    /** Forbids the pairs of an allocation or a timetable, and returns whether the table is headed as Evenhand heads one. */
    boolean read(Sheet sheet) {
        List<String> header =
                sheet.lines.isEmpty() ? List.of() : sheet.lines.get(0).filled();
        boolean pairs = header.size() >= 3 && header.subList(0, 3).equals(List.of("agent", "item", "rank"));
        if (!pairs && !isTimetable(sheet, header)) {
            return false;
        }
        for (Line line : sheet.lines.subList(1, sheet.lines.size())) {
            for (int at = 1; line.has(0) && at < (pairs ? 2 : line.width()); at++) {
                items(line.cell(at), pairs).forEach(item -> forbid(line.cell(0), item, sheet.at(line)));
            }
        }
        finish(sheet.origin);
        return true;
    }

    /** A timetable has a column for each period, and items in any of them. */
    private boolean isTimetable(Sheet sheet, List<String> header) {
        return header.size() >= 3
                && header.get(0).equals("agent")
                && IntStream.range(1, header.size())
                                .filter(at -> sheet.lines.stream()
                                        .skip(1)
                                        .flatMap(line -> items(line.cell(at), false).stream())
                                        .anyMatch(item -> !Numbers.isNumber(item) && draft.items.find(item) >= 0))
                                .count()
                        > 1;
    }

    private List<String> items(String cell, boolean single) {
        return cell.isEmpty()
                ? List.of()
                : single || draft.items.findAsTyped(cell) >= 0 ? List.of(cell) : List.of(cell.split("; ", -1));
    }

    private void forbid(String agentName, String itemName, Location place) {
        int agent = draft.agents.findAsTyped(agentName);
        int item = draft.items.findAsTyped(itemName);
        if (agent < 0 || item < 0) {
            gone.add(agent < 0 ? agentName : itemName);
        } else {
            draft.rules.add(new Clause.Items(
                    RuleKey.FORBIDDEN,
                    draft.agents.name(agent),
                    List.of(classes.getOrDefault(draft.items.name(item), draft.items.name(item))),
                    true,
                    place,
                    RuleSources.part("earlier round", place)));
        }
    }

    private void finish(Location file) {
        if (!gone.isEmpty()) {
            draft.warnings.add(
                    "skipped conflict", file, "This round lacks " + TypedText.some(List.copyOf(gone)) + "; skipped.");
        }
    }
}
