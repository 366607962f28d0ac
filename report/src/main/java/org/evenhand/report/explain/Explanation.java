package org.evenhand.report.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Holding;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Witness;

/**
 * One agent's side of an allocation. What it says follows from that agent's ranking, the rules, the priorities and who holds what, and
 * from nothing else. So it has no verdict on the whole, and it orders tied items by name, since item numbers can follow
 * the first agent's ranking.
 *
 * @param instance the instance
 * @param number the agent's number in it
 * @param fairness the standard applied
 * @param moot whether every allocation within the rules would be fair to this agent
 * @param sized whether a limit gives the items sizes, which envy does not count
 * @param bundle the agent's bundle, best first
 * @param missed the items that it wanted most, if it holds none of them
 * @param brokenRules the first of the broken rules that concern this agent, or no agent in particular
 * @param brokenCount how many of those there are
 * @param envied the first of the agents that it envies at all, the most envied first
 * @param byEnvy how many agents it envies by each amount
 * @param priority what any priorities meant for it
 */
public record Explanation(
        Instance instance,
        int number,
        Fairness fairness,
        boolean moot,
        boolean sized,
        List<Holding> bundle,
        List<Missed> missed,
        List<String> brokenRules,
        int brokenCount,
        List<Envied> envied,
        NavigableMap<Integer, Integer> byEnvy,
        PrioritySide priority) {
    /**
     * The envy of one other agent, with the fewest items whose removal ends it.
     *
     * @param witness the sets that cause it
     * @param weight the other's weight
     * @param goods the items to take from the other's bundle
     * @param chores the items to take from the agent's own
     */
    public record Envied(Witness witness, int weight, List<String> goods, List<String> chores) {}

    /** An item that the agent wanted most and did not get, with how full it is. */
    public record Missed(String name, Placing placing, Occupancy occupancy) {}

    /** Returns the message, a paragraph a line. Names are as they were given. */
    public List<String> lines() {
        return ExplanationText.lines(this);
    }

    /** Writes the fields of {@code evenhand-explanation/1}. */
    public void write(JsonGenerator json) throws IOException {
        ExplanationJson.write(json, this);
    }

    public String agent() {
        return instance.agentName(number);
    }

    public int envy() {
        return byEnvy.isEmpty() ? 0 : byEnvy.lastKey();
    }

    /** Returns whether the allocation is fair to this agent, whatever it is to the others. */
    public boolean fair() {
        return brokenCount == 0
                && envy() <= fairness.maxEnvy()
                && priority.claim().isEmpty();
    }

    /** Returns the items of its bundle that the agent's own list names. */
    Set<Integer> listedHoldings() {
        Set<Integer> held = bundle.stream().map(Holding::item).collect(Collectors.toSet());
        Ranking listed = instance.listedRanking(number);
        return IntStream.range(0, listed.size())
                .map(listed::item)
                .boxed()
                .filter(held::contains)
                .collect(Collectors.toSet());
    }

    /** Returns how many agents it envies by more than this amount. */
    int enviedBeyond(int amount) {
        return byEnvy.tailMap(amount, false).values().stream()
                .mapToInt(count -> count)
                .sum();
    }
}
