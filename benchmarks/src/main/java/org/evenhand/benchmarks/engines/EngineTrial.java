package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import org.evenhand.benchmarks.ortools.CpSat;
import org.evenhand.benchmarks.support.Figures;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * One run, in a JVM of its own that {@link Trials} starts. A solve seeks the least rank sum. The clock starts once the files are read. It prints {@code
 * begin}, then {@code step STEP} for each improvement and for the final state, then {@code end STATUS HANDED_OUT}.
 */
public final class EngineTrial {
    static final String CP_SAT = "cp-sat";

    private EngineTrial() {}

    /** Takes the engine, the time limit in seconds, the seed, the threads, the instance and, for a repair, the start. */
    public static void main(String[] args) throws IOException {
        boolean rival = args[0].equals(CP_SAT);
        Instance instance = Instances.read(Path.of(args[4]));
        Allocation start = args.length > 5 ? Allocations.read(Path.of(args[5]), instance) : null;
        if (rival && !CpSat.fits(instance)) {
            System.out.println("end too-large 0");
            return;
        }
        if (rival) {
            CpSat.load();
        }
        // Formatting a step here loads the classes for it off the clock.
        System.out.println("begin " + step(System.nanoTime(), OptionalDouble.of(0), OptionalDouble.empty()));
        long began = System.nanoTime();
        SearchOptions options = SearchOptions.defaults()
                .withObjective(Objective.RANK_SUM)
                .withTimeLimit(Duration.ofMillis(Math.round(Double.parseDouble(args[1]) * 1000)))
                .withSeed(Long.parseLong(args[2]))
                .withThreads(Integer.parseInt(args[3]))
                .withListener(
                        progress -> System.out.println("step " + step(began, progress.objective(), progress.bound())));
        Result result = rival
                ? CpSat.search(instance, start, options, CpSat.EnvyRowTiming.AT_ONCE)
                : search(args[0], instance, start, options);
        RunStep last = step(began, result.objective(), result.bound());
        result.allocation().ifPresent(allocation -> check(allocation, start, result.objective()));
        System.out.println("step " + last);
        System.out.println("end " + result.status().name().toLowerCase(Locale.ROOT) + " "
                + result.allocation().map(Allocation::handedOut).orElse(0));
    }

    private static Result search(String engine, Instance instance, @Nullable Allocation start, SearchOptions options) {
        SearchOptions chosen = options.withEngine(
                Engine.valueOf(engine.toUpperCase(Locale.ROOT).replace('-', '_')));
        return start == null ? Evenhand.solve(instance, chosen) : Evenhand.repair(start, chosen);
    }

    private static RunStep step(long began, OptionalDouble value, OptionalDouble bound) {
        return new RunStep((System.nanoTime() - began) / 1e9, value, bound);
    }

    /** Takes no engine's word: the allocation must pass the full check and have the value that was claimed. */
    static void check(Allocation allocation, @Nullable Allocation start, OptionalDouble claimed) {
        Verdict verdict = Verifier.verify(allocation);
        double value = start == null ? (double) verdict.rankSum() : Figures.moves(start, allocation);
        if (!verdict.fair() || claimed.orElse(-1) != value) {
            throw new IllegalStateException(
                    "The engine claims " + claimed + " for an allocation of value " + value + " with envy "
                            + verdict.envy() + " and " + verdict.brokenRules().size() + " broken rules.");
        }
    }
}
