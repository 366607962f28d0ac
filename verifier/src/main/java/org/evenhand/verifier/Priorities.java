package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Who comes first at each item. An order is a {@link Ranking} of agents' numbers, and those left out are tied last. An item
 * may have an order of its own. The common order breaks its ties, and a lottery's tickets break those that remain.
 * Immutable, and linear in what the orders list.
 */
public final class Priorities {
    private static final Ranking NO_ORDER = Ranking.strict();
    static final Priorities NONE = new Priorities(0, NO_ORDER, new Ranking[0], null);

    private final Ranking common;
    private final Ranking[] own;
    private final @Nullable String lottery;
    private final int[] commonStanding;

    /** By item, the standings of all agents if its order lists many; else a table of those that it lists. */
    private final int[][] dense;

    private final Int2IntOpenHashMap[] sparse;

    private Priorities(int agentCount, Ranking common, Ranking[] own, @Nullable String lottery) {
        this.common = common;
        this.own = own;
        this.lottery = lottery;
        commonStanding = standings(common, agentCount, agent -> 0);
        dense = new int[own.length][];
        sparse = new Int2IntOpenHashMap[own.length];
        for (int item = 0; item < own.length; item++) {
            Ranking order = own[item];
            if (order.size() > agentCount / 4) {
                dense[item] = standings(order, agentCount, agent -> commonStanding[agent]);
                continue;
            }
            sparse[item] = new Int2IntOpenHashMap(order.size());
            for (int tier = 0, at = 0; tier < order.tierCount(); tier++) {
                for (int start = at; at < order.tierEnd(tier); at++) {
                    sparse[item].put(order.item(at), start);
                }
            }
        }
    }

    /** Breaks the ties of orders as they were given. Doing so again changes nothing. */
    static Priorities of(
            List<String> agents, int itemCount, Ranking given, Map<Integer, Ranking> byItem, @Nullable String lottery) {
        Ranking common = given;
        if (lottery != null && given.tierCount() < agents.size()) {
            MessageDigest digest = InstanceHash.sha256();
            byte[][] tickets = new byte[agents.size()][];
            Arrays.setAll(tickets, agent -> digest(digest, lottery, agents.get(agent)));
            int[] standing = standings(given, tickets.length, agent -> 0);
            int[] all = new int[tickets.length];
            Arrays.setAll(all, agent -> agent);
            common = sorted(
                    all,
                    (a, b) -> standing[a] == standing[b]
                            ? Arrays.compareUnsigned(tickets[a], tickets[b])
                            : standing[a] - standing[b]);
        }
        int[] tieBreak = standings(common, agents.size(), agent -> 0);
        int[] tierOf = new int[agents.size()];
        Ranking[] own = new Ranking[byItem.values().stream().anyMatch(order -> order.size() > 0) ? itemCount : 0];
        for (int item = 0; item < own.length; item++) {
            Ranking order = byItem.getOrDefault(item, NO_ORDER);
            for (int tier = 0, at = 0; tier < order.tierCount(); tier++) {
                for (; at < order.tierEnd(tier); at++) {
                    tierOf[order.item(at)] = tier;
                }
            }
            own[item] = order.ends == null
                    ? order
                    : sorted(
                            order.order.clone(),
                            (a, b) -> tierOf[a] == tierOf[b] ? tieBreak[a] - tieBreak[b] : tierOf[a] - tierOf[b]);
        }
        return common.size() == 0 && own.length == 0 ? NONE : new Priorities(agents.size(), common, own, lottery);
    }

    private static Ranking sorted(int[] agents, IntComparator order) {
        IntArrays.mergeSort(agents, order);
        IntArrayList ends = new IntArrayList();
        for (int at = 1; at <= agents.length; at++) {
            if (at == agents.length || order.compare(agents[at - 1], agents[at]) != 0) {
                ends.add(at);
            }
        }
        return Ranking.of(agents, ends.toIntArray());
    }

    private static int[] standings(Ranking order, int agentCount, IntUnaryOperator amongLeftOut) {
        int[] standing = new int[agentCount];
        Arrays.setAll(standing, agent -> order.size() + amongLeftOut.applyAsInt(agent));
        for (int tier = 0, at = 0; tier < order.tierCount(); tier++) {
            for (int start = at; at < order.tierEnd(tier); at++) {
                standing[order.item(at)] = start;
            }
        }
        return standing;
    }

    /** Returns these priorities among fewer agents, or under other numbers; -1 drops an agent. */
    Priorities renumbered(int[] newNumbers, int agentCount) {
        if (!exist()) {
            return this;
        }
        Ranking[] kept = new Ranking[own.length];
        Arrays.setAll(kept, item -> own[item].renumbered(newNumbers));
        return new Priorities(agentCount, common.renumbered(newNumbers), kept, lottery);
    }

    /** Returns an agent's ticket: the SHA-256 of {@code LOTTERY:AGENT} in UTF-8, in hex. The lower comes first. */
    public static String ticket(String lottery, String agent) {
        return HexFormat.of().formatHex(digest(InstanceHash.sha256(), lottery, agent));
    }

    private static byte[] digest(MessageDigest digest, String lottery, String agent) {
        return digest.digest((lottery + ":" + agent).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns whether the instance has any order. */
    public boolean exist() {
        return common.size() > 0 || own.length > 0;
    }

    /** Returns whether some item has an order of its own. */
    public boolean differByItem() {
        return own.length > 0;
    }

    /** Returns the order for all items, with its ties broken by any lottery. It may be empty. */
    public Ranking commonOrder() {
        return common;
    }

    /** Returns an item's own order, with its ties broken by the common one. It may be empty. */
    public Ranking ownOrder(int item) {
        return own.length == 0 ? NO_ORDER : own[item];
    }

    /** Returns the text from which the tickets are drawn, if there is a lottery. */
    public Optional<String> lottery() {
        return Optional.ofNullable(lottery);
    }

    /** Returns a number from 0 that is lower for whoever comes earlier at an item, and equal for those who are tied. */
    public int standing(int agent, int item) {
        if (own.length == 0) {
            return agent < commonStanding.length ? commonStanding[agent] : 0;
        }
        if (dense[item] != null) {
            return dense[item][agent];
        }
        return sparse[item].getOrDefault(agent, sparse[item].size() + commonStanding[agent]);
    }

    int[] standings(int agent, int[] items) {
        int[] standings = new int[items.length];
        Arrays.setAll(standings, at -> standing(agent, items[at]));
        return standings;
    }

    /** Returns an agent's priority at an item as a person would count it: 1 plus the number of agents that outrank it. */
    public int position(int agent, int item) {
        Ranking order = ownOrder(item);
        int standing = standing(agent, item);
        int countedTwice = 0;
        for (int at = 0; standing >= order.size() && at < order.size(); at++) {
            countedTwice += commonStanding[order.item(at)] < commonStanding[agent] ? 1 : 0;
        }
        return 1 + standing - countedTwice;
    }

    /** Returns whether an agent stands strictly before another at an item. */
    public boolean outranks(int agent, int other, int item) {
        return standing(agent, item) < standing(other, item);
    }
}
