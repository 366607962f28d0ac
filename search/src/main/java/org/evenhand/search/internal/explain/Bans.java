package org.evenhand.search.internal.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;

/** Names the rules that close pairs to some agents or items, since a count of what is open to them hides those rules. */
final class Bans {
    private static final int MOST_GROUPS = 5;

    private Bans() {}

    /** Returns a sentence for each such rule, each after a space. */
    static String behind(Problem problem, Side side, int... members) {
        Instance instance = problem.instance();
        Map<Optional<String>, Map<Integer, List<String>>> byOrigin = new LinkedHashMap<>();
        IntOpenHashSet concerned = new IntOpenHashSet(members);
        boolean unlisted = false;
        for (int agent = 0; agent < problem.agents(); agent++) {
            if (side == Side.AGENTS && !concerned.contains(agent)) {
                continue;
            }
            String name = instance.agentName(agent);
            Optional<String> origin = instance.origin(Rule.FORBIDDEN, name);
            for (int item : instance.forbidden(agent)) {
                if (side == Side.AGENTS || concerned.contains(item)) {
                    byOrigin.computeIfAbsent(origin, unused -> new TreeMap<>())
                            .computeIfAbsent(item, unused -> new ArrayList<>())
                            .add(name);
                }
            }
            IntStream items = side == Side.AGENTS ? IntStream.range(0, problem.items()) : IntStream.of(members);
            unlisted = unlisted || (instance.unranked() == Unranked.FORBIDDEN && omitsAny(instance, agent, items));
        }
        StringBuilder text = new StringBuilder();
        byOrigin.forEach((origin, barred) -> text.append(
                " A conflict of interest or another ban" + note(origin) + " forbids " + pairs(problem, barred) + "."));
        if (unlisted) {
            text.append(" Nobody may take what they did not list" + note(instance.origin(Rule.UNRANKED, null)) + ".");
        }
        return text.toString();
    }

    /** Returns "desk and rug to north and south; lamp to east". */
    private static String pairs(Problem problem, Map<Integer, List<String>> barred) {
        Map<List<String>, IntArrayList> alike = new LinkedHashMap<>();
        barred.forEach((item, agents) ->
                alike.computeIfAbsent(agents, unused -> new IntArrayList()).add((int) item));
        return alike.entrySet().stream()
                        .limit(MOST_GROUPS)
                        .map(group -> Side.ITEMS.list(problem, group.getValue().toIntArray()) + " to "
                                + Wording.list(group.getKey()))
                        .collect(Collectors.joining("; "))
                + (alike.size() > MOST_GROUPS ? "; and more" : "");
    }

    private static boolean omitsAny(Instance instance, int agent, IntStream items) {
        int[] forbidden = instance.forbidden(agent);
        return items.anyMatch(item -> instance.isForbidden(agent, item) && Arrays.binarySearch(forbidden, item) < 0);
    }

    private static String note(Optional<String> origin) {
        return origin.map(words -> " (" + words + ")").orElse("");
    }
}
