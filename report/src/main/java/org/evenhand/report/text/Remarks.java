package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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
import org.evenhand.verifier.Origins;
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
        about.ownWork();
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
        about.ownWork();
        about.copiesBeforeServing(answer, controls);
        PriorityWords.lottery(about.instance).ifPresent(about.remarks::add);
        PriorityWords.truthfulness(answer).ifPresent(about.remarks::add);
        about.leftOver();
        about.lengths();
        about.lengthsBeforeWishes(answer, controls);
        answer.looser()
                .ifPresent(more -> about.blameFairness(more, settings.fairness().fixed(), controls));
        VerdictWords.sizes(about.instance).ifPresent(about.remarks::add);
        if (answer.start().isPresent()) {
            if (!settings.get(SearchSettings.FILL) && !settings.get(SearchSettings.KEEP_SIZES)) {
                about.freeCopies(controls);
            }
            if (!settings.get(SearchSettings.IMPROVE)
                    && answer.trade()
                            .filter(trade -> trade.found() && trade.fairAfterwards())
                            .isPresent()) {
                about.remarks.add(
                        "To make the trades that help somebody and hurt nobody, " + controls.use(Advice.IMPROVE) + ".");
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
                    + (affected == 0
                            ? "nobody"
                            : English.number(affected) + English.agree(affected, " person", " people"))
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
            remarks.add(Origins.terms(instance)
                            .say(
                                    "No capacities were given, so each {item} has one place. If one can go to several {agent*}, ")
                    + controls.use(Advice.CAPACITIES) + ".");
        }
    }

    /** In peer review an item bears its author's name. Agents and items that are merely numbered alike say nothing. */
    private void ownWork() {
        List<String> holders = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = instance.agentName(agent);
            for (int item : distribution.allocation().bundle(agent)) {
                if (name.equals(instance.itemName(item)) && name.chars().anyMatch(Character::isLetter)) {
                    holders.add(name);
                }
            }
        }
        if (!holders.isEmpty()) {
            remarks.add(
                    English.list(holders, MOST_NAMES)
                            + English.agree(
                                    holders.size(),
                                    " holds the item of its own name.",
                                    " hold the items of their own names.")
                            + " If nobody may, as in peer review, name each one's own item in a column \"forbidden\" of the list of agents.");
        }
    }

    /** Under limits, the most copies may leave somebody out whom fewer copies would serve. */
    private void copiesBeforeServing(SearchAnswer answer, Controls controls) {
        if (instance.leftovers()
                && answer.start().isEmpty()
                && distribution.unplaced().stream()
                        .anyMatch(agent -> instance.listedRanking(agent).size() > 0)
                && distribution.allocation().handedOut()
                        > instance.agentCount() - distribution.unplaced().size()
                && instance.totalCopies() >= instance.agentCount()) {
            remarks.add("As much as possible is handed out before any goal counts. To demand something for everyone, "
                    + controls.use(Advice.ONE_EACH) + ".");
        }
    }

    private void lengths() {
        if (instance.hasLengths()) {
            IntSummaryStatistics lengths = IntStream.range(0, instance.itemCount())
                    .map(instance::length)
                    .summaryStatistics();
            remarks.add("In the goals' figures, an item counts as many times as its length: "
                    + withLength(lengths.getMax())
                    + (lengths.getMin() == lengths.getMax() ? "" : " and " + withLength(lengths.getMin()))
                    + (instance.itemCount() > 2 ? ", for example." : "."));
        }
    }

    private String withLength(int length) {
        int item = 0;
        while (instance.length(item) != length) {
            item++;
        }
        return English.number(length) + " for " + instance.itemName(item);
    }

    /** To hand out the greatest length comes before all wishes, which surprises whoever meant a budget only as a cap. */
    private void lengthsBeforeWishes(SearchAnswer answer, Controls controls) {
        if (instance.hasLengths()
                && answer.start().isEmpty()
                && !answer.settings().objectives().contains(Objective.NONE)
                && distribution.items().stream().anyMatch(Remarks::isOpen)) {
            remarks.add(
                    "The greatest length is handed out first, so a longer item may be given in place of a better liked"
                            + " one. To count each item once, " + controls.use(Advice.NO_LENGTHS) + ".");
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
            parts.add(Origins.terms(instance).count(free, "copy") + English.agree(free, " is", " are") + " left over");
        }
        if (wanting > 0) {
            parts.add(English.number(wanting) + " of " + Origins.terms(instance).count(instance.agentCount(), "agent")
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
                        : Origins.terms(instance).count(more.handedOut(), "copy"))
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
