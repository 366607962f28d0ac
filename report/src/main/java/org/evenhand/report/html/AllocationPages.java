package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;

/** Which sections the report of a verdict, a solve and a repair each have. */
final class AllocationPages {
    private static final String BUNDLES = "Who gets what";

    private AllocationPages() {}

    static HtmlPage verdict(String title, Allocation allocation, Verdict verdict) {
        Standing standing = new Standing(allocation, verdict);
        List<Section> sections = new ArrayList<>();
        if (!verdict.fair()) {
            sections.add(ProblemsSection.of("What is wrong", verdict));
        }
        sections.add(BundlesSection.of(BUNDLES, standing, List.of()));
        sections.add(EnvySection.of(standing));
        sections.add(ChoicesSection.of(standing, 0, false));
        return new HtmlPage(title, Headline.of(standing), sections, footer(allocation.instance()));
    }

    static HtmlPage solve(String title, Instance instance, SearchOptions options, Result result) {
        List<Section> sections = new ArrayList<>();
        if (result.allocation().isEmpty()) {
            sections.add(ReasonSection.of(result));
            return new HtmlPage(title, Headline.unanswered(instance, options, result), sections, footer(instance, options));
        }
        Standing standing = found(result);
        sections.add(BundlesSection.of(BUNDLES, standing, List.of()));
        sections.add(EnvySection.of(standing));
        sections.add(ChoicesSection.of(standing, options.seed(), false));
        if (options.objective() != Objective.NONE && result.objective().isPresent()) {
            sections.add(SearchSection.of(SearchSection.Goal.of(options.objective()), result));
        }
        return new HtmlPage(title, Headline.of(standing), sections, footer(instance, options));
    }

    static HtmlPage repair(String title, Allocation start, SearchOptions options, Result result) {
        Instance instance = start.instance();
        Standing before = new Standing(
                start,
                Verifier.verify(start, result.verdict().map(Verdict::fairness).orElse(options.fairness())));
        List<Section> sections = new ArrayList<>();
        if (result.allocation().isEmpty()) {
            sections.add(ReasonSection.of(result));
            if (!before.verdict.fair()) {
                sections.add(ProblemsSection.of("What is wrong now", before.verdict));
            }
            sections.add(BundlesSection.of("Who holds what now", before, List.of()));
            sections.add(EnvySection.of(before));
            return new HtmlPage(title, Headline.unanswered(instance, options, result), sections, footer(instance, options));
        }
        Standing after = found(result);
        boolean moved = !result.moves().isEmpty();
        if (moved) {
            sections.add(MovesSection.of(result.moves(), before, after, options.without()));
        }
        if (!before.verdict.fair()) {
            sections.add(ProblemsSection.of("What was wrong before", before.verdict));
        }
        sections.add(BundlesSection.of(BUNDLES, after, result.moves()));
        sections.add(moved ? EnvySection.of(before, after) : EnvySection.of(after));
        sections.add(ChoicesSection.of(after, options.seed(), true));
        if (moved && result.objective().isPresent()) {
            sections.add(SearchSection.of(SearchSection.Goal.MOVES, result));
        }
        return new HtmlPage(title, Headline.repaired(after, result.moves().size()), sections, footer(instance, options));
    }

    private static Standing found(Result result) {
        return new Standing(result.allocation().orElseThrow(), result.verdict().orElseThrow());
    }

    private static String footer(Instance instance, SearchOptions options) {
        String engine = options.engine().name().toLowerCase(Locale.ROOT).replace('_', '-');
        String effort = options.effort() == 0 ? "" : ", effort " + options.effort();
        return "Engine " + engine + ", seed " + options.seed() + effort + ". " + footer(instance);
    }

    private static String footer(Instance instance) {
        return "Fingerprint of the rankings and rules: " + instance.hash();
    }
}
