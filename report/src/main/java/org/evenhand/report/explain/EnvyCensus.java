package org.evenhand.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Envy;

/**
 * Finds whom one agent envies, without a pass over all the others.
 *
 * <p>Someone who holds nothing that the agent listed, or is forbidden, holds only items that the agent ranks alike. The
 * envy of such a stranger depends on nothing but its weight and its bundle's size. So only the holders of listed items are
 * compared one by one, and one comparison serves each class of strangers.
 *
 * <p>After a start linear in the allocation, an agent costs the bundles of the holders of what it listed, plus the number
 * of classes. Not safe to share between threads.
 */
final class EnvyCensus {
    /** One agent that is envied, and by how much. */
    record Rival(int agent, int envy) {}

    /**
     * Whom one agent envies.
     *
     * @param first the most envied, the worst first and then in the instance's order
     * @param byEnvy how many agents are envied by each amount, all of them counted
     */
    record Rivals(List<Rival> first, NavigableMap<Integer, Integer> byEnvy) {}

    private static final Comparator<Rival> WORST_FIRST =
            Comparator.comparingInt((Rival rival) -> -rival.envy).thenComparingInt(Rival::agent);

    /** In {@link #ranks}, an item that the agent has said nothing about. */
    private static final int IMPLICIT = -1;

    private static final int[] NOBODY = {};

    private final Instance instance;
    private final Envy envy;
    private final int[][] bundles;
    private final int[][] holders;

    /** The agents of equal weight and bundle size, each class ascending, and each agent's class. */
    private final List<List<Integer>> classes = new ArrayList<>();

    private final int[] classOf;

    /** The present agent's rank of each item that it listed, and 0 for a forbidden good. */
    private final int[] ranks;

    /** For each agent, the number of the last call that met it among the holders. */
    private final int[] metIn;

    private int call;

    EnvyCensus(Allocation allocation) {
        instance = allocation.instance();
        int n = instance.agentCount();
        envy = new Envy(n, instance::weight, instance::maxItems);
        bundles = IntStream.range(0, n).mapToObj(allocation::bundle).toArray(int[][]::new);
        holders = Occupancy.of(allocation).stream()
                .map(item -> item.holders().stream().mapToInt(agent -> agent).toArray())
                .toArray(int[][]::new);
        classOf = new int[n];
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        for (int agent = 0; agent < n; agent++) {
            classOf[agent] = numbers.computeIfAbsent(
                    List.of(instance.weight(agent), bundles[agent].length), key -> classes.size());
            if (classOf[agent] == classes.size()) {
                classes.add(new ArrayList<>());
            }
            classes.get(classOf[agent]).add(agent);
        }
        ranks = new int[instance.itemCount()];
        Arrays.fill(ranks, IMPLICIT);
        metIn = new int[n];
    }

    /** Returns the {@code most} agents that an agent envies most, and the count of all that it envies. */
    Rivals of(int agent, int most) {
        call++;
        int[] known = learnRanks(agent);
        int[] own = sortedRanks(agent, agent);
        Shortlist found = new Shortlist(most);
        int[] met = new int[classes.size()];
        metIn[agent] = call;
        met[classOf[agent]]++;
        int horizon = horizon(agent, own);
        for (int item : known) {
            for (int other : ranks[item] < horizon ? holders[item] : NOBODY) {
                if (metIn[other] != call) {
                    metIn[other] = call;
                    met[classOf[other]]++;
                    int amount = envy(agent, own, other);
                    found.count(amount, 1);
                    found.offer(other, amount);
                }
            }
        }
        for (int k = 0; k < met.length && horizon == Integer.MAX_VALUE; k++) {
            addStrangers(agent, own, classes.get(k), classes.get(k).size() - met[k], found);
        }
        for (int item : known) {
            ranks[item] = IMPLICIT;
        }
        return new Rivals(found.kept.stream().sorted(WORST_FIRST).toList(), found.byEnvy);
    }

