package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.facts.WaitingList;
import org.evenhand.search.Objective;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.English;

/** What is said of priorities: that they were kept, the lottery, the cut-offs and the waiting lists. */
public final class PriorityWords {
    public static final String KEPT = "Nobody is passed over by anybody with a lower priority.";

    /** A line of the terminal names this many of a waiting list. */
    private static final int MOST_WAITING = 12;

    /** The goals under which the best allocation is that of deferred acceptance, whoever is left out. */
    private static final List<List<Objective>> TRUTHFUL_GOALS = List.of(
            SearchOptions.defaults().objectives(), List.of(Objective.WORST_OFF), List.of(Objective.FIRST_CHOICES));

    private PriorityWords() {}

    /** Returns "2 agents are passed over", for a count above 0. */
    public static String passedOver(int count, String noun) {
        return English.count(count, noun) + English.agree(count, " is", " are") + " passed over";
    }

    /** Returns a line for each of the first so many full items, with its cut-off and who waits. */
    public static List<String> waitingLists(Allocation allocation, int most) {
        Instance instance = allocation.instance();
        return WaitingList.of(allocation).stream()
                .limit(most)
                .map(list -> instance.itemName(list.item()) + ": the last place went to priority "
                        + English.number(list.cutoff()) + ". Waiting: " + waiting(list, instance, MOST_WAITING) + ".")
                .toList();
    }

    /** Returns the first so many of a waiting list, as in "Ana, Bo = Cem, Di and 4 more". */
    public static String waiting(WaitingList list, Instance instance, int most) {
        List<String> tiers = new ArrayList<>();
        int count = 0;
        for (List<Integer> tier : list.waiting()) {
            if (count < most) {
                tiers.add(tier.stream()
                        .limit(most - count)
                        .map(instance::agentName)
                        .collect(Collectors.joining(" = ")));
            }
            count += tier.size();
        }
        return count == 0
                ? "nobody"
                : String.join(", ", tiers) + (count > most ? " and " + English.number(count - most) + " more" : "");
    }

    /** Returns how anybody can redo the draw, if there is one. */
    public static Optional<String> lottery(Instance instance) {
        return instance.priorities()
                .lottery()
                .map(text -> "Ties in priority were broken by the lottery \"" + text
                        + "\". A ticket is the SHA-256 of \"" + text + ":NAME\", and the lower comes first.");
    }

    /** Returns that lying does not pay, only where the allocation is sure to be that of deferred acceptance. */
    static Optional<String> truthfulness(SearchAnswer answer) {
        Instance instance = answer.result().allocation().orElseThrow().instance();
        Priorities priorities = instance.priorities();
        boolean holds = priorities.exist()
                && answer.start().isEmpty()
                && answer.result().status() == Status.OPTIMAL
                && answer.envyIsMoot()
                && TRUTHFUL_GOALS.contains(answer.settings().objectives())
                && instance.limits().isEmpty()
                && instance.scale().isEmpty()
                && !instance.hasChores()
                && !instance.hasLengths()
                && IntStream.range(0, instance.agentCount()).allMatch(agent -> isPlainApplicant(instance, agent))
                && (priorities.commonOrder().tierCount() >= instance.agentCount()
                        || IntStream.range(0, instance.itemCount())
                                .allMatch(item -> priorities.ownOrder(item).tierCount() >= instance.agentCount()));
        return Optional.of("Nobody could have got a better item with a false or a shorter list.")
                .filter(any -> holds);
    }

    /** Returns whether the priorities alone have decided the allocation, so that the seed had no part in it. */
    static boolean leaveNoTie(SearchAnswer answer) {
        Allocation allocation = answer.result().allocation().orElseThrow();
        Instance instance = allocation.instance();
        return truthfulness(answer).isPresent()
                && IntStream.range(0, instance.agentCount())
                        .allMatch(agent -> IntStream.of(allocation.ranks(agent))
                                .noneMatch(rank -> rank == instance.unrankedRank(agent)));
    }

    private static boolean isPlainApplicant(Instance instance, int agent) {
        return instance.listedRanking(agent).tierCount()
                        == instance.listedRanking(agent).size()
                && instance.maxItems(agent) == 1
                && instance.minItems(agent) == 0
                && instance.pinned(agent).length == 0
                && (instance.unranked() == Unranked.FORBIDDEN || instance.forbidden(agent).length == 0);
    }
}
