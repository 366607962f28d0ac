package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.text.Promise;
import org.evenhand.report.text.Prose;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.internal.English;

/**
 * The top of a page.
 *
 * @param tone good, bad or open, which picks the mark and its colour
 * @param lead the verdict's first words
 * @param rest the rest of that sentence
 * @param promise what the standard promises
 * @param conditions how the rules bear on that
 * @param figures a few numbers to see at a glance
 */
record Headline(String tone, String lead, String rest, String promise, List<String> conditions, List<Figure> figures) {
    record Figure(String figure, String label) {}

    /** Returns the headline of an allocation that was checked or found. */
    static Headline of(Standing standing) {
        Verdict verdict = standing.verdict;
        return verdict.fair()
                ? of(standing, "good", "This allocation is fair:", fairBecause(verdict))
                : of(standing, "bad", "This allocation is not fair:", unfairBecause(standing));
    }

    /** Returns the headline of an allocation that a repair reached. */
    static Headline repaired(Standing standing, int moves) {
        String lead = moves == 0
                ? "This allocation is fair as it is:"
                : "After " + English.count(moves, "move") + ", this allocation is fair:";
        return of(standing, "good", lead, fairBecause(standing.verdict));
    }

    /** Returns the headline of a search that ended without an allocation. */
    static Headline unanswered(Instance instance, SearchOptions options, Result result) {
        boolean proved = result.status() == Status.INFEASIBLE;
        return new Headline(
                proved ? "bad" : "open",
                proved ? "No fair allocation exists:" : "No fair allocation was found:",
                proved
                        ? "what is asked cannot all be met."
                        : "the search ended without one, and without a proof that there is none.",
                options.leastEnvy() ? "" : Promise.sentence(instance, options.fairness()),
                Promise.conditions(instance),
                size(instance));
    }

    private static Headline of(Standing standing, String tone, String lead, String rest) {
        Instance instance = standing.instance;
        Verdict verdict = standing.verdict;
        List<Figure> figures = size(instance);
        figures.add(new Figure(
                English.number(Standing.firstChoices(standing.bundles)) + " of " + English.number(instance.agentCount()),
                "got a first choice"));
        figures.add(new Figure(
                verdict.envy() == 0 ? "None" : English.count(verdict.envy(), "item"),
                "largest envy (" + Prose.amount(standing.maxEnvy()) + " allowed)"));
        return new Headline(
                tone,
                lead,
                rest,
                Promise.sentence(instance, verdict.fairness()),
                Promise.conditions(instance),
                figures);
    }

    private static List<Figure> size(Instance instance) {
        int n = instance.agentCount();
        int m = instance.itemCount();
        String copies =
                instance.totalCopies() == m ? "" : " (" + English.number(instance.totalCopies()) + " with copies)";
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(English.number(n), n == 1 ? "participant" : "participants"));
        figures.add(new Figure(English.number(m), (m == 1 ? "item" : "items") + copies));
        return figures;
    }

    private static String fairBecause(Verdict verdict) {
        return "nobody envies anyone" + Prose.beyond(verdict.envy()) + ".";
    }

    private static String unfairBecause(Standing standing) {
        List<String> causes = new ArrayList<>();
        int envious = standing.verdict.witnesses().size();
        if (envious > 0) {
            causes.add(English.number(envious) + " of " + English.count(standing.instance.agentCount(), "participant")
                    + (envious == 1 ? " envies" : " envy") + " someone" + Prose.beyond(standing.maxEnvy()));
        }
        int broken = standing.verdict.brokenRules().size();
        if (broken > 0) {
            causes.add("it breaks the rules in " + English.count(broken, "place"));
        }
        return String.join(", and ", causes) + ".";
    }
}