    /**
     * Returns the rank from which on items cause no envy. A full bundle of goods ends envy at its worst item, so if that is
     * no worse than the unlisted items, only the holders of better ones can be envied.
     */
    private int horizon(int agent, int[] own) {
        boolean full = own.length > 0 && own.length >= instance.maxItems(agent) && !instance.hasChores();
        int unlisted = instance.unrankedRank(agent);
        return full && (unlisted == 0 || own[own.length - 1] <= unlisted) ? own[own.length - 1] : Integer.MAX_VALUE;
    }

    private void addStrangers(int agent, int[] own, List<Integer> members, int strangers, Shortlist found) {
        int amount = -1;
        for (int k = 0; k < members.size() && strangers > 0; k++) {
            int other = members.get(k);
            if (metIn[other] != call) {
                if (amount < 0) {
                    amount = envy(agent, own, other);
                    found.count(amount, strangers);
                }
                if (!found.offer(other, amount)) {
                    return;
                }
            }
        }
    }

    /** Fills {@link #ranks}, and returns the items that it set. */
    private int[] learnRanks(int agent) {
        Ranking explicit = instance.explicitRanking(agent);
        int[] forbidden =
                instance.allChores() || instance.unrankedRank(agent) == 0 ? new int[0] : instance.forbidden(agent);
        int[] known = Arrays.copyOf(forbidden, forbidden.length + explicit.size());
        for (int item : forbidden) {
            ranks[item] = 0;
        }
        for (int tier = 0, position = 0; tier < explicit.tierCount(); tier++) {
            for (int rank = instance.explicitRank(agent, tier); position < explicit.tierEnd(tier); position++) {
                ranks[explicit.item(position)] = rank;
                known[forbidden.length + position] = explicit.item(position);
            }
        }
        return known;
    }

    private int[] sortedRanks(int agent, int holder) {
        int[] bundle = bundles[holder];
        int[] sorted = new int[bundle.length];
        int size = 0;
        for (int item : bundle) {
            int rank = ranks[item] == IMPLICIT ? instance.unrankedRank(agent) : ranks[item];
            if (rank > 0) {
                sorted[size++] = rank;
            }
        }
        Arrays.sort(sorted, 0, size);
        return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
    }

    /** A top set is at its worst where the other gains an item, and a bottom set where the agent does. */
    private int envy(int agent, int[] own, int other) {
        int[] theirs = sortedRanks(agent, other);
        int goodTiers = instance.goodTiers(agent);
        int goods = 0;
        for (int k = 0, mine = 0; k < theirs.length && theirs[k] <= goodTiers; k++) {
            while (mine < own.length && own[mine] <= theirs[k]) {
                mine++;
            }
            goods = Math.max(goods, k + 1 - envy.goodsAllowed(agent, other, mine));
        }
        int chores = 0;
        for (int k = own.length - 1, yours = 0; k >= 0 && own[k] > goodTiers; k--) {
            while (yours < theirs.length && theirs[theirs.length - 1 - yours] >= own[k]) {
                yours++;
            }
            chores = Math.max(chores, own.length - k - envy.choresAllowed(agent, other, yours));
        }
        return goods + chores;
    }

    /** The most envied so far, and the counts of all. */
    private static final class Shortlist {
        private final int most;
        private final PriorityQueue<Rival> kept = new PriorityQueue<>(WORST_FIRST.reversed());
        private final NavigableMap<Integer, Integer> byEnvy = new TreeMap<>();

        Shortlist(int most) {
            this.most = most;
        }

        void count(int amount, int agents) {
            if (amount > 0) {
                byEnvy.merge(amount, agents, Integer::sum);
            }
        }

        /** Returns whether the agent is among the most envied so far. */
        boolean offer(int agent, int amount) {
            if (amount == 0
                    || (kept.size() == most && WORST_FIRST.compare(new Rival(agent, amount), kept.element()) > 0)) {
                return false;
            }
            kept.add(new Rival(agent, amount));
            if (kept.size() > most) {
                kept.remove();
            }
            return true;
        }
    }
}
