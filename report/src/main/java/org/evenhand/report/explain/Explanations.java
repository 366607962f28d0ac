package org.evenhand.report.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.facts.SingleItems;
import org.evenhand.report.text.VerdictWords;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.Witness;

/** Each agent's side of one allocation. What the agents share is worked out once, so explaining to all is cheap. */
public final class Explanations {
    /** A message names no more than this many envied agents and broken rules. */
    static final int MOST_ENVIED = 5;

    static final int MOST_RULES = 10;

    private final Allocation allocation;
    private final Instance instance;
    private final Fairness fairness;
    private final boolean single;
    private final boolean sized;
    private final EnvyCensus census;
    private final List<Occupancy> items;
    private final IntFunction<PrioritySide> priorities;
    private final Map<String, List<String>> brokenByAgent = new HashMap<>();
    private final Map<String, List<String>> privateByAgent = new HashMap<>();
    private final List<String> brokenForAll = new ArrayList<>();

    private Explanations(CheckAnswer check) {
        allocation = check.allocation();
        instance = allocation.instance();
        fairness = check.verdict().fairness();
        single = fairness.maxEnvy() >= 1 && SingleItems.only(instance);
        sized = VerdictWords.sizes(instance).isPresent();
        census = new EnvyCensus(allocation);
        items = Occupancy.of(allocation);
        priorities = PrioritySide.of(allocation, check.verdict());
        for (BrokenRule rule : check.verdict().brokenRules()) {
            String agent = rule.agent();
            (agent == null ? brokenForAll : brokenByAgent.computeIfAbsent(agent, name -> new ArrayList<>()))
                    .add(rule.message());
            if (agent != null) {
                // A limit's name may be a list of people.
                privateByAgent
                        .computeIfAbsent(agent, name -> new ArrayList<>())
                        .add(
                                rule.rule().equals("limits")
                                        ? "What you have breaks a limit that the organiser set."
                                        : rule.message());
            }
        }
        // The verdict's order follows the items' numbers, which can follow the first agent's ranking.
        Collections.sort(brokenForAll);
        brokenByAgent.values().forEach(Collections::sort);
    }

    public static Explanations of(CheckAnswer check) {
        return new Explanations(check);
    }

    /**
     * Returns the side of an agent of {@link CheckAnswer#allocation()}. It counts all the envied agents and broken rules,
     * but holds only those that its message names.
     */
    public Explanation to(int agent) {
        return explain(agent, MOST_ENVIED, MOST_RULES);
    }

    /** As {@link #to}, but it names no other agent, nothing that another holds, and no rule about others. */
    public Explanation privatelyTo(int agent) {
        Explanation open = to(agent);
        List<String> broken = privateByAgent.getOrDefault(open.agent(), List.of()).stream()
                .distinct()
                .sorted()
                .toList();
        return new Explanation(
                instance,
                agent,
                fairness,
                open.moot(),
                sized,
                open.bundle(),
                open.missed(),
                broken,
                broken.size(),
                List.of(),
                open.byEnvy(),
                open.priority());
    }

    /** As {@link #to}, but it holds them all, which may be as many as there are agents. */
    public Explanation inFullTo(int agent) {
        return explain(agent, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Writes the fields of {@code evenhand-explanations/1}: everyone's side, as {@link #to} gives it. */
    public void writeAll(JsonGenerator json) throws IOException {
        json.writeStringField("format", "evenhand-explanations/1");
        json.writeArrayFieldStart("explanations");
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            json.writeStartObject();
            to(agent).write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private synchronized Explanation explain(int agent, int mostEnvied, int mostRules) {
        EnvyCensus.Rivals rivals = census.of(agent, mostEnvied);
        List<Explanation.Envied> envied = new ArrayList<>();
        for (EnvyCensus.Rival rival : rivals.first()) {
            Witness witness = Verifier.witness(allocation, agent, rival.agent());
            envied.add(new Explanation.Envied(
                    witness,
                    instance.weight(rival.agent()),
                    first(witness.goods(), agent, rival.agent(), 1),
                    first(witness.chores(), agent, agent, -1)));
        }
        List<String> own = brokenByAgent.getOrDefault(instance.agentName(agent), List.of());
        List<String> broken = new ArrayList<>(own.subList(0, Math.min(own.size(), mostRules)));
        broken.addAll(brokenForAll.subList(0, Math.min(brokenForAll.size(), mostRules - broken.size())));
        List<Holding> bundle = Holding.of(allocation, agent);
        return new Explanation(
                instance,
                agent,
                fairness,
                single && !SingleItems.isMixed(instance, agent),
                sized,
                bundle,
                missed(agent, bundle),
                broken,
                own.size() + brokenForAll.size(),
                envied,
                rivals.byEnvy(),
                priorities.apply(agent));
    }

    /** Returns the agent's best goods, if it listed them, holds none, and gave them better than the worst grade. */
    private List<Explanation.Missed> missed(int agent, List<Holding> bundle) {
        Ranking explicit = instance.explicitRanking(agent);
        if (explicit.size() == 0
                || instance.goodTiers(agent) == 0
                || instance.explicitRank(agent, 0) > 1
                || instance.listedRanking(agent).size() == 0
                || (!bundle.isEmpty() && bundle.get(0).rank() == 1)) {
            return List.of();
        }
        Placing best = Placing.of(instance, instance.place(agent, 1));
        if (!best.isBest()
                && (best.kind() != Placing.Basis.GRADE
                        || best.number() == instance.scale().size())) {
            return List.of();
        }
        return Arrays.stream(explicit.tier(0))
                .mapToObj(item -> new Explanation.Missed(instance.itemName(item), best, items.get(item)))
                .sorted(Comparator.comparing(Explanation.Missed::name))
                .toList();
    }

    /** Returns as many as a gap's excess of the holder's best items in the agent's eyes, or with -1 of its worst. */
    private List<String> first(Optional<Witness.Gap> gap, int agent, int holder, int direction) {
        if (gap.isEmpty()) {
            return List.of();
        }
        return Arrays.stream(allocation.bundle(holder))
                .filter(item -> instance.rank(agent, item) > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(item -> direction * instance.rank(agent, item))
                        .thenComparing(instance::itemName))
                .limit(gap.get().excess())
                .map(instance::itemName)
                .toList();
    }
}
