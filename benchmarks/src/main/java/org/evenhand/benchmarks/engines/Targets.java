package org.evenhand.benchmarks.engines;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evenhand.benchmarks.support.MarkdownTable;

/** Holds one engine to the project's targets. A target that none of the runs can speak to is left out. */
final class Targets {
    private final RunsByCase results;
    private final List<EngineRun> runs;
    private final MarkdownTable table = new MarkdownTable("Measure", "Target", "Cases", "Verdict", "Falls short on");

    private Targets(RunsByCase results, String engine) {
        this.results = results;
        this.runs = results.of(engine);
    }

    static MarkdownTable table(RunsByCase results, String engine) {
        Targets targets = new Targets(results, engine);
        targets.againstTheReference();
        targets.againstCpSat();
        targets.add(
                "Time",
                "Within the limit plus 10%",
                run -> true,
                run -> run.seconds() <= 1.1 * run.timeLimit() && !run.status().equals("failed"),
                1);
        return targets.table;
    }

    private void againstTheReference() {
        Predicate<EngineRun> known = run -> run.problem().bestKnown().isPresent();
        add(
                "`solve`",
                "Within 0.3% or one unit of the best known (1% on reviews)",
                known.and(run -> !run.problem().isRepair()),
                run -> isWithin(run, run.problem().name().startsWith("solve reviews") ? 0.01 : 0.003),
                1);
        add(
                "`repair`",
                "Within 2% or one move of the best known",
                known.and(run -> run.problem().isRepair()),
                run -> isWithin(run, 0.02),
                1);
        add(
                "`bound`",
                "At least 97% of the known bound, less one",
                run -> run.problem().lowerBound().isPresent(),
                run -> run.bound().orElse(Double.NaN)
                        >= 0.97 * run.problem().lowerBound().getAsDouble() - 1,
                1);
        add(
                "`bound`",
                "Never above a known allocation's value",
                run -> run.bound().isPresent() && results.best(run.problem()).isPresent(),
                run -> run.bound().getAsDouble() <= results.best(run.problem()).getAsDouble(),
                1);
        add(
                "Proved `optimal`",
                "At least 33 cases in 42",
                known,
                run -> run.status().equals("optimal"),
                33 / 42.0);
        add(
                "New ground",
                "Below the best known on at least 3 open cases in 10",
                run -> run.problem().isOpen(),
                run -> value(run) < run.problem().bestKnown().getAsDouble(),
                0.3);
    }

    private void againstCpSat() {
        Predicate<EngineRun> raced =
                run -> results.run(run.problem(), EngineTrial.CP_SAT).isPresent();
        add("Against CP-SAT", "Never worse", raced, run -> value(run) <= value(rival(run)), 1);
        add(
                "Against CP-SAT",
                "At least 10 times sooner to its final value, where it needs over 3 s",
                raced.and(run -> results.value(rival(run)).isPresent() && rivalSeconds(run) > 3),
                run -> results.value(run).isPresent()
                        && 10 * run.secondsTo(value(rival(run))).orElse(Double.NaN) <= rivalSeconds(run),
                1);
    }

    private void add(
            String measure, String target, Predicate<EngineRun> applies, Predicate<EngineRun> reaches, double share) {
        List<EngineRun> relevant = runs.stream().filter(applies).toList();
        List<EngineRun> missed = relevant.stream().filter(reaches.negate()).toList();
        int reached = relevant.size() - missed.size();
        if (!relevant.isEmpty()) {
            table.row(
                    measure,
                    target,
                    reached + " of " + relevant.size(),
                    MarkdownTable.met(reached >= share * relevant.size() - 1e-9),
                    missed.stream().map(run -> run.problem().name()).collect(Collectors.joining(", ")));
        }
    }

    private boolean isWithin(EngineRun run, double share) {
        double best = run.problem().bestKnown().getAsDouble();
        return value(run) <= best + Math.max(1, share * best);
    }

    private double value(EngineRun run) {
        return results.value(run).orElse(Double.POSITIVE_INFINITY);
    }

    private EngineRun rival(EngineRun run) {
        return results.run(run.problem(), EngineTrial.CP_SAT).orElseThrow();
    }

    private double rivalSeconds(EngineRun run) {
        return rival(run).secondsToValue().orElse(0);
    }
}
