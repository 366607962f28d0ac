package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Spelling;

/** What a reading gives, in a form that is small enough to keep for each of several readings. */
public final class ReadingOutcome {
    private static final int SHOWN_AGENTS = 20;
    private static final int SHOWN_TIERS = 3;
    private static final int SHOWN_TIED = 3;

    private final String counts;
    private final List<String> examples = new ArrayList<>();
    private long digest;

    public ReadingOutcome(Draft draft) {
        long closed = draft.rules.stream()
                .filter(clause ->
                        clause instanceof Clause.Amount amount && amount.key() == RuleKey.COPIES && amount.value() == 0)
                .count();
        int people = draft.agents.size();
        counts = (people == 1 ? "1 person" : English.number(people) + " people") + ", "
                + English.count(draft.items.size(), "item") + (closed > 0 ? " (" + closed + " closed)" : "");
        digest = 31L * draft.items.list().hashCode() + draft.rules.size();
        for (int agent = 0; agent < people; agent++) {
            Ranking ranking = draft.rankings.get(agent);
            digest = 1_000_003 * digest + draft.agents.name(agent).hashCode();
            for (int tier = 0; tier < ranking.tierCount(); tier++) {
                digest = 1_000_003 * digest + Arrays.hashCode(ranking.tier(tier));
            }
            if (examples.size() < SHOWN_AGENTS) {
                examples.add(Spelling.shorten(draft.agents.name(agent)) + ": " + wishes(draft, agent)
                        + forbidden(draft, agent));
            }
        }
        digest = 31 * digest + draft.scale.indexOf(draft.unrankedGrade == null ? "" : draft.unrankedGrade);
    }

    /** Unranked items are shown only where they beat a ranked one, as a blank beats a "no". */
    private static String wishes(Draft draft, int agent) {
        Ranking ranking = draft.rankings.get(agent);
        Draft.TierGrades grades = draft.grades.get(agent);
        int blank = draft.unrankedGrade == null ? -1 : draft.scale.indexOf(draft.unrankedGrade);
        List<String> tiers = new ArrayList<>();
        boolean rest = blank >= 0 && ranking.size() < draft.items.size();
        for (int tier = 0; tier < ranking.tierCount() && tiers.size() <= SHOWN_TIERS; tier++) {
            if (rest
                    && grades != null
                    && tier < grades.words().size()
                    && draft.scale.indexOf(grades.words().get(tier)) > blank) {
                tiers.add("the unmarked items");
                rest = false;
            }
            tiers.add(some(Arrays.stream(ranking.tier(tier)).mapToObj(draft.items::name), " = "));
        }
        return tiers.isEmpty()
                ? "nothing"
                : String.join(", then ", tiers.subList(0, Math.min(SHOWN_TIERS, tiers.size())))
                        + (tiers.size() > SHOWN_TIERS ? ", …" : "");
    }

    private static String forbidden(Draft draft, int agent) {
        String names = some(
                draft.rules.stream()
                        .flatMap(clause -> clause instanceof Clause.Items items
                                        && items.key() == RuleKey.FORBIDDEN
                                        && items.subject().equals(draft.agents.name(agent))
                                ? items.items().stream()
                                : Stream.empty()),
                " or ");
        return names.isEmpty() ? "" : ", never " + names;
    }

    private static String some(Stream<String> names, String joint) {
        List<String> first = names.limit(SHOWN_TIED + 1L).map(Spelling::shorten).toList();
        return first.size() > SHOWN_TIED
                ? String.join(joint, first.subList(0, SHOWN_TIED)) + joint + "…"
                : String.join(joint, first);
    }

    /** Returns whether the names, the rankings and the number of rules are the same, by a hash of 64 bits. */
    public boolean isSame(ReadingOutcome other) {
        return digest == other.digest && counts.equals(other.counts);
    }

    /** Returns the counts and one person's wishes: the first person by whom most of these outcomes are told apart. */
    public String describe(List<ReadingOutcome> all) {
        int shown = 0;
        long most = 0;
        for (int at = 0;
                at
                        < all.stream()
                                .mapToInt(outcome -> outcome.examples.size())
                                .min()
                                .orElse(0);
                at++) {
            int agent = at;
            long told = all.stream()
                    .map(outcome -> outcome.examples.get(agent))
                    .distinct()
                    .count();
            shown = told > most ? at : shown;
            most = Math.max(most, told);
        }
        return examples.isEmpty() ? counts : counts + "; " + examples.get(shown);
    }
}
