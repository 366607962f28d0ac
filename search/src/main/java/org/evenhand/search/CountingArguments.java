package org.evenhand.search;

import static org.evenhand.search.Wording.copies;
import static org.evenhand.search.Wording.holders;
import static org.evenhand.search.Wording.items;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/** Proofs of infeasibility that need no search: numbers in the rules that do not add up. Near linear in the input. */
final class CountingArguments {
    private final Problem problem;
    private final Instance instance;

    /** For each agent, how many items it may hold. */
    private final int[] allowed;

    /** For each item, how many agents may hold it. */
    private final int[] takers;

    /** How many agents may hold anything. */
    private int active;

    private CountingArguments(Problem problem) {
        this.problem = problem;
        instance = problem.instance();
        allowed = new int[instance.agentCount()];
        takers = new int[instance.itemCount()];
        boolean listedOnly = instance.unranked() == Unranked.FORBIDDEN;
        for (int agent = 0; agent < allowed.length; agent++) {
            int[] forbidden = instance.forbidden(agent);
            int takes = problem.maxSize(agent) > 0 ? 1 : 0;
            active += takes;
            if (listedOnly) {
                Ranking listed = instance.listedRanking(agent);
                for (int position = 0; position < listed.size(); position++) {
                    if (Arrays.binarySearch(forbidden, listed.item(position)) < 0) {
                        allowed[agent]++;
                        takers[listed.item(position)] += takes;
                    }
                }
            } else {
                allowed[agent] = takers.length - forbidden.length;
                for (int item : forbidden) {
                    takers[item] -= takes;
                }
            }
        }
        for (int item = 0; item < takers.length && !listedOnly; item++) {
            takers[item] += active;
        }
    }

    /** Returns why a problem has no solution, if counting shows it. Finding nothing proves nothing. */
    static Optional<Reason> find(Problem problem) {
        CountingArguments arguments = new CountingArguments(problem);
        return arguments
                .bundles()
                .or(arguments::totals)
                .or(arguments::holdersOfItems)
                .or(arguments::pinsInLimits)
                .or(arguments::limits)
                .or(() -> FairnessCounts.find(problem))
                .map(Reason.Counting::new);
    }

    private Optional<String> bundles() {
        for (int agent = 0; agent < allowed.length; agent++) {
            int pins = instance.pinned(agent).length;
            if (problem.minSize(agent) > allowed[agent]) {
                return Optional.of(needs(agent) + ", but may take only " + allowed[agent] + ".");
            }
            if (problem.minSize(agent) > problem.maxSize(agent)) {
                return Optional.of(needs(agent) + ", but " + ceiling(agent) + ".");
            }
            if (pins > problem.maxSize(agent)) {
                return Optional.of(
                        instance.agentName(agent) + " is pinned to " + items(pins) + ", but " + ceiling(agent) + ".");
            }
        }
        return Optional.empty();
    }

    private String needs(int agent) {
        boolean kept = problem.keptSize(agent) > instance.minItems(agent);
        return instance.agentName(agent) + " needs " + items(problem.minSize(agent))
                + (kept ? " to keep its bundle's size" : " by its minItems");
    }

    private String ceiling(int agent) {
        return problem.maxSize(agent) == problem.keptSize(agent)
                ? "its bundle must keep its size of " + problem.keptSize(agent)
                : "its maxItems is " + problem.maxSize(agent);
    }

