package org.evenhand.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Place;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** The model word for word, pair by pair and slow on purpose. It reads only what an instance's input declared. */
public final class Definition {
    private final Instance instance;
    private final int[][] rank;
    private final int[][] grade;
    private final boolean[][] chore;
    private final boolean[][] forbidden;

    public Definition(Instance instance) {
        this.instance = instance;
        int n = instance.agentCount();
        int m = instance.itemCount();
        rank = new int[n][m];
        grade = new int[n][m];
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
        List<String> scale = instance.scale();
        List<List<Integer>> tiers = new ArrayList<>();
        List<Integer> grades = new ArrayList<>();
        List<Integer> unranked =
                new ArrayList<>(IntStream.range(0, instance.itemCount()).boxed().toList());
        for (int tier = 0; tier < listed.tierCount(); tier++) {
            tiers.add(new ArrayList<>(Arrays.stream(listed.tier(tier)).boxed().toList()));
            grades.add(
                    scale.isEmpty()
                            ? 1
                            : scale.indexOf(instance.listedGrades(agent).get(tier)) + 1);
            unranked.removeAll(tiers.get(tier));
        }
        for (int item : unranked) {
            forbidden[agent][item] |= instance.unranked() == Unranked.FORBIDDEN;
        }
        int unrankedGrade = scale.isEmpty()
                ? 2
                : instance.unrankedGrade().map(scale::indexOf).orElse(scale.size()) + 1;
        if (grades.contains(unrankedGrade)) {
            tiers.get(grades.lastIndexOf(unrankedGrade)).addAll(unranked);
        } else {
            int better =
                    (int) grades.stream().filter(other -> other < unrankedGrade).count();
            tiers.add(better, unranked);
            grades.add(better, unrankedGrade);
        }
        boolean silent = scale.isEmpty() && listed.size() == 0;
        for (int tier = 0, next = 1; tier < tiers.size(); tier++) {
            tiers.get(tier).removeIf(item -> forbidden[agent][item] && !chore[agent][item]);
            for (int item : tiers.get(tier)) {
                rank[agent][item] = next;
                grade[agent][item] = silent ? (chore[agent][item] ? 1 : 3) : grades.get(tier);
            }
            next += tiers.get(tier).isEmpty() ? 0 : 1;
        }
    }

    public int rank(int agent, int item) {
        return rank[agent][item];
    }

    /** Returns an item's grade, or 0 for a forbidden good. */
    public int grade(int agent, int item) {
        return grade[agent][item];
    }

    public Place place(int agent, int item) {
        boolean choice = instance.scale().isEmpty() && grade[agent][item] == 1;
        return new Place(grade[agent][item], choice ? rank[agent][item] : 0);
    }

    public boolean forbidden(int agent, int item) {
        return forbidden[agent][item];
    }

    public int envy(Allocation allocation, int agent, int other) {
        int[] own = allocation.bundle(agent);
        int[] theirs = allocation.bundle(other);
        return envy(agent, other, own, theirs, theirs, own);
    }

    /** Returns the envy that is left when only the items at which the agent outranks the other count against it. */
    public int claim(Allocation allocation, int agent, int other) {
        int[] own = allocation.bundle(agent);
        int[] theirs = allocation.bundle(other);
        int[] goods = Arrays.stream(theirs)
                .filter(item -> tier(instance.listedRanking(agent), item) < Integer.MAX_VALUE)
                .filter(item -> outranks(agent, other, item) && Arrays.binarySearch(instance.pinned(other), item) < 0)
                .toArray();
        int[] chores = Arrays.stream(own)
                .filter(item -> outranks(agent, other, item) && Arrays.binarySearch(instance.pinned(agent), item) < 0)
                .toArray();
        return envy(agent, other, own, theirs, goods, chores);
    }

    public boolean outranks(int agent, int other, int item) {
        Ranking own = instance.priorities().ownOrder(item);
        Ranking order =
                tier(own, agent) == tier(own, other) ? instance.priorities().commonOrder() : own;
        return tier(order, agent) < tier(order, other);
    }

