package org.evenhand.search;

import static org.evenhand.search.Wording.copies;
import static org.evenhand.search.Wording.items;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Quotas;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** The counting arguments that rest on fairness as well as on the rules. */
final class FairnessCounts {
    private FairnessCounts() {}

    static Optional<String> find(Problem problem) {
        return problem.maxEnvy() < problem.instance().itemCount()
                ? sizes(problem).or(() -> favourites(problem))
                : Optional.empty();
    }

    /** Fairness keeps bundles close in size, which the copies or the size rules may not allow. */
    private static Optional<String> sizes(Problem problem) {
        Instance instance = problem.instance();
        int agentCount = instance.agentCount();
        int[] minSize = new int[agentCount];
        int[] maxSize = new int[agentCount];
        Arrays.setAll(minSize, agent -> Math.max(problem.minSize(agent), instance.pinned(agent).length));
        Arrays.setAll(maxSize, problem::maxSize);
        long total = instance.totalCopies();
        Quotas quotas = new Quotas(instance, problem.maxEnvy(), minSize, maxSize, instance.leftovers() ? total : 0);
        String under = "Under " + new Fairness(problem.maxEnvy());
        long least = 0;
        long most = 0;
        boolean even = instance.hasEqualWeights() && problem.maxEnvy() == 0 && !instance.leftovers();
        for (int agent = 0; agent < agentCount; agent++) {
            least += quotas.minSize(agent);
            most += quotas.maxSize(agent);
            even &= minSize[agent] == 0 && maxSize[agent] > total / agentCount;
        }
        if (even && total % agentCount != 0 && (most < total || least > total)) {
            return Optional.of(under + " all bundles must be the same size, but " + copies(total)
                    + " cannot be divided evenly among " + agentCount + " agents.");
        }
        for (int agent = 0; agent < agentCount; agent++) {
            if (quotas.maxSize(agent) < minSize[agent]) {
                return Optional.of(instance.agentName(agent) + " must hold at least " + items(minSize[agent]) + ". "
                        + under + " the others would have to keep up, and there "
                        + (total == 1 ? "is" : "are") + " only " + copies(total) + ".");
            }
            if (quotas.minSize(agent) > maxSize[agent]) {
                return Optional.of(instance.agentName(agent) + " may hold at most " + items(maxSize[agent]) + ". "
                        + under + " the others cannot take so many more that all " + total + " are handed out.");
            }
        }
        if (most < total && !instance.leftovers()) {
            return Optional.of(under + " no bundle may be far ahead of the others, which leaves room for only " + most
                    + " of the " + copies(total) + " that must be handed out.");
        }
        if (least > total) {
            return Optional.of(under + " no bundle of chores may be far behind the others, which takes " + copies(least)
                    + ", but there " + (total == 1 ? "is" : "are") + " only " + total + ".");
        }
        return Optional.empty();
    }

    /** Under SD-EF, whoever ranks a good first and alone envies any other holder, unless it holds a copy too. */
    private static Optional<String> favourites(Problem problem) {
        Instance instance = problem.instance();
        if (problem.maxEnvy() > 0 || instance.leftovers()) {
            return Optional.empty();
        }
        int[] fans = new int[instance.itemCount()];
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            int item = favourite(instance, agent);
            if (item >= 0 && ++fans[item] > instance.copies(item) && instance.copies(item) > 0) {
                List<String> names = IntStream.range(0, instance.agentCount())
                        .filter(fan -> favourite(instance, fan) == item)
                        .mapToObj(instance::agentName)
                        .toList();
                return Optional.of(Wording.list(names) + " rank " + instance.itemName(item)
                        + " first. Under SD-EF each of them must hold it, but it has only "
                        + copies(instance.copies(item)) + ".");
            }
        }
        return Optional.empty();
    }

    private static int favourite(Instance instance, int agent) {
        Ranking listed = instance.listedRanking(agent);
        if (listed.size() == 0 || listed.tierEnd(0) > 1 || instance.maxItems(agent) == 0) {
            return -1;
        }
        int item = listed.item(0);
        return instance.isChore(agent, item) || Arrays.binarySearch(instance.forbidden(agent), item) >= 0 ? -1 : item;
    }
}
