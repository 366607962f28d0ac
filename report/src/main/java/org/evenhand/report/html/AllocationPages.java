package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.facts.SingleItems;
import org.evenhand.report.text.Controls;
import org.evenhand.report.text.Dropouts;
import org.evenhand.report.text.Remarks;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.report.text.SearchWords;
import org.evenhand.report.text.Unserved;
import org.evenhand.search.Move;
import org.evenhand.search.Result;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.English;

/** Which sections the report of a verdict, a solve and a repair each have. */
final class AllocationPages {
    private AllocationPages() {}

    static HtmlPage checked(String title, CheckAnswer answer, Controls controls, BooleanSupplier cancelled) {
        Standing standing = new Standing(answer.allocation(), answer.verdict(), answer.envyIsMoot());
        List<Section> sections = new ArrayList<>();
        if (!answer.verdict().fair()) {
            sections.add(ProblemsSection.of("What is wrong", answer.verdict()));
        }
        addViews(sections, standing, List.of(), answer.schedule());
        if (!answer.totals().isEmpty()) {
            sections.add(TableSection.ofTotals(answer.totals()));
        }
        if (!standing.moot) {
            sections.add(EnvySection.of(standing));
        }
        if (standing.instance.hasWishes()) {
            sections.add(ChoicesSection.of(standing, answer.settings(), false, cancelled));
        }
        answer.trade().ifPresent(trade -> sections.add(TradeSection.of(trade)));
        List<String> notes = dropouts(answer.instance(), answer.settings(), controls);
        notes.addAll(ScheduleText.warnings(answer.schedule(), standing.allocation, controls));
        notes.addAll(Remarks.onCheck(standing.distribution));
        return new HtmlPage(
                title,
                Headline.of(standing, notes).naming(Unserved.in(standing.distribution)),
                sections,
                fingerprint(answer.instance()));
    }

    static HtmlPage searched(String title, SearchAnswer answer, Controls controls, BooleanSupplier cancelled) {
        Result result = answer.result();
        SearchWords words = new SearchWords(answer, controls);
        List<String> notes = dropouts(answer.instance(), answer.settings(), controls);
        Optional<Standing> before = answer.start().map(start -> before(start, answer));
        List<Section> sections = new ArrayList<>();
        if (result.allocation().isEmpty()) {
            sections.add(ReasonSection.of(words));
            before.ifPresent(start -> addStart(sections, start));
            return new HtmlPage(title, Headline.unanswered(answer, notes), sections, footer(answer));
        }
        Standing after =
                new Standing(result.allocation().get(), result.verdict().orElseThrow(), answer.envyIsMoot());
        boolean moved = !result.moves().isEmpty();
        if (moved) {
            sections.add(MovesSection.of(
                    result.moves(),
                    before.orElseThrow(),
                    after,
                    answer.settings().without()));
        }
        before.filter(start -> !start.verdict.fair())
                .ifPresent(start -> sections.add(ProblemsSection.of("What was wrong before", start.verdict)));
        addViews(sections, after, result.moves(), answer.schedule());
        if (!answer.totals().isEmpty()) {
            sections.add(TableSection.ofTotals(answer.totals()));
        }
        if (!after.moot) {
            sections.add(moved ? EnvySection.of(before.orElseThrow(), after) : EnvySection.of(after));
        }
        if (after.instance.hasWishes()) {
            sections.add(ChoicesSection.of(after, answer.settings(), before.isPresent(), cancelled));
        }
        answer.trade().ifPresent(trade -> sections.add(TradeSection.of(trade)));
        SearchSection.of(words).ifPresent(sections::add);
        words.leastEnvyMet().ifPresent(notes::add);
        words.firstUnproved().ifPresent(notes::add);
        words.omitted().ifPresent(notes::add);
        notes.addAll(ScheduleText.warnings(answer.schedule(), after.allocation, controls));
        notes.addAll(Remarks.onSearch(answer, after.distribution, controls));
        words.ties().ifPresent(notes::add);
        Headline headline =
                before.isPresent() ? Headline.repaired(after, result.moves().size(), notes) : Headline.of(after, notes);
        return new HtmlPage(title, headline.naming(Unserved.in(after.distribution, answer)), sections, footer(answer));
    }

    /** No table has those who dropped out, so this names every one of them. */
    private static List<String> dropouts(Instance instance, SearchSettings settings, Controls controls) {
        List<String> gone = settings.without();
        List<String> notes = new ArrayList<>();
        if (!gone.isEmpty()) {
            notes.add("Dropped out, with nothing: " + English.list(gone, gone.size()) + ".");
        }
        notes.addAll(Dropouts.warnings(instance, gone, controls));
        return notes;
    }

    /** The start is judged with everyone still in it, and by the standard that the repair met. */
    private static Standing before(Allocation start, SearchAnswer answer) {
        Standard standard = answer.settings().fairness();
        Fairness fairness = answer.result().verdict().map(Verdict::fairness).orElse(new Fairness(standard.maxEnvy()));
        Verdict verdict = Verifier.verify(start, fairness, answer.settings().threadsHere());
        return new Standing(start, verdict, false);
    }

    private static void addViews(List<Section> sections, Standing standing, List<Move> moves, ItemSchedule schedule) {
        if (!schedule.periods().isEmpty()) {
            sections.add(TableSection.ofTimetable(schedule.rows(standing.allocation)));
        }
        sections.add(BundlesSection.of("Who gets what", standing, moves));
        sections.add(ItemsSection.of(standing.distribution.gathered()));
        sections.addAll(PrioritySections.of(standing.allocation));
        if (!standing.instance.limits().isEmpty()) {
            sections.add(LimitsSection.of(standing.distribution));
        }
    }

    private static void addStart(List<Section> sections, Standing start) {
        if (!start.verdict.fair()) {
            sections.add(ProblemsSection.of("What is wrong now", start.verdict));
        }
        sections.add(BundlesSection.of("Who holds what now", start, List.of()));
        if (start.verdict.envy() > 1 || !SingleItems.alwaysSdEf1(start.instance)) {
            sections.add(EnvySection.of(start));
        }
    }

    private static String footer(SearchAnswer answer) {
        SearchSettings settings = answer.settings();
        String effort = settings.effort() == 0 ? "" : ", effort " + settings.effort();
        return "Engine " + Keyword.of(settings.engine()) + ", seed " + settings.seed() + effort + ". "
                + fingerprint(answer.instance());
    }

    private static String fingerprint(Instance instance) {
        return "Fingerprint of the rankings and rules: " + instance.hash();
    }
}
