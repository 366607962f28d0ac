package org.evenhand.benchmarks.ortools;

import static org.evenhand.benchmarks.ortools.CpProgram.INFINITE;
import static org.evenhand.benchmarks.ortools.CpProgram.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;

/**
 * SD-EF1 and the rules as an integer program: a Boolean for each agent and item, a running count for each observer, holder
 * and top or bottom set, the quotas that SD-EF1 implies, and a hint for everything. It shares no fairness logic with the
 * verifier, so each checks the other.
 */
final class FairModel {
    final CpProgram program = new CpProgram();

    /** By agent and item; {@link CpProgram#ZERO} where forbidden. */
    final int[][] holds;

    private final Instance instance;
    private final int agents;
    private final boolean quotas;
    private final int[] largest;

    FairModel(Allocation hint) {
        instance = hint.instance();
        agents = instance.agentCount();
        holds = new int[agents][instance.itemCount()];
        boolean anyForbidden = false;
        for (int agent = 0; agent < agents; agent++) {
            for (int item = 0; item < instance.itemCount(); item++) {
                boolean forbidden = instance.isForbidden(agent, item);
                holds[agent][item] = forbidden ? ZERO : program.variable(0, 1, hint.holds(agent, item) ? 1 : 0);
                anyForbidden |= forbidden;
            }
        }
        quotas = !instance.leftovers()
                && instance.hasEqualWeights()
                && IntStream.range(0, agents).allMatch(agent -> instance.maxItems(agent) >= instance.itemCount());
        // Where everyone counts whole bundles alike, their sizes differ by one at most.
        boolean even = quotas && !anyForbidden && (!instance.hasChores() || instance.allChores());
        long cap = even ? (instance.totalCopies() + agents - 1) / agents : instance.itemCount();
        largest = new int[agents];
        Arrays.setAll(largest, agent -> (int) Math.min(cap, instance.maxItems(agent)));
        addRules();
    }

    private void addRules() {
        for (int item = 0; item < instance.itemCount(); item++) {
            holders(item).between(instance.leftovers() ? 0 : instance.copies(item), instance.copies(item));
        }
        for (int agent = 0; agent < agents; agent++) {
            held(agent, IntStream.range(0, instance.itemCount()).toArray())
                    .between(instance.minItems(agent), Math.max(instance.minItems(agent), instance.maxItems(agent)));
            int[] pinned = instance.pinned(agent);
            held(agent, pinned).between(pinned.length, pinned.length);
        }
        instance.limits().forEach(this::addLimit);
    }

    private void addLimit(Limit limit) {
        List<Integer> counted = limit.agents()
                .orElseGet(() -> IntStream.range(0, agents).boxed().toList());
        List<CpProgram.Sum> counts = switch (limit.per()) {
            case AGENT ->
                counted.stream()
                        .map(agent -> sized(limit, List.of(agent), limit.items()))
                        .toList();
            case ITEM ->
                limit.items().stream()
                        .map(item -> sized(limit, counted, List.of(item)))
                        .toList();
            case TOTAL -> List.of(sized(limit, counted, limit.items()));
        };
        if (limit.ifOpen()) {
            throw new InvalidInputException("CP-SAT's model lacks limits that bind only open items.");
        }
        long most = limit.max() == Limit.NO_MAX ? INFINITE : limit.max();
        for (CpProgram.Sum count : counts) {
            if (limit.orNone()) {
                count.zeroOrBetween(limit.min(), most);
            } else {
                count.between(limit.min(), most);
            }
        }
    }

    private CpProgram.Sum sized(Limit limit, List<Integer> counted, List<Integer> items) {
        CpProgram.Sum sum = program.sum();
        for (int agent : counted) {
            for (int item : items) {
                sum.plus(limit.size(agent, item), holds[agent][item]);
            }
        }
        return sum;
    }

    CpProgram.Sum holders(int item) {
        CpProgram.Sum holders = program.sum();
        for (int[] row : holds) {
            holders.plus(1, row[item]);
        }
        return holders;
    }

