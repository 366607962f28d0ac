package org.evenhand.instances;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.instances.internal.json.AllocationJson;
import org.evenhand.instances.internal.sheet.Sheet;

/** Reads an allocation that Evenhand wrote as conflicts, so that nobody gets the same again. People and items may have gone since. */
final class EarlierRound {
    private final Draft draft;
    private final Set<String> gone = new LinkedHashSet<>();

    private EarlierRound(Draft draft) {
        this.draft = draft;
    }

    /** Forbids the pairs of a result or an allocation in JSON, and returns whether the file is one. */
    static boolean read(NamedBytes source, Draft draft) {
        EarlierRound round = new EarlierRound(draft);
        boolean found = AllocationJson.readPairs(source, name -> draft.agents.find(name) >= 0, round::forbid);
        round.finish(source.place());
        return found;
    }

    /** Returns whether a table is headed as Evenhand heads an allocation. */
    static boolean holdsAllocation(Sheet sheet) {
        List<String> header =
                sheet.lines.isEmpty() ? List.of() : sheet.lines.get(0).filled();
        return header.size() >= 3 && header.subList(0, 3).equals(List.of("agent", "item", "rank"));
    }

    static void read(Sheet sheet, Draft draft) {
        EarlierRound round = new EarlierRound(draft);
        sheet.lines.stream()
                .skip(1)
                .filter(line -> line.has(0) && line.has(1))
                .forEach(line -> round.forbid(line.cell(0), line.cell(1), sheet.at(line)));
        round.finish(sheet.origin);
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
                    List.of(draft.items.name(item)),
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
