package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.facts.Distribution;
import org.evenhand.search.GoalOutcome;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.English;

/** Who got nothing, and why. Takes time in proportion to those agents' lists and conflicts. */
public final class Unserved {
    private static final int MOST_NAMES = 6;

    /** Why an agent holds nothing. */
    public enum Obstacle {
        /** No copy is left of any item that the agent may hold. */
        FULL,
        /** A copy is free, and it is proved that no fair allocation hands out more. Only fairness can be in the way. */
        FAIRNESS,
        /** The same, where only a limit can be. */
        LIMIT,
        /** The same, where either can be. */
        LIMIT_OR_FAIRNESS,
        /** A copy is free, and nothing is known to keep it from the agent. */
        STILL_FREE,
        /** Every item is forbidden to the agent. */
        FORBIDDEN,
        LISTED_NOTHING
    }

    private final Distribution distribution;
    private final Instance instance;
    private final Map<Obstacle, List<String>> agents = new EnumMap<>(Obstacle.class);

    private Unserved(Distribution distribution, Obstacle ifFree) {
        this.distribution = distribution;
        this.instance = distribution.instance();
        List<Integer> free = new ArrayList<>();
        for (Occupancy item : distribution.items()) {
            if (isFree(item.item())) {
                free.add(item.item());
            }
        }
        for (int agent : distribution.unplaced()) {
            agents.computeIfAbsent(cause(agent, free, ifFree), unused -> new ArrayList<>())
                    .add(instance.agentName(agent));
        }
    }

    /** Takes an allocation of which nothing is proved. */
    public static Unserved in(Distribution distribution) {
        return new Unserved(distribution, Obstacle.STILL_FREE);
    }

    /** Takes the allocation that a search found. */
    public static Unserved in(Distribution distribution, SearchAnswer answer) {
        for (GoalOutcome goal : answer.result().goals()) {
            if (goal.name().equals(GoalWords.COPIES) && goal.proved()) {
                Obstacle underLimits =
                        answer.envyIsMoot() || answer.settings().fairness().none()
                                ? Obstacle.LIMIT
                                : Obstacle.LIMIT_OR_FAIRNESS;
                return new Unserved(
                        distribution, distribution.instance().limits().isEmpty() ? Obstacle.FAIRNESS : underLimits);
            }
        }
        return in(distribution);
    }

    /** Returns the names of those who hold nothing though they would like to, by cause. */
    public Map<Obstacle, List<String>> byCause() {
        return Collections.unmodifiableMap(agents);
    }

    /** Returns a sentence for each cause, such as "s04 and s09 got nothing: every item that they may hold is full." */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        for (Map.Entry<Obstacle, List<String>> group : agents.entrySet()) {
            sentences.add(English.list(group.getValue(), MOST_NAMES) + " got nothing: " + words(group.getKey()) + ".");
        }
        return sentences;
    }

    private String words(Obstacle cause) {
        String item = (instance.hasChores() ? "wanted " : "") + "item that they may hold";
        String free = (instance.hasChores() ? "a " : "an ") + item + " has room";
        return switch (cause) {
            case FULL -> "every " + item + " is full" + (distribution.closed().isEmpty() ? "" : " or closed");
            case FAIRNESS -> free + ", but to hand it out would be unfair to someone";
            case LIMIT -> free + ", but a limit keeps it from them";
            case LIMIT_OR_FAIRNESS -> free + ", but a limit or fairness keeps it from them";
            case STILL_FREE -> free + ", but was not given to them";
            case FORBIDDEN -> "there is no " + item;
            case LISTED_NOTHING -> "they listed nothing";
        };
    }

    private Obstacle cause(int agent, List<Integer> free, Obstacle ifFree) {
        Ranking listed = instance.listedRanking(agent);
        if (listed.size() == 0 && instance.hasWishes()) {
            return Obstacle.LISTED_NOTHING;
        }
        boolean listedOnly = instance.unranked() == Unranked.FORBIDDEN;
        List<Integer> own =
                IntStream.range(0, listed.size()).mapToObj(listed::item).toList();
        if ((listedOnly ? own : free).stream().anyMatch(item -> isFree(item) && wants(agent, item))) {
            return ifFree;
        }
        boolean mayHold = listedOnly
                ? own.stream().anyMatch(item -> wants(agent, item))
                : IntStream.range(0, instance.itemCount()).anyMatch(item -> wants(agent, item));
        return mayHold ? Obstacle.FULL : Obstacle.FORBIDDEN;
    }

    private boolean isFree(int item) {
        Occupancy occupancy = distribution.items().get(item);
        return occupancy.free() > 0 && !occupancy.closed();
    }

    private boolean wants(int agent, int item) {
        return !instance.isForbidden(agent, item) && !instance.isChore(agent, item);
    }
}
