package org.evenhand.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** The model word for word, pair by pair and slow on purpose. It reads only what an instance's input declared. */
public final class Definition {
    private final Instance instance;
    private final int[][] rank;
    private final boolean[][] chore;
    private final boolean[][] forbidden;

    public Definition(Instance instance) {
        this.instance = instance;
        int n = instance.agentCount();
        int m = instance.itemCount();
        rank = new int[n][m];
        chore = new boolean[n][m];
        forbidden = new boolean[n][m];
        for (int agent = 0; agent < n; agent++) {
            rankItems(agent);
        }
    }

    private void rankItems(int agent) {
        Arrays.fill(chore[agent], instance.allChores());
        Arrays.stream(instance.chores(agent)).forEach(item -> chore[agent][item] = true);
        Arrays.stream(instance.forbidden(agent)).forEach(item -> forbidden[agent][item] = true);
        Ranking listed = instance.listedRanking(agent);
        List<int[]> tiers = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int tier = 0; tier < listed.tierCount(); tier++) {
            tiers.add(listed.tier(tier));
            Arrays.stream(listed.tier(tier)).forEach(seen::add);
        }
        int[] unranked = IntStream.range(0, instance.itemCount())
                .filter(item -> !seen.contains(item))
                .toArray();
        tiers.add(unranked);
        for (int item : unranked) {
            forbidden[agent][item] |= instance.unranked() == Unranked.FORBIDDEN;
        }
        int next = 1;
        for (int[] tier : tiers) {
            int[] kept = Arrays.stream(tier)
                    .filter(item -> chore[agent][item] || !forbidden[agent][item])
                    .toArray();
            for (int item : kept) {
                rank[agent][item] = next;
            }
            next += kept.length > 0 ? 1 : 0;
        }
    }

    public int rank(int agent, int item) {
        return rank[agent][item];
    }

    public boolean forbidden(int agent, int item) {
        return forbidden[agent][item];
    }

    public int envy(Allocation allocation, int agent, int other) {
        int[] own = allocation.bundle(agent);
        int[] theirs = allocation.bundle(other);
        long myWeight = instance.weight(agent);
        long theirWeight = instance.weight(other);
        long goods = 0;
        long chores = 0;
        for (int tier = 1; tier <= instance.itemCount(); tier++) {
            int mine = count(agent, own, false, 1, tier);
            if (mine < instance.maxItems(agent)) {
                goods = Math.max(goods, count(agent, theirs, false, 1, tier) - mine * theirWeight / myWeight);
            }
            long borne = count(agent, theirs, true, tier, Integer.MAX_VALUE) * myWeight / theirWeight;
            chores = Math.max(chores, count(agent, own, true, tier, Integer.MAX_VALUE) - borne);
        }
        return (int) (goods + chores);
    }

    private int count(int agent, int[] bundle, boolean chores, int fromRank, int toRank) {
        int count = 0;
        for (int item : bundle) {
            count += chore[agent][item] == chores && rank[agent][item] >= fromRank && rank[agent][item] <= toRank
                    ? 1
                    : 0;
        }
        return count;
    }

    public int envy(Allocation allocation) {
        int worst = 0;
        for (int agent = 0; agent < rank.length; agent++) {
            for (int other = 0; other < rank.length; other++) {
                worst = Math.max(worst, envy(allocation, agent, other));
            }
        }
        return worst;
    }

    public long rankSum(Allocation allocation) {
        long sum = 0;
        for (int agent = 0; agent < rank.length; agent++) {
            for (int item : allocation.bundle(agent)) {
                sum += rank[agent][item];
            }
        }
        return sum;
    }

    public boolean keepsRules(Allocation allocation) {
        int[] held = new int[instance.itemCount()];
        boolean kept = true;
        for (int agent = 0; agent < rank.length; agent++) {
            int holder = agent;
            int size = allocation.size(agent);
            kept &= size >= instance.minItems(agent) && size <= instance.maxItems(agent);
            for (int item : allocation.bundle(agent)) {
                held[item]++;
                kept &= !forbidden[agent][item];
            }
            for (int item : instance.pinned(agent)) {
                kept &= allocation.holds(agent, item);
            }
            for (Limit limit : instance.limits()) {
                kept &= limit.items().stream()
                                .filter(item -> allocation.holds(holder, item))
                                .count()
                        <= limit.max();
            }
        }
        for (int item = 0; item < held.length; item++) {
            kept &= held[item] == instance.copies(item) || (instance.leftovers() && held[item] < instance.copies(item));
        }
        return kept;
    }

    /** Returns the moves between two allocations, matching agents by name. */
    public static int moves(Allocation from, Allocation to) {
        int moves = 0;
        for (int item = 0; item < from.instance().itemCount(); item++) {
            Set<String> before = holders(from, item);
            Set<String> after = holders(to, item);
            moves += Math.max(before.size(), after.size())
                    - (int) before.stream().filter(after::contains).count();
        }
        return moves;
    }

    private static Set<String> holders(Allocation allocation, int item) {
        Set<String> names = new HashSet<>();
        for (int agent = 0; agent < allocation.instance().agentCount(); agent++) {
            if (allocation.holds(agent, item)) {
                names.add(allocation.instance().agentName(agent));
            }
        }
        return names;
    }

    /** Returns every allocation that keeps the rules and has at most this envy. */
    public List<Allocation> fairAllocations(int maxEnvy) {
        List<Allocation> found = new ArrayList<>();
        enumerate(new int[instance.itemCount()], 0, allocation -> {
            if (keepsRules(allocation) && envy(allocation) <= maxEnvy) {
                found.add(allocation);
            }
        });
        return found;
    }

    private void enumerate(int[] holderSets, int item, Consumer<Allocation> visitor) {
        if (item == holderSets.length) {
            int[][] bundles = new int[rank.length][];
            Arrays.setAll(
                    bundles,
                    agent -> IntStream.range(0, item)
                            .filter(g -> (holderSets[g] >> agent & 1) != 0)
                            .toArray());
            visitor.accept(Allocation.of(instance, bundles));
            return;
        }
        for (int set = 0; set < 1 << rank.length; set++) {
            int missing = instance.copies(item) - Integer.bitCount(set);
            if (missing == 0 || (missing > 0 && instance.leftovers())) {
                holderSets[item] = set;
                enumerate(holderSets, item + 1, visitor);
            }
        }
    }

    static Allocation allocation(Instance instance, List<List<Integer>> bundles) {
        int[][] rows = new int[bundles.size()][];
        Arrays.setAll(
                rows,
                agent -> bundles.get(agent).stream().mapToInt(Integer::intValue).toArray());
        return Allocation.of(instance, rows);
    }
}