    private Optional<String> totals() {
        long least = 0;
        long leastWithPins = 0;
        long most = 0;
        long mostAllowed = 0;
        boolean capped = true;
        for (int agent = 0; agent < allowed.length; agent++) {
            least += problem.minSize(agent);
            leastWithPins += Math.max(problem.minSize(agent), instance.pinned(agent).length);
            most += problem.maxSize(agent);
            mostAllowed += Math.min(problem.maxSize(agent), allowed[agent]);
            capped &= problem.maxSize(agent) < takers.length || problem.keptSize(agent) >= 0;
        }
        long total = instance.totalCopies();
        boolean kept = problem.keptSize(0) >= 0;
        String supply = ", but there " + (total == 1 ? "is" : "are") + " only " + copies(total) + " to hand out.";
        if (least > total) {
            return Optional.of((kept ? "The bundle sizes to keep" : "The minItems") + " add up to " + least + supply);
        }
        if (leastWithPins > total && least > 0) {
            return Optional.of("The pins and the minItems together ask for " + copies(leastWithPins) + supply);
        }
        if (instance.leftovers() || mostAllowed >= total) {
            return Optional.empty();
        }
        String demand = copies(total) + " must be handed out, but ";
        if (most < total && capped) {
            return Optional.of(
                    demand + (kept ? "the bundle sizes to keep" : "the maxItems") + " add up to " + most + ".");
        }
        String tooFew = demand + "within their maxItems and the items allowed to them the agents can take only "
                + mostAllowed + ".";
        // One item that lacks takers is the plainer cause.
        return holdersOfItems().or(() -> Optional.of(tooFew));
    }

    private Optional<String> holdersOfItems() {
        int[] pins = new int[takers.length];
        for (int agent = 0; agent < allowed.length; agent++) {
            for (int item : instance.pinned(agent)) {
                pins[item]++;
            }
        }
        for (int item = 0; item < takers.length; item++) {
            int copies = instance.copies(item);
            if (pins[item] > copies) {
                return Optional.of(instance.itemName(item) + " has " + copies(copies) + ", but is pinned to "
                        + Wording.list(pinnedTo(item)) + ".");
            }
            if (takers[item] < copies && !instance.leftovers()) {
                return Optional.of(instance.itemName(item) + " needs " + holders(copies) + " and "
                        + (takers[item] == 0 ? "nobody" : "only " + takers[item]) + " may take it.");
            }
        }
        return Optional.empty();
    }

    private List<String> pinnedTo(int item) {
        return IntStream.range(0, allowed.length)
                .filter(agent -> Arrays.binarySearch(instance.pinned(agent), item) >= 0)
                .mapToObj(instance::agentName)
                .toList();
    }

    private Optional<String> pinsInLimits() {
        if (instance.limits().isEmpty()) {
            return Optional.empty();
        }
        IntArrayList[] pinnedAgents = new IntArrayList[takers.length];
        Arrays.setAll(pinnedAgents, item -> new IntArrayList());
        for (int agent = 0; agent < allowed.length; agent++) {
            for (int item : instance.pinned(agent)) {
                pinnedAgents[item].add(agent);
            }
        }
        for (Limit limit : instance.limits()) {
            Int2IntOpenHashMap pins = new Int2IntOpenHashMap();
            for (int item : limit.items()) {
                for (int agent : pinnedAgents[item].toIntArray()) {
                    if (pins.addTo(agent, 1) == limit.max()) {
                        return Optional.of(instance.agentName(agent) + " is pinned to more than " + items(limit.max())
                                + " of " + limit.name() + ", which is the limit.");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> limits() {
        boolean[] counted = new boolean[takers.length];
        List<String> binding = new ArrayList<>();
        int largest = takers.length;
        for (Limit limit : instance.limits()) {
            long copies = 0;
            int uncounted = 0;
            for (int item : limit.items()) {
                copies += instance.copies(item);
                uncounted += counted[item] ? 0 : 1;
            }
            long room = (long) active * limit.max();
            if (copies > room && !instance.leftovers()) {
                return Optional.of(copies(copies) + " in " + limit.name() + " must be handed out, but with a limit of "
                        + limit.max() + " each the agents can take only " + room + ".");
            }
            if (uncounted > limit.max()) {
                limit.items().forEach(item -> counted[item] = true);
                largest -= uncounted - limit.max();
                binding.add(limit.name());
            }
        }
        for (int agent = 0; agent < allowed.length; agent++) {
            if (problem.minSize(agent) > largest) {
                return Optional.of(needs(agent) + ", but within the " + (binding.size() == 1 ? "limit" : "limits")
                        + " on " + Wording.list(binding) + " a bundle holds at most " + largest + ".");
            }
        }
        return Optional.empty();
    }
}
