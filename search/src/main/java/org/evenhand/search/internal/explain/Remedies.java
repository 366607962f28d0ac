package org.evenhand.search.internal.explain;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;

/** The remedies that are not a change to one bound: pins, forbidden pairs, and weights that fit the loads. */
final class Remedies {
    private Remedies() {}

    /** Returns the remedy that frees an agent of some pins. */
    static List<Remedy> unpin(Problem problem, int agent, int... items) {
        return List.of(
                new Remedy.Drop(Rule.PINNED, Side.AGENTS.names(problem, agent), Side.ITEMS.names(problem, items)));
    }

    /** Returns the remedy that frees an item of its pins to some agents. */
    static List<Remedy> unpinItem(Problem problem, int item, int... agents) {
        return List.of(
                new Remedy.Drop(Rule.PINNED, Side.AGENTS.names(problem, agents), Side.ITEMS.names(problem, item)));
    }

    /** Returns the remedies that give some agents more items to choose from, or some items more agents. */
    static List<Remedy> allowMore(Problem problem, Side side, int... members) {
        Instance instance = problem.instance();
        List<Remedy> remedies = new ArrayList<>();
        if (instance.unranked() == Unranked.FORBIDDEN) {
            remedies.add(new Remedy.Drop(Rule.UNRANKED, List.of(), List.of()));
        }
        IntOpenHashSet concerned = new IntOpenHashSet(members);
        boolean any = IntStream.range(0, problem.agents())
                .anyMatch(agent -> IntStream.of(instance.forbidden(agent))
                        .anyMatch(item -> concerned.contains(side == Side.AGENTS ? agent : item)));
        if (any) {
            List<String> names = members.length == side.count(problem) ? List.of() : side.names(problem, members);
            remedies.add(
                    side == Side.AGENTS
                            ? new Remedy.Drop(Rule.FORBIDDEN, names, List.of())
                            : new Remedy.Drop(Rule.FORBIDDEN, List.of(), names));
        }
        return remedies;
    }

    /**
     * Returns weights in proportion to the loads, in small numbers and then exactly, where the rules keep some loads away
     * from the common one. A load that is capped needs a weight only if there are chores: a full bundle envies no goods.
     */
    static List<Remedy> fitWeights(Problem problem) {
        int[] least = IntStream.range(0, problem.agents())
                .map(agent ->
                        Math.max(problem.minSize(agent), problem.instance().pinned(agent).length))
                .toArray();
        for (RowGroup group : problem.rows().groups()) {
            // Where only some agents count towards a minimum, such as the seniors, they share it.
            if (group.per() != Per.AGENT
                    && group.sureMin() > 0
                    && group.countsCopies()
                    && !group.agents().isAll()) {
                for (int agent : group.agents().members()) {
                    double share = Math.ceil((double) group.min()
                            * group.rowCount()
                            / group.agents().size());
                    least[agent] = Math.max(least[agent], (int) Math.min(share, problem.items()));
                }
            }
        }
        int common = commonLoad(problem, least);
        Map<String, Integer> loads = new LinkedHashMap<>();
        for (int agent = 0; agent < least.length; agent++) {
            int load = Math.max(1, load(problem, least, agent, common));
            if (load > common + 1 || (load < common - 1 && problem.instance().hasChores())) {
                loads.put(Side.AGENTS.name(problem, agent), load);
            }
        }
        if (loads.isEmpty() || loads.size() == least.length) {
            return List.of();
        }
        int smallest = Math.min(common, Collections.min(loads.values()));
        return Stream.of(smallest, 1)
                .map(unit -> weights(loads, common, unit))
                .distinct()
                .toList();
    }

    /** Returns the greatest load, 1 at least, that the copies allow all agents whom the rules leave free. */
    private static int commonLoad(Problem problem, int[] least) {
        int fits = 1;
        for (int tooLarge = IntStream.range(0, least.length)
                                .map(problem::maxSize)
                                .max()
                                .orElse(0)
                        + 1;
                tooLarge - fits > 1; ) {
            int level = (fits + tooLarge) >>> 1;
            long copies = IntStream.range(0, least.length)
                    .mapToLong(agent -> load(problem, least, agent, level))
                    .sum();
            if (copies <= problem.seats()) {
                fits = level;
            } else {
                tooLarge = level;
            }
        }
        return fits;
    }

    private static int load(Problem problem, int[] least, int agent, int common) {
        return Math.max(least[agent], Math.min(common, problem.maxSize(agent)));
    }

    private static Remedy weights(Map<String, Integer> loads, int common, int unit) {
        Map<String, Integer> weights = new LinkedHashMap<>();
        loads.forEach((agent, load) -> weights.put(agent, Math.round((float) load / unit)));
        return new Remedy.SetWeights(weights, Math.round((float) common / unit));
    }
}
