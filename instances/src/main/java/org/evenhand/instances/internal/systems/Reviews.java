package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Pairs of reviewer and paper, whichever of the two are an instance's agents. */
public final class Reviews {
    /** One review, by names, with the score that the instance has for it. */
    record Review(String reviewer, String paper, double score) {}

    private final Instance instance;
    private final boolean papersAreAgents;
    private final NameTable agents;
    private final NameTable items;

    /** For each agent, the items that have been read for it. */
    private final List<Set<Integer>> bundles = new ArrayList<>();

    /** Starts with no review. The names may show that the sides are swapped, as after a conversion to JSON. */
    public Reviews(Instance instance, boolean swapped) {
        this.instance = instance;
        this.papersAreAgents = swapped || (areAccounts(instance.items()) && !areAccounts(instance.agents()));
        Location place = Location.of("the instance");
        this.agents = NameTable.agents().addAll(instance.agents(), place);
        this.items = NameTable.items().addAll(instance.items(), place);
        instance.agents().forEach(agent -> bundles.add(new LinkedHashSet<>()));
    }

    private static boolean areAccounts(List<String> names) {
        return !names.isEmpty() && names.stream().allMatch(OpenReview::isUser);
    }

    NameTable reviewers() {
        return papersAreAgents ? items : agents;
    }

    NameTable papers() {
        return papersAreAgents ? agents : items;
    }

    void set(int reviewer, int paper, boolean assigned) {
        Set<Integer> bundle = bundles.get(papersAreAgents ? paper : reviewer);
        Integer item = papersAreAgents ? reviewer : paper;
        if (assigned) {
            bundle.add(item);
        } else {
            bundle.remove(item);
        }
    }

    /** Returns the reviews that have been set. */
    Allocation allocation() {
        return Allocation.of(
                instance,
                bundles.stream()
                        .map(bundle -> bundle.stream().mapToInt(item -> item).toArray())
                        .toArray(int[][]::new));
    }

    /** Returns an allocation's reviews, paper by paper. */
    List<Review> of(Allocation allocation) {
        Instance own = allocation.instance();
        List<Review> reviews = new ArrayList<>();
        for (int agent = 0; agent < own.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                String holder = own.agentName(agent);
                String held = own.itemName(item);
                double score = own.score(agent, item);
                reviews.add(papersAreAgents ? new Review(held, holder, score) : new Review(holder, held, score));
            }
        }
        reviews.sort(Comparator.comparingInt(review -> papers().find(review.paper)));
        return reviews;
    }

    /** Refuses names that a system would not know; {@code advice} says what it wants. */
    static void checkNames(NameTable names, Pattern wanted, String advice) {
        for (String name : names.list()) {
            if (!wanted.matcher(name).matches()) {
                throw new InvalidInputException(Message.of(
                                "{}, not {}; read the system's own export, or choose another {}.",
                                advice,
                                Location.quote(name),
                                Control.of("outFormat"))
                        .toString());
            }
        }
    }
}
