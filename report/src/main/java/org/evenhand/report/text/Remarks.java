package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.facts.Distribution;
import org.evenhand.search.Objective;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.English;

/** What a reader should know about an allocation that its places and goals do not show. */
public final class Remarks {
    private static final int MOST_NAMES = 4;

    private final Distribution distribution;
    private final Instance instance;

    private final List<String> remarks = new ArrayList<>();

    private Remarks(Distribution distribution) {
        this.distribution = distribution;
        this.instance = distribution.instance();
    }

    /** Returns the remarks on an allocation that was checked. */
    public static List<String> onCheck(Distribution distribution) {
        Remarks about = new Remarks(distribution);
        about.leftOver();
        about.lengths();
        VerdictWords.sizes(about.instance).ifPresent(about.remarks::add);
        return about.remarks;
    }

    /** Returns the remarks on the allocation that a search found. */
    public static List<String> onSearch(SearchAnswer answer, Distribution distribution, Controls controls) {
        Remarks about = new Remarks(distribution);
        SearchSettings settings = answer.settings();
        about.affected(answer);
        about.noCapacities(controls);
        about.idleWeights(answer);
        about.leftOver();
        about.lengths();
        answer.looser()
                .ifPresent(more -> about.blameFairness(more, settings.fairness().fixed(), controls));
        VerdictWords.sizes(about.instance).ifPresent(about.remarks::add);
        if (answer.start().isPresent()) {
            if (!settings.get(SearchSettings.FILL) && !settings.get(SearchSettings.KEEP_SIZES)) {
                about.freeCopies(controls);
            }
        } else if (about.instance.hasScores() && !settings.objectives().contains(Objective.SCORE)) {
            about.remarks.add("The scores were used only as an order. To seek the greatest total score, "
                    + controls.use(Advice.SCORE) + ".");
        }
        return about.remarks;
    }

    private void affected(SearchAnswer answer) {
        int moves = answer.result().moves().size();
        if (moves > 0) {
            int affected = answer.affected();
            remarks.add(English.count(moves, "move")
                    + English.agree(moves, " affects ", " affect ")
                    + English.number(affected)
                    + English.agree(affected, " person", " people")
                    + (answer.settings().without().isEmpty() ? "." : ", apart from those who left."));
        }
    }

    /** One copy of each is the default, and is seldom meant where it leaves half of the agents or more with nothing. */
    private void noCapacities(Controls controls) {
        if (2L * distribution.unplaced().size() >= instance.agentCount()
                && instance.agentCount() > instance.itemCount()
                && !NumberColumn.COPIES.isUsedIn(instance)
                && instance.items().stream()
                        .allMatch(item -> instance.origin(Rule.COPIES, item).isEmpty())) {
            remarks.add("No capacities were given, so each item has one place. If an item can go to several agents, "
                    + controls.use(Advice.CAPACITIES) + ".");
        }
    }

    /** Only envy and the goal that evens totals look at the weights. */
    private void idleWeights(SearchAnswer answer) {
        if (!instance.hasEqualWeights()
                && answer.envyIsMoot()
                && answer.evened().isEmpty()) {
            remarks.add("The weights change nothing in what is fair or best, since everyone gets at most one item."
                    + " To put someone first, pin an item to them.");
        }
    }

    private void lengths() {
        if (instance.hasLengths()) {
            remarks.add("In sums of ranks, grades and loads, an item counts as many times as its length.");
        }
    }

    /** Without leftovers every copy is out, and a greatest number of items is a ceiling that nobody aims at. */
    private void leftOver() {
        if (!instance.leftovers()) {
            return;
        }
        long free = 0;
        for (Occupancy item : distribution.items()) {
            free += item.free();
        }
        int wanting = 0;
        long missing = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (instance.maxItems(agent) > 1 && isShort(agent)) {
                wanting++;
                missing += instance.maxItems(agent) - distribution.bundle(agent).size();
            }
        }
        List<String> parts = new ArrayList<>();
        if (free > 0) {
            parts.add(English.count(free, "copy") + English.agree(free, " is", " are") + " left over");
        }
        if (wanting > 0) {
            parts.add(English.number(wanting) + " of " + English.count(instance.agentCount(), "agent")
                    + English.agree(wanting, " holds fewer items than its", " hold fewer items than their")
                    + " maximum, by " + English.number(missing) + English.agree(wanting, "", " in all"));
        }
        if (!parts.isEmpty()) {
            remarks.add(String.join(", and ", parts) + ".");
        }
    }

    private void blameFairness(Allocation more, Fairness asked, Controls controls) {
        Fairness looser = new Fairness(asked.maxEnvy() + 1);
        String how = controls.apply(new Remedy.AllowEnvy(looser.maxEnvy()), instance)
                .map(order -> " To allow that, " + order + ".")
                .orElse("");
        remarks.add("Fairness is the cause: under " + looser + ", "
                + (instance.hasLengths()
                        ? "a length of " + English.number(more.lengthHandedOut())
                        : English.count(more.handedOut(), "copy"))
                + " can be handed out." + how);
    }

    private boolean isShort(int agent) {
        int most = instance.maxItems(agent);
        return most < instance.itemCount()
                && distribution.bundle(agent).size() < most
                && distribution.wantsItems(agent);
    }

    /** A repair moves as little as it can, so it leaves a late joiner with nothing unless it is asked to fill. */
    private void freeCopies(Controls controls) {
        List<Integer> free = distribution.items().stream()
                .filter(Remarks::isOpen)
                .map(Occupancy::item)
                .toList();
        List<String> waiting = new ArrayList<>();
        String example = "";
        for (int agent = 0; agent < instance.agentCount() && !free.isEmpty(); agent++) {
            boolean empty = distribution.bundle(agent).isEmpty();
            if (isShort(agent) || (empty && distribution.wantsItems(agent))) {
                OptionalInt listed = listedAndFree(agent);
                if (listed.isPresent() || mayTakeUnlisted(agent, free)) {
                    waiting.add(instance.agentName(agent));
                    if (example.isEmpty()) {
                        example = instance.agentName(agent) + (empty ? " holds nothing" : " has room") + " while "
                                + (listed.isPresent()
                                        ? instance.itemName(listed.getAsInt()) + ", which they listed,"
                                        : "an item")
                                + " has a free copy";
                    }
                }
            }
        }
        if (!waiting.isEmpty()) {
            List<String> others = waiting.subList(1, waiting.size());
            remarks.add(example
                    + (others.isEmpty() ? "" : ", and there is room too for " + English.list(others, MOST_NAMES))
                    + ". To hand out all that the rules and fairness allow, " + controls.use(Advice.FILL) + ".");
        }
    }

    private OptionalInt listedAndFree(int agent) {
        Ranking listed = instance.listedRanking(agent);
        for (int position = 0; position < listed.size(); position++) {
            int item = listed.item(position);
            if (isOpen(distribution.items().get(item)) && mayTake(agent, item)) {
                return OptionalInt.of(item);
            }
        }
        return OptionalInt.empty();
    }

    private boolean mayTakeUnlisted(int agent, List<Integer> free) {
        return instance.unranked() == Unranked.LAST && free.stream().anyMatch(item -> mayTake(agent, item));
    }

    private boolean mayTake(int agent, int item) {
        return !distribution.allocation().holds(agent, item)
                && !instance.isForbidden(agent, item)
                && !instance.isChore(agent, item);
    }

    private static boolean isOpen(Occupancy item) {
        return item.free() > 0 && !item.closed();
    }
}
