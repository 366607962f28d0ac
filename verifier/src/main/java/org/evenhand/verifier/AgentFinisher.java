package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Turns drafts into agents, one after another: rejects contradictions and settles each ranking in force. */
final class AgentFinisher {
    private static final int[] NONE = {};

    private final NameIndex items;
    private final Instance.Rules rules;

    /** For each item, the {@link #stamp} of the last draft that listed it. */
    private final int[] listedBy;

    private int stamp;
    private int[] forbidden = NONE;
    private int[] chores = NONE;

    AgentFinisher(NameIndex items, Instance.Rules rules) {
        this.items = items;
        this.rules = rules;
        listedBy = new int[items.size()];
    }

    Agent finish(AgentDraft draft, int minItems, int maxItems) {
        markListed(draft);
        forbidden = draft.forbidden;
        chores = rules.allChores() ? NONE : draft.chores;
        checkPinsAndSizes(draft, minItems, maxItems);
        int[] grades = rules.scale().grades(draft);
        int[] forbiddenGoods =
                rules.allChores() ? NONE : chores.length == 0 ? forbidden : select(forbidden, item -> !isChore(item));
        return new Agent(draft, grades, forbiddenGoods, rankingInForce(draft, grades));
    }

    private void markListed(AgentDraft draft) {
        int mark = ++stamp;
        for (int item : draft.listed.order) {
            if (item < 0 || item >= listedBy.length) {
                throw draft.error("ranks item number " + item + ", but there are " + listedBy.length + " items.");
            }
            if (listedBy[item] == mark) {
                throw draft.error("ranks " + items.quoted(item) + " twice; keep one place.");
            }
            listedBy[item] = mark;
        }
    }

    private void checkPinsAndSizes(AgentDraft draft, int minItems, int maxItems) {
        for (int item : draft.pinned) {
            boolean byName = contains(forbidden, item);
            if (byName || (rules.unranked() == Unranked.FORBIDDEN && !isListed(item))) {
                throw draft.error(
                        "is pinned to " + items.quoted(item) + ", which is forbidden to it; drop one of the two rules.",
                        Rule.PINNED,
                        byName ? Rule.FORBIDDEN : Rule.UNRANKED);
            }
        }
        if (maxItems >= 0 && minItems > maxItems) {
            throw draft.error(
                    "has minItems " + minItems + " above its maxItems " + maxItems + "; change one of them.",
                    Rule.MIN_ITEMS,
                    Rule.MAX_ITEMS);
        }
    }

    private SparseRanking rankingInForce(AgentDraft draft, int[] grades) {
        Ranking listed = draft.listed;
        boolean drops = forbidden.length > 0 && !rules.allChores();
        Ranking kept = drops ? listed.without(this::isForbiddenGood) : listed;

        // Where the unranked items belong is settled among the listed tiers, before any is lost to forbidden goods.
        int notWorse = rules.scale().exists() ? count(grades, grade -> grade <= unrankedGrade()) : listed.tierCount();
        boolean joinsListed = rules.scale().exists() && notWorse > 0 && grades[notWorse - 1] == unrankedGrade();
        IntArrayList keptGrades = new IntArrayList(grades.length + 1);
        int unrankedTier = rules.scale().exists() ? 0 : kept.tierCount();
        boolean joins = false;
        for (int tier = 0; tier < grades.length; tier++) {
            if (!drops || count(listed.tier(tier), item -> !isForbiddenGood(item)) > 0) {
                keptGrades.add(grades[tier]);
                if (joinsListed && tier == notWorse - 1) {
                    joins = true;
                } else if (tier < notWorse) {
                    unrankedTier++;
                }
            }
        }

        int[] unlistedChores = select(chores, item -> !isListed(item));
        boolean implicit = hasImplicitItems(listed, unlistedChores);
        boolean ownRank = !joins && (implicit || unlistedChores.length > 0);
        Ranking explicit = kept.with(unlistedChores, unrankedTier, joins);
        int rankCount = kept.tierCount() + (ownRank ? 1 : 0);
        int goodRanks = rules.allChores() ? 0 : rankCount;
        if (chores.length > 0) {
            int goodTiers = countGoodTiers(draft, explicit);
            if (implicit && unrankedTier + (joins || unlistedChores.length > 0 ? 1 : 0) > goodTiers) {
                throw unrankedGoodAmongChores(draft, explicit.item(explicit.tierStart(goodTiers)));
            }
            goodRanks = goodTiers + (implicit && ownRank ? 1 : 0);
        }
        IntUnaryOperator gradeOfRank;
        if (rules.scale().exists()) {
            if (ownRank) {
                keptGrades.add(unrankedTier, unrankedGrade());
            }
            gradeOfRank = rank -> keptGrades.getInt(rank - 1);
        } else {
            gradeOfRank = gradesWithoutScale(listed.size() > 0, kept.tierCount(), goodRanks);
        }
        return new SparseRanking(
                explicit, implicit ? unrankedTier + 1 : 0, implicit && ownRank, goodRanks, unlistedChores, gradeOfRank);
    }

