package org.evenhand.report.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evenhand.report.facts.Holding;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.Witness;

/**
 * One agent's side of an allocation. It follows from that agent's ranking, the rules and who holds what, and from
 * nothing else. So it has no verdict on the whole, and it orders tied items by name, since item numbers can follow the
 * first agent's ranking.
 *
 * @param alone the instance with this agent only
 * @param fairness the standard applied
 * @param weighted whether any other agent has a different weight
 * @param bundle the agent's bundle, best first
 * @param brokenRules those that concern this agent or an item's number of holders
 * @param envied everyone whom the agent envies at all, the most envied first
 */
public record Explanation(
        Instance alone,
        Fairness fairness,

        boolean weighted,
        List<Holding> bundle,
        List<BrokenRule> brokenRules,
        List<Envied> envied) {
    /**
     * The envy of one other agent, with the fewest items whose removal ends it.
     *
     * @param witness the sets that cause it
     * @param weight the other's weight
     * @param goods the items to take from the other's bundle
     * @param chores the items to take from the agent's own
     */
    record Envied(Witness witness, int weight, List<String> goods, List<String> chores) {}

    static Explanation of(Allocation allocation, int agent, Fairness fairness) {
        Instance instance = allocation.instance();
        String name = instance.agentName(agent);
        List<BrokenRule> broken = Verifier.verify(allocation, fairness).brokenRules().stream()
                .filter(rule -> rule.agent() == null || name.equals(rule.agent()))
                .sorted(Comparator.comparing(BrokenRule::message))
                .toList();
        List<Envied> envied = new ArrayList<>();
        int[] envy = Verifier.envyOf(allocation, agent);
        for (int other = 0; other < envy.length; other++) {
            if (envy[other] > 0) {
                Witness witness = Verifier.witness(allocation, agent, other);
                envied.add(new Envied(
                        witness,
                        instance.weight(other),
                        first(excess(witness.goods()), allocation, agent, other, 1),
                        first(excess(witness.chores()), allocation, agent, agent, -1)));
            }
        }
        envied.sort(Comparator.comparingInt(entry -> -entry.witness().envy()));
        return new Explanation(
                instance.withAgents(agent),
                fairness,
                !instance.hasEqualWeights(),
                Holding.of(allocation, agent),
                broken,
                envied);
    }

    /** Returns the message, a paragraph a line. Names are as they were given. */
    public List<String> lines() {
        return ExplanationText.lines(this);
    }

    /** Writes the fields of {@code evenhand-explanation/1}. */
    public void write(JsonGenerator json) throws IOException {
        ExplanationJson.write(json, this);
    }

    public String agent() {
        return alone.agentName(0);
    }

    int envy() {
        return envied.isEmpty() ? 0 : envied.get(0).witness().envy();
    }

    /** Returns whether the allocation is fair to this agent, whatever it is to the others. */
    public boolean fair() {
        return brokenRules.isEmpty() && envy() <= fairness.maxEnvy();
    }

    private static int excess(Optional<Witness.Gap> gap) {
        return gap.map(Witness.Gap::excess).orElse(0);
    }

    /** Returns the holder's best items in the agent's eyes, or with a direction of -1 its worst. */
    private static List<String> first(int count, Allocation allocation, int agent, int holder, int direction) {
        Instance instance = allocation.instance();
        return Arrays.stream(allocation.bundle(holder))
                .filter(item -> instance.rank(agent, item) > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(item -> direction * instance.rank(agent, item))
                        .thenComparing(instance::itemName))
                .limit(count)
                .map(instance::itemName)
                .toList();
    }
}
