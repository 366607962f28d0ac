package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.answer.NamedGoal;
import org.evenhand.report.facts.SingleItems;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/**
 * The words for one goal of a search.
 *
 * @param noun what its value is, such as "rank sum"
 * @param aim what the search looked for
 * @param greatest whether more is better
 */
public record GoalWords(String noun, String aim, boolean greatest) {
    static final String COPIES = "copies";
    private static final String MOVES = "moves";
    private static final String IMPROVED = "improved";

    /** A score is shown to no more decimal places than this. */
    private static final int MOST_PLACES = 10;

    public static GoalWords of(GoalOutcome goal, Instance instance) {
        if (goal.name().equals(COPIES)) {
            return instance.hasLengths()
                    ? new GoalWords("length handed out", "as much length handed out as possible", true)
                    : new GoalWords("number of copies handed out", "as many copies handed out as possible", true);
        } else if (isImproving(goal)) {
            return new GoalWords("number of agents better off", "trades that help somebody and hurt nobody", true);
        } else if (goal.name().equals(MOVES)) {
            return new GoalWords("number of moves", "the fewest moves", false);
        }
        String count = "count at \""
                + goal.place().map(place -> Placing.of(instance, place).label()).orElse("any place") + "\"";
        NamedGoal named = NamedGoal.parse(goal.name());
        return switch (named.objective()) {
            case GRADES -> new GoalWords("grade sum", "the lowest grade sum, which counts " + grades(instance), false);
            case RANK_SUM ->
                new GoalWords("rank sum", "the lowest rank sum, which adds up each item's rank for its holder", false);
            case SCORE -> new GoalWords("score", "the highest total of the scores that holders gave their items", true);
            case WORST_OFF ->
                new GoalWords(count, "the fewest at the worst place, then at the next worst, and so on", false);
            case FIRST_CHOICES -> new GoalWords(count, "the most at the best place, then at the next, and so on", true);
            case EVEN -> new GoalWords("sum of squared group sizes", "groups as even in size as possible", false);
            case SERVED -> new GoalWords("number of agents with nothing", "the fewest agents with nothing", false);
            case EVEN_LOADS -> new GoalWords("sum of squared loads", "loads as even as possible", false);
            case EQUAL ->
                new GoalWords(
                        "gap between the totals of " + named.column()
                                + (instance.hasEqualWeights() ? "" : ", each divided by its weight,"),
                        "totals of " + named.column() + " as near to each other as possible",
                        false);
            case NONE -> new GoalWords("rank sum", "any one", false);
        };
    }

    /** Returns the goals worth a word: not {@code none}, nor grades where every item has the same, nor a plain {@code served}. */
    public static List<GoalOutcome> telling(List<GoalOutcome> goals, Instance instance) {
        List<GoalOutcome> telling = new ArrayList<>();
        for (GoalOutcome goal : goals) {
            if (!is(goal, Objective.NONE)
                    && !(is(goal, Objective.SERVED) && goals.size() > 1 && goesWithoutSaying(goal, instance))
                    && !(is(goal, Objective.GRADES) && goal.proved() && goals.size() > 1 && !gradesDiffer(instance))) {
                telling.add(goal);
            }
        }
        return telling;
    }

    /** Returns whether everyone is served, or the number who are not follows from the number of copies handed out. */
    private static boolean goesWithoutSaying(GoalOutcome served, Instance instance) {
        return served.value() == 0
                || (served.proved()
                        && (served.value() == instance.agentCount() - instance.totalCopies()
                                || (!instance.hasLengths() && SingleItems.only(instance))));
    }

    /** Returns whether an outcome is that of the trades after a repair, which have neither steps nor a bound. */
    public static boolean isImproving(GoalOutcome goal) {
        return goal.name().equals(IMPROVED);
    }

    /** Returns a sentence for each goal, with its value and how good that is known to be. */
    public static List<String> sentences(List<GoalOutcome> goals, Allocation allocation) {
        Instance instance = allocation.instance();
        List<String> sentences = new ArrayList<>();
        boolean conditional = false;
        for (GoalOutcome goal : telling(goals, instance)) {
            String clause =
                    plainly(goal, allocation).orElseGet(() -> of(goal, instance).clause(goal, instance));
            if (goal.name().equals(MOVES) && isImproving(goals.get(goals.size() - 1))) {
                clause = "before any trade, " + clause;
            }
            // Handing out less might serve more, so those with nothing are the fewest only given the copies.
            conditional |= is(goal, Objective.SERVED) && !sentences.isEmpty();
            sentences.add(Prose.sentence(conditional ? "given that, " + clause : clause));
            conditional |= !goal.name().equals(COPIES) || !goal.proved();
        }
        return sentences;
    }

