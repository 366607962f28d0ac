package org.evenhand.verifier;

import java.util.Optional;

/**
 * Why one agent envies another.
 *
 * @param agent who envies
 * @param envies who is envied
 * @param envy the fewest items to remove to end the envy: the sum of the two gaps' excess
 * @param goods the top set in which the other is furthest ahead, if goods cause envy
 * @param chores the bottom set in which the agent is furthest behind, if chores cause envy
 */
public record Witness(String agent, String envies, int envy, Optional<Gap> goods, Optional<Gap> chores) {
    /**
     * A top set or bottom set of the envious agent, and how much of it each of the two holds.
     *
     * @param rank the rank of the set's innermost tier: a top set is ranks 1 to this, a bottom set this to the last
     * @param size the number of items in the set
     * @param own how many of them the envious agent holds
     * @param other how many of them the envied agent holds
     * @param excess the envy that this set causes, weights taken into account
     */
    public record Gap(int rank, int size, int own, int other, int excess) {}

    /** Returns a sentence such as "Of south's top 3, north holds 2 and south none." */
    public String sentence() {
        StringBuilder text = new StringBuilder();
        if (goods.isPresent()) {
            Gap gap = goods.get();
            text.append("Of " + agent + "'s top " + gap.size + ", " + envies + " holds " + gap.other);
            text.append(" and " + agent + " " + amount(gap.own) + ".");
        }
        if (chores.isPresent()) {
            Gap gap = chores.get();
            text.append(goods.isPresent() ? " Of " : "Of ");
            text.append(agent + "'s " + (gap.size == 1 ? "worst chore" : gap.size + " worst chores"));
            text.append(", " + agent + " holds " + gap.own + " and " + envies + " " + amount(gap.other) + ".");
        }
        return text.toString();
    }

    private static String amount(int count) {
        return count == 0 ? "none" : "holds " + count;
    }
}
