package org.evenhand.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.html.Reports;
import org.evenhand.report.text.Controls;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Move;
import org.evenhand.search.Omission;
import org.evenhand.search.Progress;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;

/** Allocations for the tests of reports and explanations. */
public final class Samples {
    public static final List<String> ITEMS = List.of("a", "b", "c", "d", "e", "f", "g", "h");

    private Samples() {}

    public static InstanceBuilder house() {
        return Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "desk", "piano", "rug", "lamp");
    }

    public static Allocation split(Instance instance, List<String> north, List<String> south) {
        return Allocation.of(instance, Map.of("north", north, "south", south));
    }

    public static Allocation unfair() {
        return split(house().build(), List.of("piano", "desk"), List.of("lamp", "rug"));
    }

    public static Allocation fair() {
        return split(house().build(), List.of("piano", "lamp"), List.of("desk", "rug"));
    }

    /** Adds an agent with ties, and perhaps chores, a forbidden item and a maximum. */
    public static void addAgent(InstanceBuilder builder, String name, Random random) {
        List<String> order = new ArrayList<>(ITEMS);
        Collections.shuffle(order, random);
        List<List<String>> tiers = new ArrayList<>();
        for (int from = 0; from < order.size(); ) {
            int to = Math.min(order.size(), from + 1 + random.nextInt(3));
            tiers.add(order.subList(from, to));
            from = to;
        }
        builder.agent(name, tiers);
        int goodTiers = random.nextBoolean() ? tiers.size() : random.nextInt(tiers.size());
        tiers.subList(goodTiers, tiers.size()).forEach(tier -> builder.chores(name, tier));
        if (random.nextInt(3) == 0) {
            builder.forbidden(name, List.of(order.get(random.nextInt(order.size()))));
        }
        if (random.nextInt(3) == 0) {
            builder.maxItems(name, 1 + random.nextInt(4));
        }
    }

    public static List<String> someItems(Random random) {
        return ITEMS.stream().filter(item -> random.nextInt(3) == 0).toList();
    }

    /** Returns agents who all rank the items in one order and hold consecutive runs of it. */
    public static Allocation blocks(int agents, int each, String padding) {
        int[] order = IntStream.range(0, agents * each).toArray();
        InstanceBuilder builder = Instance.builder()
                .items(IntStream.of(order)
                        .mapToObj(item -> "i" + item + padding)
                        .toList());
        Ranking ranking = Ranking.strict(order);
        int[][] bundles = new int[agents][];
        for (int agent = 0; agent < agents; agent++) {
            builder.agent("s" + agent + padding, ranking);
            bundles[agent] = IntStream.range(agent * each, (agent + 1) * each).toArray();
        }
        return Allocation.of(builder.build(), bundles);
    }

    public static CheckAnswer check(Allocation allocation, Fairness fairness) {
        return Answerer.of(SearchSettings.defaults()
                        .with(SearchSettings.FAIRNESS, Standard.of(fairness))
                        .with(SearchSettings.THREADS, 1))
                .verify(allocation);
    }

    public static String report(CheckAnswer answer) {
        return written(out -> Reports.write(out, "sample", answer, Controls.PLAIN));
    }

    public static String report(SearchAnswer answer) {
        return written(out -> Reports.write(out, "sample", answer, Controls.PLAIN));
    }

    /** Returns a goal that is proved if its bound meets its value. */
    public static GoalOutcome goal(String name, double value, double bound) {
        return new GoalOutcome(name, value, OptionalDouble.of(bound), value == bound, Optional.empty());
    }

    /** Returns a result of 4 s, whose last goal stood 2 higher after 1 s. */
    public static Result found(Allocation allocation, List<Move> moves, GoalOutcome... goals) {
        GoalOutcome last = goals[goals.length - 1];
        OptionalDouble none = OptionalDouble.empty();
        GoalOutcome early = new GoalOutcome(last.name(), last.value() + 2, none, false, last.place());
        return new Result(
                Arrays.stream(goals).allMatch(GoalOutcome::proved) ? Status.OPTIMAL : Status.FEASIBLE,
                Optional.of(allocation),
                Optional.of(Verifier.verify(allocation)),
                OptionalDouble.of(last.value()),
                last.bound(),
                moves,
                Optional.empty(),
                Optional.empty(),
                List.of(new Progress(Duration.ofSeconds(1), none, none, List.of(early))),
                Duration.ofSeconds(4),
                List.of(goals),
                List.of());
    }

    public static Result nothing(
            Status status, Optional<Reason> reason, Optional<LeastEnvy> least, Omission... omitted) {
        OptionalDouble none = OptionalDouble.empty();
        return new Result(
                status,
                Optional.empty(),
                Optional.empty(),
                none,
                none,
                List.of(),
                reason,
                least,
                List.of(),
                Duration.ZERO,
                List.of(),
                List.of(omitted));
    }

    private interface Writing {
        void to(Writer out) throws IOException;
    }

    private static String written(Writing writing) {
        StringWriter out = new StringWriter();
        try {
            writing.to(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
