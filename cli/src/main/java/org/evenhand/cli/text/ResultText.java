package org.evenhand.cli.text;

import org.evenhand.cli.terminal.Terminal;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.Engine;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Objective;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.internal.English;

/**
 * What a solve or a repair found, how good it is, and what to try when it found nothing.
 *
 * @param interrupted whether the user stopped the search
 */
public record ResultText(Result result, Goal goal, SearchSettings settings, boolean interrupted) {
    public void print(Terminal terminal) {
        if (result.allocation().isPresent()) {
            found(terminal, result.allocation().get(), result.verdict().orElseThrow());
        } else if (result.status() == Status.INFEASIBLE) {
            impossible(terminal);
        } else {
            terminal.say("No answer: the search " + (interrupted ? "was stopped" : "ended") + " after "
                    + Phrases.seconds(result.elapsed()) + " with no fair allocation and no proof that none exists.");
            if (!interrupted) {
                terminal.say("Try " + remedy() + (settings.fairness().best() ? "." : ", or --fairness best."));
            }
            result.leastEnvy().ifPresent(least -> terminal.say(reachable(least)));
        }
    }

    private void found(Terminal terminal, Allocation allocation, Verdict verdict) {
        BundleText.table(terminal, allocation);
        if (!result.moves().isEmpty()) {
            if (settings.keepSizes()) {
                MoveText.exchanges(terminal, result.moves());
            } else {
                MoveText.moves(terminal, result.moves());
            }
            terminal.say("");
        }
        terminal.say(VerdictText.headline(verdict));
        if (result.leastEnvy().isPresent() && verdict.envy() > 0) {
            terminal.say(
                    result.leastEnvy().get().proved()
                            ? "The rules allow no less envy than that."
                            : "That is the least envy found; less may be possible.");
        }
        terminal.say(BundleText.firstChoices(allocation)
                + (goal == Goal.RANK_SUM ? "" : " The rank sum is " + verdict.rankSum() + "."));
        quality(terminal);
    }

    private void quality(Terminal terminal) {
        double value = result.objective().orElseThrow();
        String stated = "The " + goal.noun() + " is " + English.decimal(value);
        if (goal == Goal.MOVES && value == 0) {
            terminal.say("No move is needed.");
        } else if (result.status() == Status.OPTIMAL) {
            terminal.say(stated + ", proved the best possible.");
        } else if (goal != Goal.MOVES && settings.objectives().contains(Objective.NONE)) {
            terminal.say(stated + "; no attempt was made to improve it.");
        } else {
            double bound = result.bound().orElse(value);
            terminal.say(
                    bound == value
                            ? stated + ", not proved the best possible."
                            : stated + "; the best possible is not " + goal.better() + " " + English.decimal(bound)
                                    + ".");
            terminal.say(
                    interrupted
                            ? "The search was stopped after " + Phrases.seconds(result.elapsed()) + "."
                            : "For a better allocation or a proof, try " + remedy() + ".");
        }
    }

    private String remedy() {
        if (settings.engine() == Engine.ROUND_ROBIN || settings.engine() == Engine.OPTAPLANNER) {
            return "--engine auto";
        }
        return settings.effort() > 0 ? "a greater --effort" : "a longer --time-limit";
    }

    private void impossible(Terminal terminal) {
        Standard standard = settings.fairness();
        terminal.say(
                standard.best()
                        ? "Impossible: no allocation keeps the rules."
                        : "Impossible: no allocation keeps the rules and is " + standard.fixed() + ".");
        result.reason().ifPresent(reason -> terminal.say(reason.text()));
        if (result.reason().orElse(null) instanceof Reason.Clash clash) {
            for (Reason.Demand member : clash.members()) {
                terminal.say("  - " + member.text());
            }
        }
        result.leastEnvy().ifPresent(least -> terminal.say(reachable(least)));
    }

    private static String reachable(LeastEnvy least) {
        String envy = English.count(least.envy(), "item");
        String flag = "--fairness " + Standard.of(new Fairness(least.envy()));
        return least.proved()
                ? "The least envy that the rules allow is " + envy + ". To get it, use " + flag + "."
                : "An envy of " + envy + " can be reached with " + flag + "; --fairness best looks for less.";
    }
}
