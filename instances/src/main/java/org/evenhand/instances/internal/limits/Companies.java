package org.evenhand.instances.internal.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.draft.StatedLimit;

/** Who must stay with whom, also by way of others: union-find with path halving, over the agents of some limits. */
final class Companies {
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, String> limits = new HashMap<>();

    Companies(List<StatedLimit> together) {
        for (StatedLimit limit : together) {
            List<String> agents = AgentLimits.members(limit);
            for (String agent : agents) {
                parents.put(leader(agent), leader(agents.get(0)));
                limits.putIfAbsent(agent, limit.name);
            }
        }
    }

    /** Returns the same agent for all of one company. */
    String leader(String agent) {
        String at = agent;
        while (!parent(at).equals(at)) {
            parents.put(at, parent(parent(at)));
            at = parent(at);
        }
        return at;
    }

    /** Returns the name of a limit that joins this agent to another. */
    String limitOf(String agent) {
        return limits.getOrDefault(agent, "");
    }

    private String parent(String agent) {
        return parents.getOrDefault(agent, agent);
    }
}
