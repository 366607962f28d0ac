package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** Says in one line how a file was read. */
public final class ReadingSummary {
    private ReadingSummary() {}

    /** Returns the line, and adds to the draft a warning that names those who ranked nothing. */
    public static String of(Draft draft, Instance instance) {
        long unranked = 0;
        long conflicts = 0;
        List<String> silent = new ArrayList<>();

        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Ranking listed = instance.listedRanking(agent);
            int forbidden = instance.forbiddenCount(agent);
            conflicts += forbidden;
            unranked += instance.itemCount() - listed.size() - forbidden;
            for (int at = 0; forbidden > 0 && at < listed.size(); at++) {
                unranked += instance.isForbidden(agent, listed.item(at)) ? 1 : 0;
            }
            if (listed.size() == 0 && instance.itemCount() > 0) {
                silent.add(instance.agentName(agent));
            }
        }
        String fate = switch (instance.unranked()) {
            case LAST ->
                instance.unrankedGrade()
                        .map(grade -> "as " + Location.quote(grade))
                        .orElse("tied last");
            case FORBIDDEN -> "forbidden";
        };
        if (!silent.isEmpty() && !draft.withoutWishes) {
            draft.warnings.add(
                    "empty ranking",
                    draft.origin,
                    TypedText.some(silent) + " ranked nothing; kept, with every item " + fate + ".");
        }
        warnOfIdleWeights(draft, instance);
        List<String> parts = new ArrayList<>();
        parts.add(English.count(instance.agentCount(), "agent"));
        parts.add(English.count(instance.itemCount(), "item"));
        parts.addAll(draft.notes);
        Priorities priorities = instance.priorities();
        if (priorities.exist()) {
            parts.add((priorities.differByItem() ? "priorities by item" : "one order of priority")
                    + (priorities.lottery().isPresent() ? " with a lottery" : ""));
        }
        if (conflicts > 0) {
            parts.add(English.count(conflicts, draft.gradesForbidden || !draft.bans.isEmpty() ? "pair" : "conflict")
                    + " forbidden");
        }
        if (unranked > 0 && !draft.withoutWishes) {
            parts.add(English.number(unranked) + " unranked " + fate);
        }
        return String.join(", ", parts);
    }

    private static void warnOfIdleWeights(Draft draft, Instance instance) {
        if (!instance.hasEqualWeights()
                && !instance.hasChores()
                && !instance.priorities().exist()
                && IntStream.range(0, instance.agentCount()).allMatch(agent -> instance.maxItems(agent) <= 1)) {
            String column = draft.listColumns.stream()
                    .filter(each -> Origins.find(
                                    instance,
                                    Rule.WEIGHTS,
                                    each.cells.isEmpty()
                                            ? null
                                            : each.cells.get(0).subject())
                            .filter(each.origin()::equals)
                            .isPresent())
                    .map(ListColumn::name)
                    .findFirst()
                    .orElse("COLUMN");
            draft.warnings.add(
                    "idle weights",
                    draft.origin,
                    Message.of(
                            "The weights change nothing in what is fair, since everyone gets at most one item. To put the greater weights first, use {}.",
                            Control.of("priority", column + ":highest")));
        }
    }
}
