package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evenhand.verifier.TradeGraph.Step;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a trade that makes some agent better off and none worse, whatever numbers lie behind the rankings. The trade
 * keeps the rules, but need not keep the allocation fair.
 *
 * <p>Without limits the test is complete: if it finds nothing, no allocation within the rules is better for one agent
 * and as good for all. With limits it never offers a trade that breaks one, and may miss a trade that fits a limit only
 * as a whole; {@code docs/fairness.md} says which it covers.
 *
 * <p>A trade is a cycle in a graph of offers, found by Tarjan's strongly connected components. Time and memory are linear
 * in what the agents named, up to a logarithm, times the number of ways in which limits count the items of one bundle.
 */
public final class Efficiency {
    private Efficiency() {}

    /**
     * One agent's part in a trade.
     *
     * @param agent who takes part
     * @param gives the item that it gives up, if any; it is left over unless another takes it
     * @param takes the item that it takes, if any; it is a leftover copy unless another gives it up
     * @param better whether the agent gains, as opposed to ranking both items alike
     */
    public record Exchange(
            String agent, @Nullable String gives, @Nullable String takes, boolean better) {
        /** Returns the exchange in a few words. */
        public String text() {
            if (gives == null || takes == null) {
                return agent + (gives == null ? " takes " + takes : " gives up " + gives);
            }
            return agent + " gives up " + gives + " for " + takes + (better ? "" : " (ranked alike)");
        }
    }

    /**
     * A trade that helps somebody and hurts nobody.
     *
     * @param exchanges what each agent does
     * @param result the allocation afterwards
     */
    public record Improvement(List<Exchange> exchanges, Allocation result) {
        public Improvement {
            exchanges = List.copyOf(exchanges);
        }

        /** Returns the trade as a sentence. */
        public String text() {
            return exchanges.stream().map(Exchange::text).collect(Collectors.joining("; ", "", "."));
        }
    }

    /** Returns such a trade, if one is found. Where the allocation breaks rules already, it breaks no further one. */
    public static Optional<Improvement> improvement(Allocation allocation) {
        List<Step> cycle = new TradeGraph(allocation).improvingCycle();
        if (cycle.isEmpty()) {
            return Optional.empty();
        }
        Instance instance = allocation.instance();
        for (int before = 0; before != cycle.size(); ) {
            before = cycle.size();
            cycle = shortened(instance, cycle);
        }
        int nothing = instance.itemCount();
        int[][] bundles = allocation.bundles.clone();
        List<Exchange> exchanges = new ArrayList<>();
        for (Step step : cycle) {
            if (step.agent() != TradeGraph.LEFTOVERS) {
                IntArrayList bundle = new IntArrayList(bundles[step.agent()]);
                bundle.add(step.takes());
                bundle.rem(step.gives());
                bundle.rem(nothing);
                bundles[step.agent()] = bundle.toIntArray();
                exchanges.add(new Exchange(
                        instance.agentName(step.agent()),
                        step.gives() == nothing ? null : instance.itemName(step.gives()),
                        step.takes() == nothing ? null : instance.itemName(step.takes()),
                        gains(instance, step)));
            }
        }
        return Optional.of(new Improvement(exchanges, Allocation.of(instance, bundles)));
    }

    /**
     * Two free steps of one agent might together break a limit. They split the cycle into two, of which one still
     * improves: the one in which the agent gives up the worse item, or on a tie the one that has a gain.
     */
    private static List<Step> shortened(Instance instance, List<Step> cycle) {
        Int2IntOpenHashMap seen = new Int2IntOpenHashMap();
        for (int second = 0; second < cycle.size(); second++) {
            Step late = cycle.get(second);
            if (!late.free()) {
                continue;
            }
            int first = seen.getOrDefault(late.agent(), -1);
            if (first < 0) {
                seen.put(late.agent(), second);
                continue;
            }
            Step early = cycle.get(first);
            List<Step> inner = new ArrayList<>(cycle.subList(first + 1, second));
            inner.add(new Step(late.agent(), late.gives(), early.takes(), true));
            List<Step> outer = new ArrayList<>(cycle);
            outer.subList(first + 1, second + 1).clear();
            outer.set(first, new Step(late.agent(), early.gives(), late.takes(), true));
            int worse = Offer.DEAREST_FIRST.compare(
                    Offer.of(instance, late.agent(), late.gives()), Offer.of(instance, late.agent(), early.gives()));
            return worse > 0 || (worse == 0 && inner.stream().anyMatch(step -> gains(instance, step))) ? inner : outer;
        }
        return cycle;
    }

    private static boolean gains(Instance instance, Step step) {
        return step.agent() != TradeGraph.LEFTOVERS
                && Offer.of(instance, step.agent(), step.takes())
                        .isDearerThan(Offer.of(instance, step.agent(), step.gives()));
    }
}
