package org.evenhand.benchmarks.engines;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Quality over time as SVG: for each engine, the share of cases within 1% or one unit of the best value. */
final class QualityPlot {
    private static final double EARLIEST = 0.01;
    private static final int WIDTH = 340;
    private static final int HEIGHT = 220;
    private static final int TOP = 62;

    /** Okabe and Ito's colours, which most colour-blind readers can tell apart; the dashes do without colour. */
    private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#cc79a7", "#e69f00", "#d55e00");

    private static final List<String> DASHES = List.of("none", "8 3", "2 3", "10 3 2 3", "5 5");

    private final RunsByCase results;
    private final double latest;
    private final StringBuilder svg = new StringBuilder();

    private QualityPlot(RunsByCase results) {
        this.results = results;
        this.latest = results.engines().stream()
                .flatMap(engine -> results.of(engine).stream())
                .mapToDouble(EngineRun::timeLimit)
                .reduce(1, Math::max);
    }

    static String svg(RunsByCase results) {
        QualityPlot plot = new QualityPlot(results);
        plot.add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 365' width='820' height='365'"
                + " font-family='sans-serif' font-size='13'>");
        String title = "Share of cases within 1% or one unit of the best value";
        plot.add("<title>" + title + "</title><rect width='820' height='365' fill='white'/>");
        plot.text(410, 24, "middle", title);
        plot.panel("solve", 55);
        plot.panel("repair", 460);
        for (int k = 0; k < results.engines().size(); k++) {
            plot.line("M" + (55 + 150 * k) + " 346h36", k);
            plot.text(97 + 150 * k, 350, "start", results.engines().get(k));
        }
        return plot.svg + "</svg>\n";
    }

    private void panel(String task, int left) {
        long cases = results.cases().stream()
                .filter(problem -> problem.task().equals(task))
                .count();
        text(left + WIDTH / 2.0, TOP - 12, "middle", task + ", " + cases + (cases == 1 ? " case" : " cases"));
        for (int percent = 0; percent <= 100; percent += 25) {
            add("<path d='M" + left + " " + round(y(percent / 100.0)) + "h" + WIDTH + "' stroke='#ddd'/>");
            text(left - 6, y(percent / 100.0) + 4, "end", percent + "%");
        }
        for (String tick : List.of("0.01", "0.1", "1", "10", "60", "600")) {
            if (Double.parseDouble(tick) <= latest) {
                double x = left + x(Double.parseDouble(tick));
                add("<path d='M" + round(x) + " " + TOP + "v" + HEIGHT + "' stroke='#ddd'/>");
                text(x, TOP + HEIGHT + 18, "middle", tick);
            }
        }
        text(left + WIDTH / 2.0, TOP + HEIGHT + 36, "middle", "seconds");
        for (int k = 0; k < results.engines().size(); k++) {
            List<EngineRun> runs = results.of(results.engines().get(k)).stream()
                    .filter(run -> run.problem().task().equals(task))
                    .toList();
            if (!runs.isEmpty()) {
                line(staircase(runs, left), k);
            }
        }
    }

    private String staircase(List<EngineRun> runs, int left) {
        StringBuilder path = new StringBuilder("M" + left + " " + round(y(0)));
        double[] times =
                runs.stream().flatMapToDouble(this::secondsToGood).sorted().toArray();
        for (int k = 0; k < times.length; k++) {
            path.append("H" + round(left + x(times[k])) + "V" + round(y((k + 1.0) / runs.size())));
        }
        return path + "H" + (left + WIDTH);
    }

    private DoubleStream secondsToGood(EngineRun run) {
        if (results.value(run).isEmpty()) {
            return DoubleStream.empty();
        }
        double best = results.best(run.problem()).orElseThrow();
        return run.secondsTo(best + Math.max(1, best / 100)).stream();
    }

    private double x(double seconds) {
        return WIDTH * Math.log(Math.min(latest, Math.max(EARLIEST, seconds)) / EARLIEST) / Math.log(latest / EARLIEST);
    }

    private static double y(double share) {
        return TOP + HEIGHT * (1 - share);
    }

    private void line(String path, int engine) {
        add("<path d='" + path + "' fill='none' stroke-width='2.2' stroke='" + COLOURS.get(engine % COLOURS.size())
                + "' stroke-dasharray='" + DASHES.get(engine % DASHES.size()) + "'/>");
    }

    private void text(double x, double y, String anchor, String words) {
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        add("<text x='" + round(x) + "' y='" + round(y) + "' text-anchor='" + anchor + "'>" + escaped + "</text>");
    }

    private void add(String element) {
        svg.append(element).append('\n');
    }

    private static String round(double coordinate) {
        return String.format(Locale.ROOT, "%.1f", coordinate);
    }
}
