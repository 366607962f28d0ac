package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Ranking;

/** Makes the instance of a draft, and traces a contradiction back to the entries that cause it. */
public final class Assembly {
    private final Draft draft;
    private final RuleBook rules;

    private Assembly(Draft draft) {
        this.draft = draft;
        this.rules = new RuleBook(draft);
    }

    public static Instance build(Draft draft) {
        if (draft.agents.size() == 0) {
            throw draft.origin.error("There are no agents; give at least one ranking.");
        }
        return new Assembly(draft).build();
    }

    private Instance build() {
        if (!rules.isOn(RuleKey.UNRANKED) && !rules.isOn(RuleKey.CHORES)) {
            rankBlanksAboveChores();
        }
        InstanceBuilder builder = Instance.builder().items(draft.items.list());
        for (int agent = 0; agent < draft.agents.size(); agent++) {
            builder.agent(draft.agents.name(agent), draft.rankings.get(agent));
        }
        for (Map.Entry<String, Draft.Scores> scores : draft.scores.entrySet()) {
            builder.scores(scores.getKey(), scores.getValue().items, scores.getValue().values);
        }
        rules.applyTo(builder);
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            throw traced(e);
        }
    }

    /** An item without a score is no chore, so it cannot be tied last below one. */
    private void rankBlanksAboveChores() {
        List<String> affected = new ArrayList<>();
        Ceilings.checkHeap(draft.agents.size(), 4L * draft.goodTiers.size() * draft.items.size(), draft.origin);
        TierBuffer row = new TierBuffer();
        for (Map.Entry<Integer, Integer> entry : draft.goodTiers.entrySet()) {
            String agent = draft.agents.name(entry.getKey());
            Ranking listed = draft.rankings.get(entry.getKey());
            Set<String> chores = rules.items(RuleKey.CHORES, agent);
            Set<String> forbidden = rules.items(RuleKey.FORBIDDEN, agent);
            row.addTiers(listed, 0, entry.getValue());
            for (int item = 0; item < draft.items.size(); item++) {
                if (!chores.contains(draft.items.name(item)) && !forbidden.contains(draft.items.name(item))) {
                    row.add(item);
                }
            }
            row.endTier();
            row.addTiers(listed, entry.getValue(), listed.tierCount());
            Ranking full = row.finish();
            if (full.size() > listed.size()) {
                draft.rankings.set(entry.getKey(), full);
                affected.add(agent);
            }
        }
        if (!affected.isEmpty()) {
            draft.warnings.add(
                    "blank",
                    draft.origin,
                    "Items without a score are tied last among the goods, above the chores, for " + TypedText.some(affected)
                            + ".");
        }
    }

    /** The builder's complaints begin with the agent's name and then name the rules at odds. */
    private InvalidInputException traced(InvalidInputException contradiction) {
        String message = String.valueOf(contradiction.getMessage());
        for (int agent = 0; agent < draft.agents.size(); agent++) {
            String name = draft.agents.name(agent);
            String opening = "Agent \"" + name + "\" ";
            if (message.startsWith(opening)) {
                List<Location> places = placesBehind(message.substring(opening.length()), agent);
                String other = places.size() > 1 ? " See also " + places.get(1) + "." : "";
                return places.get(0).error(message + other, contradiction);
            }
        }
        return draft.origin.error(message, contradiction);
    }

    private List<Location> placesBehind(String complaint, int agent) {
        List<RuleKey> keys = List.of(RuleKey.CHORES);
        if (complaint.startsWith("is pinned")) {
            keys = List.of(RuleKey.PINNED, RuleKey.FORBIDDEN, RuleKey.UNRANKED);
        } else if (complaint.startsWith("has minItems")) {
            keys = List.of(RuleKey.MIN_ITEMS, RuleKey.MAX_ITEMS);
        }
        List<Location> places = new ArrayList<>();
        for (RuleKey key : keys) {
            Location place = rules.placeOf(key, draft.agents.name(agent));
            if (place != null && !places.contains(place)) {
                places.add(place);
            }
        }
        Location ranking = draft.origin.at(draft.agents.line(agent));
        if (places.isEmpty() || (keys.size() == 1 && !places.contains(ranking))) {
            places.add(ranking);
        }
        return places;
    }
}
