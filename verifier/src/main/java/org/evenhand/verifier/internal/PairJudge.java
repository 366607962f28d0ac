package org.evenhand.verifier.internal;

/**
 * Counts one pair's violations from the two bundles, under every form of the model, in the time that it takes to read
 * them. They are the goods' excesses over what the chores' envy leaves of the allowance, plus the reverse, and so 0
 * exactly when the pair's envy is within the standard.
 */
final class PairJudge {
    private final Envy envy;
    private final int[] goodRanks;
    private final int maxEnvy;
    private final int[] excesses;

    PairJudge(Rankings rankings, int seatCount, int maxEnvy) {
        envy = rankings.envy;
        goodRanks = new int[rankings.agentCount()];
        for (int agent = 0; agent < goodRanks.length; agent++) {
            goodRanks[agent] = rankings.agents[agent].goodRanks;
        }
        this.maxEnvy = maxEnvy;
        excesses = new int[2 * seatCount + 2];
    }

    /** Both bundles are given as the observer's ranks, ascending, without its forbidden goods. */
    int violations(int observer, int other, int[] own, int ownSize, int[] theirs, int theirSize) {
        int lastGood = goodRanks[observer];
        int count = 0;
        int goods = 0;
        for (int k = 0, mine = 0; k < theirSize && theirs[k] <= lastGood; k++) {
            while (mine < ownSize && own[mine] <= theirs[k]) {
                mine++;
            }
            excesses[count] = k + 1 - envy.goodsAllowed(observer, other, mine);
            goods = Math.max(goods, excesses[count++]);
        }
        int goodCount = count;
        int chores = 0;
        for (int k = ownSize - 1, yours = 0; k >= 0 && own[k] > lastGood; k--) {
            while (yours < theirSize && theirs[theirSize - 1 - yours] >= own[k]) {
                yours++;
            }
            excesses[count] = ownSize - k - envy.choresAllowed(observer, other, yours);
            chores = Math.max(chores, excesses[count++]);
        }
        int violations = 0;
        for (int k = 0; k < count && goods + chores > maxEnvy; k++) {
            violations += Math.max(0, excesses[k] - Math.max(0, maxEnvy - (k < goodCount ? chores : goods)));
        }
        return violations;
    }
}
