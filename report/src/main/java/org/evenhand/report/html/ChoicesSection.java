package org.evenhand.report.html;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.text.Prose;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.internal.English;

/** How many items went to someone who ranked them first, second and so on, beside what round robin gives. */
final class ChoicesSection {
    private static final int MOST_SINGLE_RANKS = 8;
    private static final Duration ROUND_ROBIN_LIMIT = Duration.ofSeconds(5);

    private record Band(String label, Predicate<Holding> test) {}

    record Bar(String count, String width) {}

    record BarRow(String label, List<Bar> bars) {}

    record Total(String label, List<String> cells) {}

    private ChoicesSection() {}

    static Section of(Standing standing, long seed, boolean repaired) {
        // Round robin promises no more than SD-EF1, so a stricter standard would only hide the comparison.
        Fairness fairness = new Fairness(Math.max(1, standing.maxEnvy()));
        SearchOptions options = SearchOptions.defaults()
                .withEngine(Engine.ROUND_ROBIN)
                .withFairness(fairness)
                .withSeed(seed)
                .withTimeLimit(ROUND_ROBIN_LIMIT);
        List<List<List<Holding>>> series = new ArrayList<>();
        series.add(standing.bundles);
        Evenhand.solve(standing.instance, options)
                .allocation()
                .map(Standing::bundlesOf)
                .ifPresent(series::add);
        String html = Templates.fill(
                "choices",
                Map.of(
                        "compared",
                        series.size() > 1,
                        "repaired",
                        repaired,
                        "rows",
                        rows(series),
                        "totals",
                        totals(series)));
        return new Section("choices", "How well the choices were met", room -> html);
    }

    private static List<BarRow> rows(List<List<List<Holding>>> series) {
        List<List<Holding>> held = series.stream().map(ChoicesSection::flat).toList();
        List<Band> bands = bands(flat(held));
        long most = 1;
        long[][] counts = new long[bands.size()][];
        for (int band = 0; band < counts.length; band++) {
            Predicate<Holding> test = bands.get(band).test();
            counts[band] = held.stream()
                    .mapToLong(holdings -> holdings.stream().filter(test).count())
                    .toArray();
            for (long count : counts[band]) {
                most = Math.max(most, count);
            }
        }
        List<BarRow> rows = new ArrayList<>();
        for (int band = 0; band < counts.length; band++) {
            List<Bar> bars = new ArrayList<>();
            for (long count : counts[band]) {
                bars.add(new Bar(English.number(count), Prose.rounded(85.0 * count / most)));
            }
            rows.add(new BarRow(bands.get(band).label(), bars));
        }
        return rows;
    }

    /** Returns a band a rank, or for long rankings 1 to 5 and then up to 10, 20, 50, 100 and so on. */
    private static List<Band> bands(List<Holding> holdings) {
        int worst = holdings.stream()
                .filter(Holding::chosen)
                .mapToInt(Holding::rank)
                .max()
                .orElse(0);
        List<Band> bands = new ArrayList<>();
        for (int next = 1; next <= worst; ) {
            int from = next;
            int to = worst <= MOST_SINGLE_RANKS || from <= 5 ? from : (int) Math.min(worst, Axis.roundUp(from));
            String label = English.ordinal(from) + (to == from ? " choice" : " to " + English.ordinal(to));
            bands.add(new Band(label, held -> held.chosen() && held.rank() >= from && held.rank() <= to));
            next = to + 1;
        }
        for (Band band : List.of(
                new Band("Unranked", held -> !held.listed() && !held.forbidden()),
                new Band("Forbidden", Holding::forbidden))) {
            if (holdings.stream().anyMatch(band.test())) {
                bands.add(band);
            }
        }
        return bands;
    }

    private static List<Total> totals(List<List<List<Holding>>> series) {
        List<String> firsts = new ArrayList<>();
        List<String> handedOut = new ArrayList<>();
        List<String> sums = new ArrayList<>();
        for (List<List<Holding>> bundles : series) {
            List<Holding> holdings = flat(bundles);
            firsts.add(English.number(Standing.firstChoices(bundles)));
            handedOut.add(English.number(holdings.size()));
            sums.add(English.number(holdings.stream().mapToLong(Holding::rank).sum()));
        }
        return List.of(
                new Total("Participants with a first choice", firsts),
                new Total("Items handed out", handedOut),
                new Total("Their ranks added up (lower is better)", sums));
    }

    private static List<Holding> flat(List<List<Holding>> bundles) {
        return bundles.stream().flatMap(List::stream).toList();
    }
}
