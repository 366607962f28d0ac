package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Objective;
import org.evenhand.search.Omission;
import org.evenhand.search.PriceOfFairness;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** How good a search's allocation is, or why it has none, and what to try. Text and reports share these sentences. */
public record SearchWords(SearchAnswer answer, Controls controls) {
    private static final int MOST_REMEDIES = 3;

    /** Returns how good the allocation is on each goal, and then what kept the search from proving more. */
    public List<String> quality() {
        Result result = answer.result();
        Instance instance = result.allocation().orElseThrow().instance();
        List<String> lines = new ArrayList<>(
                GoalWords.sentences(result.goals(), result.allocation().orElseThrow()));
        String rankSum = "The rank sum is "
                + English.number(result.verdict().orElseThrow().rankSum());
        if (answer.start().isEmpty() && answer.settings().objectives().contains(Objective.NONE)) {
            lines.add(instance.hasWishes() ? rankSum + "; no attempt was made to improve it." : "No goal was sought.");
        } else if (instance.hasWishes()
                && result.goals().stream().noneMatch(goal -> GoalWords.is(goal, Objective.RANK_SUM))) {
            lines.add(0, rankSum + ".");
        }
        price().ifPresent(lines::add);
        omitted().ifPresent(lines::add);
        if (GoalWords.telling(result.goals(), instance).stream().anyMatch(goal -> !goal.settled())) {
            lines.add(
                    answer.stopped()
                            ? "The search was stopped after " + Prose.time(result.elapsed()) + "."
                            : "For a better allocation or a proof, " + controls.use(moreSearch()) + ".");
        }
        return lines;
    }

    /** Returns what fairness cost, if that was asked, or that the search did not seek it. */
    public Optional<String> price() {
        if (answer.settings().fairness().none()) {
            return Optional.of("The search ignored envy, as asked.");
        } else if (answer.price().isEmpty()) {
            return answer.settings().get(SearchSettings.PRICE) && !answer.stopped()
                    ? Optional.of("Without a goal, fairness has no price.")
                    : Optional.empty();
        }
        PriceOfFairness price = answer.price().get();
        if (price.fair().value() == price.ignoringEnvy().value()) {
            return Optional.of(
                    price.proved()
                            ? "Fairness costs nothing: no allocation does better, whatever its envy."
                            : "No better allocation was found with envy ignored, though there may be one.");
        }
        String ratio = price.ratio().isEmpty()
                ? ""
                : String.format(Locale.ROOT, ", a ratio of %.4f", price.ratio().getAsDouble());
        return Optional.of("The price of fairness: the "
                + GoalWords.of(price.fair(), answer.instance()).noun() + " is "
                + English.decimal(price.fair().value()) + " against "
                + English.decimal(price.ignoringEnvy().value())
                + " with envy ignored" + ratio + ". That allocation has an envy of "
                + English.count(price.envy(), "item") + "."
                + (price.proved() ? "" : " Not both are proved best, so the true price may differ."));
    }

    /** Returns "fair ", or nothing where the search allowed any envy. */
    public String fair() {
        return answer.settings().fairness().none() ? "" : "fair ";
    }

    /** Returns the first goal that is not proved, with its bound, for a place that has no room for them all. */
    public Optional<String> firstUnproved() {
        Allocation found = answer.result().allocation().orElseThrow();
        return GoalWords.telling(answer.result().goals(), found.instance()).stream()
                .filter(goal -> !goal.settled())
                .findFirst()
                .map(goal -> "A better allocation may exist. "
                        + GoalWords.sentences(List.of(goal), found).get(0));
    }

    /** Returns how near the allocation's envy is to the least, if the least was asked for. */
    public Optional<String> leastEnvyMet() {
        return answer.result()
                .leastEnvy()
                .filter(least -> least.envy() > 0)
                .map(least -> least.proved()
                        ? "The rules allow no less envy than this allocation has."
                        : "No allocation with less envy was found, though there may be one.");
    }

    /** Returns that the seed drew the ties, where envy tells no allocations apart and there was something to choose. */
    public Optional<String> ties() {
        boolean chose = answer.start().isEmpty() || !answer.result().moves().isEmpty();
        return answer.envyIsMoot() && chose && !PriorityWords.leaveNoTie(answer)
                ? Optional.of("Ties between equally good allocations"
                        + (answer.instance().priorities().exist() ? " that keep the priorities" : "")
                        + " were drawn with seed " + answer.settings().seed() + ".")
                : Optional.empty();
    }

