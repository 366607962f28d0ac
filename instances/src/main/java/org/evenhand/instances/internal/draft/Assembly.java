package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.Refusal;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.ContradictionException;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Terms;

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
        for (Map.Entry<String, Draft.ItemScores> scores : draft.scores.entrySet()) {
            builder.scores(scores.getKey(), scores.getValue().items, scores.getValue().values);
        }
        applyScale(builder);
        Origins.put(builder, new Terms(draft.nouns, draft.titles));
        rules.applyTo(builder);
        try {
            return builder.build();
        } catch (ContradictionException e) {
            throw traced(e);
        } catch (InvalidInputException e) {
            // All else was checked as it was added.
            throw draft.scalePlace.error(e);
        }
    }

    private void applyScale(InstanceBuilder builder) {
        builder.scale(draft.scale);
        if (draft.unrankedGrade != null) {
            builder.unrankedGrade(draft.unrankedGrade);
        }
        for (Map.Entry<Integer, Draft.TierGrades> grades : draft.grades.entrySet()) {
            builder.grades(draft.agents.name(grades.getKey()), grades.getValue().words());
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
            Set<String> forbidden = rules.forbidden(agent);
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
                    "Items without a score are tied last among the goods, above the chores, for "
                            + TypedText.some(affected) + ".");
        }
    }

    private InvalidInputException traced(ContradictionException contradiction) {
        String agent = contradiction.agent();
        Set<Location> places = new LinkedHashSet<>();
        List<RuleKey> keys = contradiction.rules().isEmpty()
                ? List.of(RuleKey.CHORES)
                : contradiction.rules().stream().map(RuleKey::of).toList();
        for (RuleKey key : keys) {
            Optional.ofNullable(rules.placeOf(key, agent)).ifPresent(places::add);
        }
        if (places.isEmpty() || contradiction.rules().isEmpty()) {
            int number = draft.agents.find(agent);
            Optional.ofNullable(draft.grades.get(number)).ifPresent(grades -> places.add(grades.place()));
            places.add(draft.origin.at(draft.agents.line(number)));
        }
        List<Location> inOrder = List.copyOf(places);
        Message complaint = Refusal.messageOf(contradiction);
        return inOrder.get(0)
                .error(
                        inOrder.size() > 1
                                ? Message.of(
                                        "{} See also {}.",
                                        complaint,
                                        inOrder.get(1).asValue())
                                : complaint,
                        contradiction);
    }
}
