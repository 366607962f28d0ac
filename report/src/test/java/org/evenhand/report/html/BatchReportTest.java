package org.evenhand.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.evenhand.report.html.BatchRow.Outcome;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class BatchReportTest {
    private static BatchRow row(String name, String engine, Outcome outcome, double seconds) {
        return new BatchRow(
                name,
                engine,
                outcome.name().toLowerCase(Locale.ROOT),
                outcome,
                OptionalInt.of(2),
                OptionalInt.of(4),
                OptionalDouble.of(8),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                seconds,
                outcome == Outcome.ERROR ? "Unknown item <b>." : "");
    }

    private static Document parse(HtmlPage page) {
        return Jsoup.parse(page.html());
    }

    @Test
    void eachEngineHasItsTotalsAndItsCurve() {
        Document page = parse(BatchPage.of(
                "library",
                List.of(
                        row("a", "auto", Outcome.SOLVED, 0.01),
                        row("b", "auto", Outcome.SOLVED, 0.1),
                        row("a", "choco", Outcome.SOLVED, 1),
                        row("b", "choco", Outcome.UNKNOWN, 9))));
        assertThat(page.select("h1").text()).isEqualTo("3 of 4 runs solved, with no errors.");
        assertThat(page.select("#engines tbody tr").eachText())
                .containsExactly("auto 2 2 0 0 0 55 ms", "choco 2 1 0 1 0 5 s");
        assertThat(page.select(".area path").eachAttr("d"))
                .containsExactly("M0 1000H0V500H500V0H1000V0", "M0 1000H1000V500");
    }

    @Test
    void aHundredThousandRunsAreAllCountedAndTheWorstListed() {
        Iterable<BatchRow> rows = () -> IntStream.range(0, 100_000)
                .mapToObj(k -> row("case" + k, "auto", k == 7 ? Outcome.ERROR : Outcome.SOLVED, k / 1000.0))
                .iterator();
        HtmlPage report = BatchPage.of("library", rows);
        assertThat(report.html().length()).isLessThan(2_000_000);
        Document page = parse(report);
        assertThat(page.select("h1").text()).isEqualTo("99,999 of 100,000 runs solved, with 1 error.");
        assertThat(page.select("#runs tbody th").eachText())
                .hasSize(RunsSection.MOST_ROWS)
                .startsWith("case7 Unknown item <b>.", "case99999");
    }

    @Test
    void aBatchWithoutAnswersHasNoPlot() {
        assertThat(Jsoup.parse(BatchPage.of("library", List.of()).html())
                        .select("h1")
                        .text())
                .startsWith("0 of 0 runs");
        assertThat(Jsoup.parse(BatchPage.of("library", List.of(row("a", "", Outcome.ERROR, 0)))
                                .html())
                        .select(".plot"))
                .isEmpty();
    }
}
