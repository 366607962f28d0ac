package org.evenhand.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import javax.xml.parsers.DocumentBuilderFactory;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class EnginesSummaryTest {
    private static final EngineCase CLOSED = known("a.json", "", 1000, 1000);
    private static final EngineCase OPEN = known("b.json", "b.greedy.json", 100, 90);

    @TempDir
    Path folder;

    @Test
    void aValueAtTheEdgeOfEachTargetMeetsIt() {
        String summary = summary(
                run(CLOSED, "auto", "feasible", "0.1:1200: 0.4:1003:969 10:1003:969"),
                run(CLOSED, "cp-sat", "feasible", "4:1003: 10:1003:"),
                run(OPEN, "auto", "optimal", "1:99:99"));
        assertThat(summary.lines().filter(line -> line.contains("| missed |")))
                .singleElement()
                .asString()
                .contains("Proved `optimal`", "1 of 2", "solve a");
        assertThat(summary.lines().filter(line -> line.contains("| met |"))).hasSize(8);
        assertThat(summary).contains("| repair b.greedy | 100 | 90 | 99 | **99** (1.00) | not run |");
    }

    @Test
    void aValueJustPastEachTargetMissesIt() {
        String summary = summary(
                run(CLOSED, "auto", "feasible", "0.5:1004:968 11.1:1004:968"),
                run(OPEN, "auto", "feasible", "0.5:103:101"),
                run(OPEN, "cp-sat", "feasible", "4:102:"));
        assertThat(summary.lines().filter(line -> line.contains("| missed |"))).hasSize(9);
    }

    @Test
    void aLowRankSumFromHandingOutLessIsNoWin() {
        EngineCase problem = new EngineCase("c.json", "", OptionalDouble.empty(), OptionalDouble.empty());
        EngineRun fewer = new EngineRun(problem, "auto", 10, 0, "feasible", 4, List.of(RunStep.parse("1:7:")));
        RunsByCase results = new RunsByCase(List.of(fewer, run(problem, "cp-sat", "optimal", "1:12:12")));
        assertThat(results.best(problem)).hasValue(12);
        assertThat(EnginesSummary.markdown(results, "auto"))
                .contains("Never worse | 0 of 1 | missed", "fewer handed out");
    }

    @Test
    void rowsReadBackWholeAndATornOneIsRefused() throws IOException {
        Path file = folder.resolve("new/rows.csv");
        List<EngineRun> runs = List.of(
                run(known("=a,\"b\".json", "", 5, 4), "auto", "optimal", "0.25:9: 0.5:5:5"),
                run(OPEN, "cp-sat", "too-large", "0::"));
        for (EngineRun run : runs) {
            run.appendTo(file);
        }
        assertThat(EngineRun.read(List.of(file))).isEqualTo(runs);
        Files.writeString(file, "solve,a.json,,au", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> EngineRun.read(List.of(file)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("line 4");
    }

    @Test
    void thePlotIsWellFormedAndRisesWhenAValueGetsNearTheBest() throws Exception {
        String svg = QualityPlot.svg(
                new RunsByCase(List.of(run(CLOSED, "<auto>", "feasible", "0.1:1011: 1:1010: 10:1010:"))));
        Document plot =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(plot.getDocumentElement().getTextContent()).contains("<auto>");
        // One second is two thirds of the way from 0.01 to 10.
        assertThat(svg).contains("M55 282.0H281.7V62.0H395");
    }

    private static String summary(EngineRun... runs) {
        return EnginesSummary.markdown(new RunsByCase(List.of(runs)), "auto");
    }

    private static EngineCase known(String instance, String start, double best, double bound) {
        return new EngineCase(instance, start, OptionalDouble.of(best), OptionalDouble.of(bound));
    }

    private static EngineRun run(EngineCase problem, String engine, String status, String steps) {
        return new EngineRun(
                problem,
                engine,
                10,
                0,
                status,
                5,
                Arrays.stream(steps.split(" ")).map(RunStep::parse).toList());
    }
}
