package org.evenhand.search.internal.explain;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;

/** Names the rules that close pairs to some agents or items, since a count of what is open to them hides those rules. */
final class Bans {
    private Bans() {}

    /** Returns a sentence for each such rule, each after a space. */
    static String behind(Problem problem, Side side, int... members) {
        Instance instance = problem.instance();
        Set<String> pairs = new LinkedHashSet<>();
        Set<String> origins = new LinkedHashSet<>();
        IntOpenHashSet concerned = new IntOpenHashSet(members);
        boolean unlisted = false;
        for (int agent = 0; agent < problem.agents(); agent++) {
            if (side == Side.AGENTS && !concerned.contains(agent)) {
                continue;
            }
            for (int item : instance.forbidden(agent)) {
                if (side == Side.AGENTS || concerned.contains(item)) {
                    pairs.add(instance.itemName(item) + " to " + instance.agentName(agent));
                    instance.origin(Rule.FORBIDDEN, instance.agentName(agent)).ifPresent(origins::add);
                }
            }
            unlisted = unlisted
                    || (instance.unranked() == Unranked.FORBIDDEN
                            && omitsAny(
                                    instance,
                                    agent,
                                    side == Side.AGENTS ? IntStream.range(0, problem.items()) : IntStream.of(members)));
        }
        String named = pairs.isEmpty()
                ? ""
                : " A conflict of interest or another ban" + note(origins) + " forbids "
                        + Wording.list(List.copyOf(pairs)) + ".";
        return unlisted
                ? named + " Nobody may take what they did not list"
                        + note(instance.origin(Rule.UNRANKED, null).stream().toList()) + "."
                : named;
    }

    private static boolean omitsAny(Instance instance, int agent, IntStream items) {
        int[] forbidden = instance.forbidden(agent);
        return items.anyMatch(item -> instance.rank(agent, item) == 0 && Arrays.binarySearch(forbidden, item) < 0);
    }

    private static String note(Collection<String> origins) {
        return origins.isEmpty() ? "" : " (" + Wording.list(List.copyOf(origins)) + ")";
    }
}