    /** Returns false where no rows against envy are needed: bundles of one item at most, and goods alone or chores alone. */
    static boolean canBeEnvious(Instance instance) {
        return (instance.hasChores() && !instance.allChores())
                || IntStream.range(0, instance.agentCount()).anyMatch(agent -> instance.maxItems(agent) > 1);
    }

    /** Adds the rows that keep an agent's envy of some holders, who must include the agent itself, within one item. */
    void addEnvyRows(int agent, int[] holders) {
        Ranking ranking = instance.ranking(agent);
        int goodTiers = instance.goodTiers(agent);
        // With both goods and chores, a Boolean for each pair says that the one item of envy is a chore.
        int[] onChores = new int[agents];
        boolean mixed = goodTiers > 0 && goodTiers < ranking.tierCount();
        for (int other : holders) {
            onChores[other] = mixed && other != agent ? program.variable(0, 1, 0) : ZERO;
        }
        int[] counts = noCounts();
        long copies = 0;
        for (int tier = 0; tier < goodTiers; tier++) {
            count(counts, holders, ranking.tier(tier), ranking.tierEnd(tier));
            copies += Arrays.stream(ranking.tier(tier))
                    .mapToLong(instance::copies)
                    .sum();
            if (quotas && copies >= agents) {
                program.sum().plus(1, counts[agent]).between(copies / agents, INFINITE);
            }
            int full = full(agent, counts[agent]);
            for (int other : holders) {
                if (other != agent) {
                    long weight = instance.weight(agent);
                    excess(other, agent, counts)
                            .plus(weight, onChores[other])
                            .unless(full)
                            .between(-INFINITE, weight);
                }
            }
        }
        counts = noCounts();
        for (int tier = ranking.tierCount() - 1; tier >= goodTiers; tier--) {
            count(counts, holders, ranking.tier(tier), ranking.size() - ranking.tierStart(tier));
            for (int other : holders) {
                if (other != agent) {
                    long weight = instance.weight(other);
                    excess(agent, other, counts).plus(-weight, onChores[other]).between(-INFINITE, mixed ? 0 : weight);
                }
            }
        }
    }

    /** Returns the allocation in which exactly the accepted variables are 1. */
    Allocation allocation(IntPredicate isOne) {
        int[][] bundles = new int[agents][];
        Arrays.setAll(
                bundles,
                agent -> IntStream.range(0, instance.itemCount())
                        .filter(item -> holds[agent][item] != ZERO && isOne.test(holds[agent][item]))
                        .toArray());
        return Allocation.of(instance, bundles);
    }

    /** Returns how far one agent's count is ahead of another's for their weights, times both weights. */
    private CpProgram.Sum excess(int ahead, int behind, int[] counts) {
        return program.sum().plus(instance.weight(behind), counts[ahead]).plus(-instance.weight(ahead), counts[behind]);
    }

    /** Returns a Boolean that is true only if the agent has its maxItems in the top set, where that could matter. */
    private int full(int agent, int ownCount) {
        int max = instance.maxItems(agent);
        if (max >= instance.itemCount()
                || (instance.hasEqualWeights() && Arrays.stream(largest).allMatch(size -> size <= max))) {
            return ZERO;
        }
        int full = program.variable(0, 1, program.hint(ownCount) >= max ? 1 : 0);
        program.sum().plus(1, ownCount).plus(-max, full).between(0, INFINITE);
        return full;
    }

    /** Replaces each holder's count by one that takes in a further tier. */
    private void count(int[] counts, int[] holders, int[] tier, int itemsSoFar) {
        for (int holder : holders) {
            CpProgram.Sum sum = held(holder, tier).plus(1, counts[holder]);
            counts[holder] = program.variable(0, Math.min(itemsSoFar, largest[holder]), sum.hint());
            sum.plus(-1, counts[holder]).between(0, 0);
        }
    }

    private CpProgram.Sum held(int agent, int[] items) {
        CpProgram.Sum sum = program.sum();
        for (int item : items) {
            sum.plus(1, holds[agent][item]);
        }
        return sum;
    }

    private int[] noCounts() {
        int[] counts = new int[agents];
        Arrays.fill(counts, ZERO);
        return counts;
    }
}