    /** Returns a running search's state, such as "rank sum 35, bound 32": its first goal that is not yet proved. */
    public static String state(Progress progress, Instance instance) {
        if (progress.goals().isEmpty()) {
            return progress.objective().isEmpty() ? "no allocation yet" : "an allocation is found";
        }
        GoalOutcome goal = progress.goals().stream()
                .filter(each -> !each.proved())
                .findFirst()
                .orElse(progress.goals().get(progress.goals().size() - 1));
        String best = of(goal, instance).noun + " " + English.decimal(goal.value());
        return goal.bound().isEmpty()
                ? best
                : best + ", bound " + English.decimal(goal.bound().getAsDouble());
    }

    static boolean is(GoalOutcome goal, Objective objective) {
        return goal.name().equals(objective.key());
    }

    /** Returns the words for a goal that is met in full, which needs neither its figure nor a proof. */
    private static Optional<String> plainly(GoalOutcome goal, Allocation allocation) {
        Instance instance = allocation.instance();
        if (goal.name().equals(MOVES) && goal.value() == 0) {
            return Optional.of("no move is needed");
        } else if (goal.name().equals(COPIES)
                && (instance.hasLengths() ? allocation.handedOut() : goal.value()) == instance.totalCopies()) {
            return Optional.of("every copy is handed out");
        } else if (isImproving(goal)) {
            return Optional.of(trades(goal));
        } else if (is(goal, Objective.GRADES)
                && goal.value() == allocation.lengthHandedOut()
                && instance.scale().isEmpty()
                && !instance.hasChores()) {
            return Optional.of("every item held is on its holder's list");
        }
        return Optional.empty();
    }

    private static String trades(GoalOutcome goal) {
        if (goal.value() == 0) {
            return "no fair trade " + (goal.proved() ? "is left" : "was found")
                    + " that helps somebody and hurts nobody";
        }
        return "trades leave " + English.count((long) goal.value(), "agent")
                + " better off than that shortest repair does, and nobody worse; "
                + (goal.proved() ? "no fair trade of that kind is left" : "there may be more");
    }

    private String clause(GoalOutcome goal, Instance instance) {
        String value = English.decimal(goal.value());
        String stated = "the " + noun + " is " + value;
        if (goal.name().equals(COPIES) && !instance.hasLengths()) {
            stated = value + " of " + English.count(instance.totalCopies(), "copy")
                    + English.agree((long) goal.value(), " is", " are") + " handed out";
        } else if (is(goal, Objective.GRADES)) {
            stated += " (" + grades(instance) + ")";
        } else if (goal.proved() && goal.place().isPresent()) {
            return stated + ", and the count at each place in turn, from the " + (greatest ? "best" : "worst")
                    + ", is proved the best possible";
        }
        if (goal.proved()) {
            return stated + ", proved the " + (goal.name().equals(COPIES) ? "most" : "best") + " possible";
        }
        double bound = goal.bound().orElse(goal.value());
        if (goal.settled() && is(goal, Objective.SCORE)) {
            return stated + ", proved the best possible " + precision(Math.abs(bound - goal.value()));
        }
        return bound == goal.value()
                ? stated + ", not proved the best possible"
                : stated + "; the best possible is not " + (greatest ? "above " : "below ") + English.decimal(bound);
    }

    /** Scores with more digits than can be added exactly leave a gap in the last ones. */
    private static String precision(double gap) {
        int places = (int) Math.min(MOST_PLACES, Math.floor(-Math.log10(gap)));
        return places > 0 ? "to " + English.count(places, "decimal place") : "to within " + English.decimal(gap);
    }

    private static String grades(Instance instance) {
        List<String> scale = instance.scale();
        if (scale.isEmpty()) {
            return "listed 1, unlisted 2, no answer 3";
        }
        return scale.size() == 1
                ? scale.get(0) + " 1"
                : "from " + scale.get(0) + " 1 to " + scale.get(scale.size() - 1) + " " + scale.size();
    }

    private static boolean gradesDiffer(Instance instance) {
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            if (instance.rankCount(agent) > 0 && instance.grade(agent, instance.rankCount(agent)) > 1) {
                return true;
            }
        }
        return false;
    }
}