    /** Who listed nothing comes last for goods and first for chores, so that not answering never pays. */
    private static IntUnaryOperator gradesWithoutScale(boolean answered, int listedRanks, int goodRanks) {
        return answered
                ? rank -> rank <= listedRanks ? GradeScale.LISTED : GradeScale.UNLISTED
                : rank -> rank <= goodRanks ? GradeScale.UNANSWERED : GradeScale.LISTED;
    }

    /** Returns whether some item that the draft does not name has a rank. */
    private boolean hasImplicitItems(Ranking listed, int[] unlistedChores) {
        if (rules.allChores()) {
            return listed.size() < items.size();
        }
        // A list that many agents share may be long, so the agent's own lists are the ones to go through.
        int named = listed.size() + unlistedChores.length + forbidden.length;
        if (forbidden.length > 0) {
            named -= count(listed.order, item -> contains(forbidden, item))
                    + count(unlistedChores, item -> contains(forbidden, item));
        }
        return rules.unranked() == Unranked.LAST && named < items.size();
    }

    private int countGoodTiers(AgentDraft draft, Ranking explicit) {
        int tier = 0;
        int chore = -1;
        while (chore < 0) {
            for (int item : explicit.tier(tier++)) {
                chore = isChore(item) ? item : chore;
            }
        }
        for (int position = explicit.tierStart(tier - 1); position < explicit.size(); position++) {
            if (!isChore(explicit.item(position))) {
                throw draft.error("ranks the chore " + items.quoted(chore)
                        + (position < explicit.tierEnd(tier - 1) ? " level with" : " above") + " the good "
                        + items.quoted(explicit.item(position)) + "; chores must fill the last tiers of a ranking.");
            }
        }
        return tier - 1;
    }

    private ContradictionException unrankedGoodAmongChores(AgentDraft draft, int chore) {
        int good = 0;
        while (isListed(good) || contains(forbidden, good) || isChore(good)) {
            good++;
        }
        String where = rules.scale().unrankedWord().isPresent() ? "comes no higher" : "comes last";
        return draft.error("has the chore " + items.quoted(chore) + ", but the good " + items.quoted(good)
                + " is unranked and so " + where + "; rank that good above the chores, or make it a chore.");
    }

    private int unrankedGrade() {
        return rules.scale().unrankedGrade();
    }

    private boolean isListed(int item) {
        return listedBy[item] == stamp;
    }

    private boolean isChore(int item) {
        return contains(chores, item);
    }

    private boolean isForbiddenGood(int item) {
        return contains(forbidden, item) && !isChore(item);
    }

    private static boolean contains(int[] sorted, int item) {
        return Arrays.binarySearch(sorted, item) >= 0;
    }

    private static int[] select(int[] values, IntPredicate wanted) {
        return values.length == 0 ? NONE : Arrays.stream(values).filter(wanted).toArray();
    }

    private static int count(int[] values, IntPredicate wanted) {
        int count = 0;
        for (int value : values) {
            count += wanted.test(value) ? 1 : 0;
        }
        return count;
    }
}