    /** Returns which parts of the search did not fit the memory, if any. */
    public Optional<String> omitted() {
        List<String> parts = new ArrayList<>();
        for (Omission omission : answer.result().omitted()) {
            parts.add(
                    switch (omission) {
                        case BOUND -> "the bound";
                        case LOCAL_SEARCH -> "the local search";
                        case EXACT_SEARCH -> "the exact search";
                    });
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("For want of memory, " + English.list(parts, parts.size())
                        + English.agree(parts.size(), " was", " were") + " left out. To use "
                        + English.agree(parts.size(), "it, ", "them, ") + controls.use(Advice.MORE_MEMORY) + ".");
    }

    /** Returns the first line of an answer without an allocation. */
    public String failure() {
        Standard standard = answer.settings().fairness();
        if (answer.result().status() != Status.INFEASIBLE) {
            return "No answer: the search " + (answer.stopped() ? "was stopped" : "ended") + " after "
                    + Prose.time(answer.result().elapsed()) + " with no " + fair()
                    + "allocation and no proof that none exists.";
        }
        return "Impossible: no allocation keeps the rules"
                + (!standard.isFixed() ? "." : " and is " + standard.fixed() + ".");
    }

    /** Returns what to try when there is no allocation. The last is the likeliest to be wanted. */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        if (answer.result().status() != Status.INFEASIBLE) {
            omitted().ifPresent(lines::add);
            if (!answer.stopped()) {
                lines.add((fair().isEmpty() ? "An" : "A fair") + " allocation may still exist: "
                        + controls.use(moreSearch())
                        + (!answer.settings().fairness().isFixed()
                                ? "."
                                : ", or " + controls.use(Advice.LEAST_ENVY) + "."));
            }
        }
        List<Remedy> remedies = remedies();
        List<String> lastResorts = new ArrayList<>();
        for (int k = remedies.size() - 1; k >= 0; k--) {
            String lead = remedies.size() == 1 ? "" : k == 0 ? "Likeliest remedy: " : "Possible remedy: ";
            if (RemedyWords.liftsBan(remedies.get(k))) {
                lastResorts.add("Last resort: " + sentence(remedies.get(k)));
            } else {
                lines.add(lead + sentence(remedies.get(k)));
            }
        }
        lines.addAll(lastResorts);
        return lines;
    }

    /** Returns a remedy as a sentence or two. */
    public String sentence(Remedy remedy) {
        Optional<LeastEnvy> least = answer.result().leastEnvy();
        if (!(remedy instanceof Remedy.AllowEnvy) || least.isEmpty()) {
            return RemedyWords.sentence(remedy, answer.instance(), controls);
        }
        String envy = English.count(least.get().envy(), "item");
        String how = controls.apply(remedy, answer.instance()).orElse("accept that much");
        return least.get().proved()
                ? "The least envy that the rules allow is " + envy + ". To get it, " + how + "."
                : "An envy of " + envy + " can be reached: " + how + ". To look for less, "
                        + controls.use(Advice.LEAST_ENVY) + ".";
    }

    /** Returns the few remedies worth naming, the likeliest first. */
    private List<Remedy> remedies() {
        List<Remedy> all = answer.result().reason().map(Reason::remedies).orElse(List.of());
        List<Remedy> remedies = new ArrayList<>(all.stream()
                .filter(remedy -> !(remedy instanceof Remedy.AllowEnvy))
                .limit(MOST_REMEDIES - 1)
                .toList());
        // Where a few agents' loads are the cause, more envy for everybody is the wrong cure.
        if (all.isEmpty() || !(all.get(0) instanceof Remedy.SetWeights)) {
            int at = !all.isEmpty() && all.get(0) instanceof Remedy.AllowEnvy ? 0 : remedies.size();
            answer.result().leastEnvy().ifPresent(least -> remedies.add(at, new Remedy.AllowEnvy(least.envy())));
        }
        return remedies;
    }

    private Advice moreSearch() {
        return switch (answer.settings().engine()) {
            case ROUND_ROBIN, OPTAPLANNER -> Advice.AUTO_ENGINE;
            case AUTO, CHOCO -> answer.settings().effort() > 0 ? Advice.MORE_EFFORT : Advice.MORE_TIME;
        };
    }
}
