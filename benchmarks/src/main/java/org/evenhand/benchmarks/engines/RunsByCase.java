package org.evenhand.benchmarks.engines;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Runs by case and engine. A later run replaces an earlier one of the same engine on the same case. */
final class RunsByCase {
    private final Map<EngineCase, Map<String, EngineRun>> runs = new LinkedHashMap<>();
    private final List<String> engines;

    RunsByCase(List<EngineRun> rows) {
        for (EngineRun run : rows) {
            runs.computeIfAbsent(run.problem(), problem -> new LinkedHashMap<>())
                    .put(run.engine(), run);
        }
        engines = rows.stream().map(EngineRun::engine).distinct().toList();
    }

    List<EngineCase> cases() {
        return List.copyOf(runs.keySet());
    }

    List<String> engines() {
        return engines;
    }

    Optional<EngineRun> run(EngineCase problem, String engine) {
        return Optional.ofNullable(on(problem).get(engine));
    }

    List<EngineRun> of(String engine) {
        return runs.keySet().stream()
                .flatMap(problem -> run(problem, engine).stream())
                .toList();
    }

    /**
     * Returns a run's value if it can be set beside the others. With leftovers, a rank sum is low for nothing if fewer
     * copies were handed out, which shows beside another run or as a value under the proved bound.
     */
    OptionalDouble value(EngineRun run) {
        int most = on(run.problem()).values().stream()
                .mapToInt(EngineRun::handedOut)
                .max()
                .orElse(0);
        boolean handedOutFewer = !run.problem().isRepair() && !run.status().equals("killed") && run.handedOut() < most;
        boolean underBound = run.value().orElse(0) < run.problem().lowerBound().orElse(0);
        return handedOutFewer || underBound ? OptionalDouble.empty() : run.value();
    }

    /** Returns the best value of any run or of the reference. */
    OptionalDouble best(EngineCase problem) {
        return DoubleStream.concat(
                        problem.bestKnown().stream(),
                        on(problem).values().stream().flatMapToDouble(run -> value(run).stream()))
                .min();
    }

    private Map<String, EngineRun> on(EngineCase problem) {
        return runs.getOrDefault(problem, Map.of());
    }
}
