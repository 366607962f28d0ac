package org.evenhand.instances.internal.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.verifier.Ranking;

/** The rules that depend on which pairs are pinned, and so come after all files and flags. */
public final class PinnedOnly {
    private final Draft draft;
    private final RuleBook rules;

    public PinnedOnly(Draft draft) {
        this.draft = draft;
        // The instance's own rule book gives the warnings.
        Draft quiet = new Draft(draft.origin, draft.items, new Warnings());
        quiet.agents.addAll(draft.agents.list(), draft.origin);
        quiet.rules.addAll(draft.rules);
        this.rules = new RuleBook(quiet);
    }

    /** Leaves an agent its pins and forbids it the rest, so that it envies nobody either. */
    public void leave(String name, Location flag) {
        String agent = draft.agents.name(draft.agents.numberAsTyped(name, flag));
        Set<String> pinned = rules.items(RuleKey.PINNED, agent);
        List<String> rest = draft.items.list().stream()
                .filter(item -> !pinned.contains(item))
                .toList();
        draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, agent, rest, true, flag, flag.asValue()));
        draft.rules.add(new Clause.Amount(RuleKey.MIN_ITEMS, agent, 0, flag, flag.asValue()));
    }

    /** Where unranked pairs are forbidden, does as OpenReview's matcher: a score of 0 is none, and a forced pair needs none. */
    public void treatZerosAsUnscored() {
        for (int agent = 0; agent < draft.agents.size() && rules.isOn(RuleKey.UNRANKED); agent++) {
            String name = draft.agents.name(agent);
            Set<String> pinned = rules.items(RuleKey.PINNED, name);
            Draft.ItemScores scores = draft.scores.getOrDefault(name, new Draft.ItemScores(new int[0], new double[0]));
            List<String> zeros = IntStream.range(0, scores.items.length)
                    .filter(at -> scores.values[at] == 0)
                    .mapToObj(at -> draft.items.name(scores.items[at]))
                    .filter(item -> !pinned.contains(item))
                    .toList();
            if (!zeros.isEmpty()) {
                draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, name, zeros, true, draft.origin));
            }
            int[] forced = pinned.stream()
                    .mapToInt(draft.items::find)
                    .filter(item -> Arrays.stream(scores.items).noneMatch(scored -> scored == item))
                    .toArray();
            if (forced.length > 0) {
                rankAboveChores(agent, forced);
                int[] scored = IntStream.concat(Arrays.stream(scores.items), Arrays.stream(forced))
                        .toArray();
                draft.setScores(name, scored, Arrays.copyOf(scores.values, scored.length));
            }
        }
    }

    private void rankAboveChores(int agent, int[] items) {
        Ranking listed = draft.rankings.get(agent);
        int goods = draft.goodTiers.getOrDefault(agent, listed.tierCount());
        TierBuffer row = new TierBuffer();
        row.addTiers(listed, 0, goods);
        Arrays.stream(items).forEach(row::add);
        row.endTier();
        row.addTiers(listed, goods, listed.tierCount());
        draft.rankings.set(agent, row.finish());
    }
}