    private static int tier(Ranking order, int entry) {
        for (int tier = 0; tier < order.tierCount(); tier++) {
            for (int at = order.tierStart(tier); at < order.tierEnd(tier); at++) {
                if (order.item(at) == entry) {
                    return tier;
                }
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Returns the names of the agents that have a claim. */
    public List<String> passedOver(Allocation allocation) {
        return IntStream.range(0, instance.priorities().exist() ? rank.length : 0)
                .filter(agent -> IntStream.range(0, rank.length).anyMatch(other -> claim(allocation, agent, other) > 0))
                .mapToObj(instance::agentName)
                .toList();
    }

    private int envy(int agent, int other, int[] own, int[] theirs, int[] theirGoods, int[] ownChores) {
        long myWeight = instance.weight(agent);
        long theirWeight = instance.weight(other);
        long goods = 0;
        long chores = 0;
        for (int tier = 1; tier <= instance.itemCount(); tier++) {
            int mine = count(agent, own, false, 1, tier);
            if (mine < instance.maxItems(agent)) {
                goods = Math.max(goods, count(agent, theirGoods, false, 1, tier) - mine * theirWeight / myWeight);
            }
            long borne = count(agent, theirs, true, tier, Integer.MAX_VALUE) * myWeight / theirWeight;
            chores = Math.max(chores, count(agent, ownChores, true, tier, Integer.MAX_VALUE) - borne);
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
                sum += (long) rank[agent][item] * instance.length(item);
            }
        }
        return sum;
    }

    public boolean keepsRules(Allocation allocation) {
        int[] held = new int[instance.itemCount()];
        boolean kept = true;
        for (int agent = 0; agent < rank.length; agent++) {
            int size = allocation.size(agent);
            kept &= size >= instance.minItems(agent) && size <= instance.maxItems(agent);
            for (int item : allocation.bundle(agent)) {
                held[item]++;
                kept &= !forbidden[agent][item];
            }
            for (int item : instance.pinned(agent)) {
                kept &= allocation.holds(agent, item);
            }
        }
        for (int item = 0; item < held.length; item++) {
            kept &= held[item] == instance.copies(item) || (instance.leftovers() && held[item] < instance.copies(item));
        }
        return kept && instance.limits().stream().allMatch(limit -> keeps(limit, allocation));
    }

    /** Returns whether every count that a limit bounds is within it. */
    public static boolean keeps(Limit limit, Allocation allocation) {
        return bindingCounts(limit, allocation).stream()
                .allMatch(count -> (limit.min() <= count && count <= limit.max()) || (count == 0 && limit.orNone()));
    }

    /** Returns the counts that a limit binds, which with {@code ifOpen} are those of the items that somebody holds. */
    public static List<Long> bindingCounts(Limit limit, Allocation allocation) {
        List<Long> counts = counts(limit, allocation);
        return IntStream.range(0, counts.size())
                .filter(at -> !limit.ifOpen()
                        || IntStream.range(0, allocation.instance().agentCount())
                                .anyMatch(agent ->
                                        allocation.holds(agent, limit.items().get(at))))
                .mapToObj(counts::get)
                .toList();
    }

    /** Returns a limit's counts: one for each of its agents, one for each of its items, or one in all. */
    public static List<Long> counts(Limit limit, Allocation allocation) {
        List<Integer> agents = limit.agents()
                .orElseGet(() -> IntStream.range(0, allocation.instance().agentCount())
                        .boxed()
                        .toList());
        return switch (limit.per()) {
            case AGENT ->
                agents.stream()
                        .map(agent -> sum(limit, allocation, List.of(agent), limit.items()))
                        .toList();
            case ITEM ->
                limit.items().stream()
                        .map(item -> sum(limit, allocation, agents, List.of(item)))
                        .toList();
            case TOTAL -> List.of(sum(limit, allocation, agents, limit.items()));
        };
    }

    private static long sum(Limit limit, Allocation allocation, List<Integer> agents, List<Integer> items) {
        long sum = 0;
        for (int agent : agents) {
            for (int item : items) {
                boolean counted = limit.pairs()
                        .map(pairs -> pairs.getOrDefault(agent, List.of()).contains(item))
                        .orElse(true);
                long size = (long) limit.sizes().getOrDefault(item, 1)
                        * limit.agentSizes().getOrDefault(agent, 1);
                sum += counted && allocation.holds(agent, item) ? size : 0;
            }
        }
        return sum;
    }

    /** Returns what a search for these goals minimises: first the copies left over, then each goal by its key. */
    public Merit merit(List<String> goals, Allocation allocation) {
        List<Double> values = new ArrayList<>(List.of(0.0 - total(allocation, (agent, item) -> instance.length(item))));
        goals.forEach(goal -> values.addAll(goal(goal, allocation)));
        return new Merit(values);
    }

    /** Returns an allocation's value under one goal, less being better: one number, or the sorted places in pairs. */
    public List<Double> goal(String key, Allocation allocation) {
        return switch (key) {
            case "none" -> List.of();
            case "grades" -> List.of(total(allocation, (agent, item) -> grade(agent, item) * instance.length(item)));
            case "rank-sum" -> List.of(total(allocation, (agent, item) -> rank(agent, item) * instance.length(item)));
            case "score" -> List.of(0.0 - total(allocation, instance::score));
            case "even" ->
                List.of(total(
                        allocation, (agent, item) -> holders(allocation, item).size()));
            case "served" ->
                List.of((double) IntStream.range(0, rank.length)
                        .filter(agent -> allocation.size(agent) == 0
                                && IntStream.range(0, instance.itemCount())
                                        .noneMatch(item -> instance.isChore(agent, item)))
                        .count());
            case "even-loads" ->
                List.of(IntStream.range(0, rank.length)
                        .mapToDouble(agent -> Math.pow(
                                Arrays.stream(allocation.bundle(agent))
                                        .map(instance::length)
                                        .sum(),
                                2))
                        .sum());
            case "equal" -> List.of(gap(allocation));
            case "worst-off" ->
                Stream.concat(
                                goal("served", allocation).stream(),
                                places(allocation, Comparator.reverseOrder()).stream())
                        .toList();
            case "first-choices" -> places(allocation, Comparator.naturalOrder());
            default -> throw new IllegalArgumentException("There is no goal " + key + ".");
        };
    }

    /** Returns the value of an item for the goal {@code equal}: any will do, so it is made from the item's number. */
    public static double worth(int item) {
        return (item * 7 + 3) % 11 / 4.0;
    }

    /** The weights are at most 3, so six times a quotient is exact. */
    private double gap(Allocation allocation) {
        DoubleSummaryStatistics totals = IntStream.range(0, rank.length)
                .mapToDouble(agent -> 6
                        * Arrays.stream(allocation.bundle(agent))
                                .mapToDouble(Definition::worth)
                                .sum()
                        / instance.weight(agent))
                .summaryStatistics();
        return (totals.getMax() - totals.getMin()) / 6;
    }

    private double total(Allocation allocation, ToDoubleBiFunction<Integer, Integer> cost) {
        double total = 0;
        for (int agent = 0; agent < rank.length; agent++) {
            for (int item : allocation.bundle(agent)) {
                total += cost.applyAsDouble(agent, item);
            }
        }
        return total;
    }

    private List<Double> places(Allocation allocation, Comparator<Place> order) {
        return IntStream.range(0, rank.length)
                .boxed()
                .flatMap(agent -> Arrays.stream(allocation.bundle(agent))
                        .boxed()
                        .flatMap(item -> Collections.nCopies(instance.length(item), place(agent, item)).stream()))
                .sorted(order)
                .flatMap(place -> Stream.of((double) place.grade(), (double) place.choice()))
                .toList();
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

    /** Returns every allocation that keeps the rules, has at most this envy and passes nobody over. */
    public List<Allocation> fairAllocations(int maxEnvy) {
        List<Allocation> found = new ArrayList<>();
        enumerate(new int[instance.itemCount()], 0, allocation -> {
            if (keepsRules(allocation)
                    && envy(allocation) <= maxEnvy
                    && passedOver(allocation).isEmpty()) {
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
