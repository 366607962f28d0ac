package org.evenhand.instances.internal.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.instances.internal.sentence.Sentence;
import org.evenhand.verifier.Limit;

/** Who must stay with whom, also by way of others: union-find with path halving, over the agents of some limits. */
final class Companies {
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, String> limits = new HashMap<>();

    private Companies(List<StatedLimit> together) {
        for (StatedLimit limit : together) {
            List<String> agents = members(limit);
            for (String agent : agents) {
                parents.put(leader(agent), leader(agents.get(0)));
                limits.putIfAbsent(agent, limit.name);
            }
        }
    }

    /** Adds a sentence's limit to those that keep some agents together on all items, or apart, if it does either. */
    static void sort(
            StatedLimit limit, Sentence sentence, int items, List<StatedLimit> together, List<StatedLimit> apart) {
        if (limit.per == Limit.Per.ITEM
                && limit.agents != null
                && limit.pairs == null
                && sentence.total() == null
                && Objects.requireNonNull(limit.items).size() == items) {
            if (sentence.amount().all() && sentence.orNone()) {
                together.add(limit);
            } else if (limit.max == 1) {
                apart.add(limit);
            }
        }
    }

    /** Refuses two agents that must stay together and also apart, who could only be given nothing. */
    static void checkAgreement(List<StatedLimit> together, List<StatedLimit> apart) {
        Companies companies = new Companies(together);
        for (StatedLimit limit : apart) {
            Map<String, String> met = new HashMap<>();
            for (String agent : members(limit)) {
                String other = met.put(companies.leader(agent), agent);
                if (other != null) {
                    throw limit.place.error(
                            "The limit " + Location.quote(limit.name) + " parts " + Location.quote(other)
                                    + " and " + Location.quote(agent) + ", who are joined by way of the limit "
                                    + Location.quote(companies.limitOf(agent)) + "; change one of the two.");
                }
            }
        }
    }

    private static List<String> members(StatedLimit limit) {
        return Objects.requireNonNull(limit.agents);
    }

    /** Returns the same agent for all of one company. */
    private String leader(String agent) {
        String at = agent;
        while (!parent(at).equals(at)) {
            parents.put(at, parent(parent(at)));
            at = parent(at);
        }
        return at;
    }

    /** Returns the name of a limit that joins this agent to another. */
    private String limitOf(String agent) {
        return limits.getOrDefault(agent, "");
    }

    private String parent(String agent) {
        return parents.getOrDefault(agent, agent);
    }
}
