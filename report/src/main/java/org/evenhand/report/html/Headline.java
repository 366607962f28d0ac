package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.text.Overview;
import org.evenhand.report.text.PriorityWords;
import org.evenhand.report.text.Promise;
import org.evenhand.report.text.Prose;
import org.evenhand.report.text.Unserved;
import org.evenhand.report.text.VerdictWords;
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
 * @param summary who was placed and how well, unless the sentence before says so
 * @param notes who is worst off, and what else the reader should know
 * @param promise what the standard promises
 * @param conditions how the rules bear on that
 * @param figures a few numbers to see at a glance
 */
record Headline(
        String tone,
        String lead,
        String rest,
        String summary,
        List<String> notes,
        String promise,
        List<String> conditions,
        List<KeyFigure> figures) {
    record KeyFigure(String figure, String label) {}

    /** Returns the headline of an allocation that was checked or found. */
    static Headline of(Standing standing, List<String> notes) {
        if (!standing.verdict.fair()) {
            return of(standing, "bad", "This allocation is not fair:", unfairBecause(standing), notes);
        }
        return standing.moot
                ? placed(standing, "", notes)
                : of(standing, "good", "This allocation is fair:", fairBecause(standing.verdict), notes);
    }

    /** Returns the headline of an allocation that a repair reached. */
    static Headline repaired(Standing standing, int moves, List<String> notes) {
        String after = "After " + English.count(moves, "move") + ", ";
        if (!standing.verdict.fair()) {
            return of(standing, notes);
        } else if (standing.moot) {
            return placed(standing, moves == 0 ? "With no move, " : after, notes);
        }
        String lead = moves == 0 ? "This allocation is fair as it is:" : after + "this allocation is fair:";
        return of(standing, "good", lead, fairBecause(standing.verdict), notes);
    }

    /** Returns the headline of a search that ended without an allocation. */
    static Headline unanswered(SearchAnswer answer, List<String> notes) {
        boolean proved = answer.result().status() == Status.INFEASIBLE;
        Instance instance = answer.instance();
        Standard standard = answer.settings().fairness();
        boolean envyMatters = standard.isFixed() && !standard.isMootFor(instance);
        return new Headline(
                proved ? "bad" : "open",
                (envyMatters ? "No fair allocation " : "No allocation ") + (proved ? "exists:" : "was found:"),
                proved
                        ? "what is asked cannot all be met."
                        : "the search ended without one, and without a proof that there is none.",
                "",
                notes,
                envyMatters ? Promise.sentence(instance, standard.fixed()) : "",
                envyMatters ? Promise.conditions(instance) : List.of(),
                size(instance));
    }

    /** Returns this headline with those who got nothing named before any other detail. */
    Headline naming(Unserved unserved) {
        String first = String.join(" ", unserved.sentences());
        return new Headline(tone, lead, rest, (first + " " + summary).strip(), notes, promise, conditions, figures);
    }

    /** Where every allocation is fair, the places are the news. */
    private static Headline placed(Standing standing, String opening, List<String> notes) {
        Overview overview = new Overview(standing.distribution);
        int placed = standing.allocation.handedOut();
        String lead = opening + English.number(placed) + " of "
                + English.count(standing.instance.agentCount(), "participant")
                + English.agree(placed, " has ", " have ") + (standing.instance.hasChores() ? "an item:" : "a place:");
        return new Headline(
                "good",
                lead,
                overview.places(),
                "",
                notes(overview, notes),
                standing.instance.priorities().exist() ? PriorityWords.KEPT : VerdictWords.MOOT,
                List.of(),
                figures(standing));
    }

    private static Headline of(Standing standing, String tone, String lead, String rest, List<String> notes) {
        Verdict verdict = standing.verdict;
        Overview overview = new Overview(standing.distribution);
        List<KeyFigure> figures = figures(standing);
        figures.add(new KeyFigure(
                verdict.envy() == 0 ? "None" : English.count(verdict.envy(), "item"),
                "largest envy (" + Prose.amount(standing.maxEnvy()) + " allowed)"));
        return new Headline(
                tone,
                lead,
                rest,
                overview.places(),
                notes(overview, notes),
                Promise.sentence(standing.instance, verdict.fairness()),
                Promise.conditions(standing.instance),
                figures);
    }

    private static List<String> notes(Overview overview, List<String> others) {
        return Stream.concat(Stream.concat(overview.worstOff().stream(), overview.closed().stream()), others.stream())
                .toList();
    }

    private static List<KeyFigure> figures(Standing standing) {
        Instance instance = standing.instance;
        List<KeyFigure> figures = size(instance);
        if (!instance.hasWishes()) {
            return figures;
        }
        figures.add(new KeyFigure(
                English.number(standing.distribution.withTheBest()) + " of " + English.number(instance.agentCount()),
                "got " + Overview.best(instance)));
        return figures;
    }

    private static List<KeyFigure> size(Instance instance) {
        int n = instance.agentCount();
        int m = instance.itemCount();
        String copies =
                instance.totalCopies() == m ? "" : " (" + English.number(instance.totalCopies()) + " with copies)";
        List<KeyFigure> figures = new ArrayList<>();
        figures.add(new KeyFigure(English.number(n), English.plural(n, "participant")));
        figures.add(new KeyFigure(English.number(m), English.plural(m, "item") + copies));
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
                    + English.agree(envious, " envies", " envy") + " someone" + Prose.beyond(standing.maxEnvy()));
        }
        if (!standing.verdict.claims().isEmpty()) {
            causes.add(PriorityWords.passedOver(standing.verdict.claims().size(), "participant"));
        }
        int broken = standing.verdict.brokenRules().size();
        if (broken > 0) {
            causes.add("it breaks the rules in " + English.count(broken, "place"));
        }
        return String.join(", and ", causes) + ".";
    }
}
