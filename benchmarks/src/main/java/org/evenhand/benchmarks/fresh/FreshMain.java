package org.evenhand.benchmarks.fresh;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.benchmarks.fresh.FreshOutcome.Moment;
import org.evenhand.benchmarks.ortools.CpSat;
import org.evenhand.benchmarks.ortools.EqualLoadFlow;
import org.evenhand.benchmarks.support.Figures;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/** The other end of a {@link FreshRun}. The clock starts once the files are read and OR-Tools, if needed, is loaded. */
public final class FreshMain {
    private static final String COPIES = "copies";

    private final FreshRun run;
    private final Instance instance;
    private final @Nullable Allocation start;
    private final double readSeconds;
    private final List<Moment> moments = Collections.synchronizedList(new ArrayList<>());
    private long began = System.nanoTime();

    private FreshMain(FreshRun run) {
        this.run = run;
        instance = Instances.read(Path.of(run.instance()));
        start = run.dropOuts() > 0 ? Allocations.read(Path.of(run.answer()), instance) : null;
        readSeconds = seconds();
    }

    /** Takes the file that holds the run, and replaces that by the outcome. */
    public static void main(String[] args) throws IOException {
        Path exchange = Path.of(args[0]);
        FreshRun.write(new FreshMain(FreshRun.read(exchange, FreshRun.class)).answer(), exchange);
    }

    private FreshOutcome answer() {
        if (EnumSet.of(Contender.CP_SAT, Contender.CP_SAT_ROUNDS, Contender.FLOW)
                .contains(run.contender())) {
            CpSat.load();
        }
        SearchOptions options = SearchOptions.defaults()
                .withObjectives(run.goals())
                .withTimeLimit(Duration.ofMillis(Math.round(run.timeLimit() * 1000)))
                .withSeed(run.seed());
        HeapWatch heap = new HeapWatch(run.watchMemory());
        began = System.nanoTime();
        return switch (run.contender()) {
            case FLOW -> flow();
            case EVENHAND -> outcome(evenhand(options.withListener(this::note)), heap);
            case CHOCO -> outcome(evenhand(options.withEngine(Engine.CHOCO)), heap);
            case OPTAPLANNER -> outcome(evenhand(options.withEngine(Engine.OPTAPLANNER)), heap);
            case CP_SAT_ROUNDS -> outcome(CpSat.search(instance, null, options, CpSat.EnvyRowTiming.IN_ROUNDS), heap);
            case CP_SAT ->
                CpSat.fits(instance)
                        ? outcome(CpSat.search(instance, null, options, CpSat.EnvyRowTiming.AT_ONCE), heap)
                        : FreshOutcome.without("too-large");
        };
    }

    private FreshOutcome flow() {
        boolean grades = run.goals().get(0) == Objective.GRADES;
        EqualLoadFlow flow = EqualLoadFlow.solve(instance, grades ? instance::grade : (agent, rank) -> rank);
        Moment end = new Moment(seconds(), flow.copies(), (double) flow.cost());
        return new FreshOutcome("optimal", readSeconds, List.of(end), end.seconds(), null, 0);
    }

    private Result evenhand(SearchOptions options) {
        if (start == null) {
            return Evenhand.solve(instance, options);
        }
        List<String> leaving = IntStream.range(0, run.dropOuts())
                .mapToObj(k -> instance.agentName((int) ((long) k * instance.agentCount() / run.dropOuts())))
                .toList();
        return Evenhand.repair(start, options.withoutAgents(leaving));
    }

    private void note(Progress progress) {
        double copies = progress.goals().stream()
                .filter(goal -> goal.name().equals(COPIES))
                .mapToDouble(GoalOutcome::value)
                .findFirst()
                .orElse((double) instance.totalCopies());
        leading(progress.goals())
                .ifPresent(goal -> moments.add(new Moment(seconds(), Math.round(copies), goal.value())));
    }

    private static Optional<GoalOutcome> leading(List<GoalOutcome> goals) {
        return goals.stream().filter(goal -> !goal.name().equals(COPIES)).findFirst();
    }

    private FreshOutcome outcome(Result result, HeapWatch heap) {
        double seconds = seconds();
        long liveBytes = heap.most();
        result.allocation().ifPresent(allocation -> {
            if (!Verifier.verify(allocation).fair()) {
                throw new IllegalStateException(run.contender() + " returned an allocation that is not fair.");
            }
            double value = start == null
                    ? Figures.total(run.goals().get(0), allocation)
                    : Figures.moves(start, Allocation.of(instance, allocation.toMap()));
            moments.add(new Moment(seconds, allocation.handedOut(), value));
            if (start == null) {
                Allocations.write(allocation, Path.of(run.answer()));
            }
        });
        Double bound = leading(result.goals())
                .filter(goal -> goal.bound().isPresent())
                .map(goal -> goal.bound().getAsDouble())
                .orElse(null);
        String status = result.status().name().toLowerCase(Locale.ROOT);
        return new FreshOutcome(status, readSeconds, List.copyOf(moments), seconds, bound, liveBytes);
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
