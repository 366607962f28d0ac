package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.text.Overview;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.internal.English;

/** How many items are held at each place, beside what round robin gives. */
final class ChoicesSection {
    private static final int MOST_SINGLE_CHOICES = 8;
    private static final int MOST_WORST_OFF = 200;

    private record Band(String label, Predicate<Placing> test) {}

    record Bar(String count, String width) {}

    record BarRow(String label, List<Bar> bars) {}

    record Total(String label, List<String> cells) {}

    private ChoicesSection() {}

    static Section of(Standing standing, SearchSettings settings, boolean repaired, BooleanSupplier cancelled) {
        List<Distribution> series = new ArrayList<>(List.of(standing.distribution));
        Answerer.of(settings)
                .withCancelled(cancelled)
                .roundRobin(standing.instance, standing.verdict.fairness())
                .map(Distribution::new)
                .ifPresent(series::add);
        List<BarRow> rows = rows(series);
        List<Total> totals = totals(series);
        return new Section(
                "choices",
                "How well the choices were met",
                room -> Templates.fill(
                        "choices",
                        Map.of(
                                "compared", series.size() > 1,
                                "repaired", repaired,
                                "rows", rows,
                                "totals", totals,
                                "worstOff", worstOff(standing.distribution, room))));
    }

    private static List<Map<String, String>> worstOff(Distribution distribution, Room room) {
        Overview overview = new Overview(distribution);
        return distribution.worstOff().stream()
                .map(group -> Map.of(
                        "label",
                        overview.label(group),
                        "agents",
                        English.list(group.agents(), room.of(MOST_WORST_OFF))))
                .toList();
    }

    private static List<BarRow> rows(List<Distribution> series) {
        Map<String, long[]> counts = new LinkedHashMap<>();
        for (Band band : bands(series)) {
            counts.put(
                    band.label(),
                    series.stream().mapToLong(each -> count(each, band.test())).toArray());
        }
        if (series.stream().anyMatch(each -> !each.unplaced().isEmpty())) {
            counts.put(
                    "Nothing at all",
                    series.stream().mapToLong(each -> each.unplaced().size()).toArray());
        }
        long most = Math.max(
                1, counts.values().stream().flatMapToLong(Arrays::stream).max().orElse(1));
        List<BarRow> rows = new ArrayList<>();
        counts.forEach((label, row) -> rows.add(new BarRow(
                label,
                Arrays.stream(row)
                        .mapToObj(count -> new Bar(English.number(count), Prose.rounded(85.0 * count / most)))
                        .toList())));
        return rows;
    }

    private static long count(Distribution distribution, Predicate<Placing> test) {
        return distribution.places().entrySet().stream()
                .filter(place -> test.test(place.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** Returns a band a place, but for long rankings choices 1 to 5 and then up to 10, 20, 50, 100 and so on. */
    private static List<Band> bands(List<Distribution> series) {
        Set<Placing> held = new TreeSet<>();
        series.forEach(each -> held.addAll(each.places().keySet()));
        int worst = held.stream()
                .filter(ChoicesSection::isChoice)
                .mapToInt(Placing::number)
                .max()
                .orElse(0);
        List<Band> bands = new ArrayList<>();
        for (int next = 1; next <= worst; ) {
            int from = next;
            int to = worst <= MOST_SINGLE_CHOICES || from <= 5 ? from : (int) Math.min(worst, Axis.roundUp(from));
            String label = English.ordinal(from) + (to == from ? " choice" : " to " + English.ordinal(to));
            bands.add(new Band(label, place -> isChoice(place) && place.number() >= from && place.number() <= to));
            next = to + 1;
        }
        for (Placing place : held) {
            if (!isChoice(place)) {
                bands.add(new Band(
                        place.kind() == Placing.Basis.GRADE ? place.label() : Prose.capital(place.label()),
                        place::equals));
            }
        }
        return bands;
    }

    private static boolean isChoice(Placing place) {
        return place.kind() == Placing.Basis.CHOICE;
    }

    private static List<Total> totals(List<Distribution> series) {
        return List.of(
                total(
                        "Participants with " + Overview.best(series.get(0).instance()),
                        series,
                        Distribution::withTheBest),
                total("Items handed out", series, each -> each.allocation().handedOut()),
                total(
                        "Their ranks added up"
                                + (series.get(0).instance().hasLengths() ? ", each times its length" : "")
                                + " (lower is better)",
                        series,
                        ChoicesSection::rankSum));
    }

    private static Total total(String label, List<Distribution> series, ToLongFunction<Distribution> figure) {
        return new Total(
                label,
                series.stream().mapToLong(figure).mapToObj(English::number).toList());
    }

    private static long rankSum(Distribution distribution) {
        return IntStream.range(0, distribution.instance().agentCount())
                .mapToObj(distribution::bundle)
                .flatMap(List::stream)
                .mapToLong(held -> (long) held.rank() * distribution.instance().length(held.item()))
                .sum();
    }
}
