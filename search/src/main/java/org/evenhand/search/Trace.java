package org.evenhand.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;

/** Reads the scoreboard as {@link Progress}, for the listener and for the result. */
final class Trace implements Consumer<Scoreboard> {
    /** Points closer than this fraction of the elapsed time are merged, which keeps the list short. */
    private static final double RESOLUTION = 0.01;

    private final long start = System.nanoTime();
    private final List<Progress> points = new ArrayList<>();
    private final String headline;
    private final Consumer<Progress> listener;
    private long lastPointOpened;

    /** Makes a trace whose objective is the goal of this name, or the rank sum if that is not one of the search's. */
    Trace(String headline, Consumer<Progress> listener) {
        this.headline = headline;
        this.listener = listener;
    }

    @Override
    public void accept(Scoreboard board) {
        Progress progress = read(board);
        Progress last = points.isEmpty()
                ? new Progress(Duration.ZERO, OptionalDouble.empty(), OptionalDouble.empty())
                : points.get(points.size() - 1);
        if (saysTheSame(progress, last)) {
            return;
        }
        long now = progress.elapsed().toNanos();
        if (points.size() > 1 && now - lastPointOpened < RESOLUTION * now) {
            points.remove(points.size() - 1);
        } else {
            lastPointOpened = now;
        }
        points.add(progress);
        listener.accept(progress);
    }

    /** Compares by hand, since a record's own equals takes some 15 ms to link, which a small search would notice. */
    private static boolean saysTheSame(Progress now, Progress last) {
        boolean same = now.objective().equals(last.objective())
                && now.bound().equals(last.bound())
                && now.goals().size() == last.goals().size();
        for (int k = 0; same && k < now.goals().size(); k++) {
            GoalOutcome goal = now.goals().get(k);
            GoalOutcome before = last.goals().get(k);
            same = goal.value() == before.value()
                    && goal.bound().equals(before.bound())
                    && goal.proved() == before.proved()
                    && goal.settled() == before.settled()
                    && goal.place().equals(before.place());
        }
        return same;
    }

    /** Returns the state of a search as it is now. */
    Progress read(Scoreboard board) {
        Scoreboard.Leader leader = board.leader();
        if (leader == null) {
            return new Progress(
                    elapsed(),
                    OptionalDouble.empty(),
                    boundWithoutAllocation(board),
                    List.of(),
                    board.lastMethod().label);
        }
        List<GoalOutcome> goals = outcomes(board, leader);
        Optional<GoalOutcome> main =
                goals.stream().filter(goal -> goal.name().equals(headline)).findFirst();
        return new Progress(
                elapsed(),
                OptionalDouble.of(main.map(GoalOutcome::value).orElseGet(() -> rankSum(board, leader.allocation()))),
                main.map(GoalOutcome::bound).orElse(OptionalDouble.empty()),
                goals,
                board.lastMethod().label);
    }

    /** Only the first goal has a bound that depends on no allocation. */
    private OptionalDouble boundWithoutAllocation(Scoreboard board) {
        List<Goal> asked = board.order().asked();
        if (asked.isEmpty() || !asked.get(0).name().equals(headline) || board.infeasible()) {
            return OptionalDouble.empty();
        }
        Allocation nothing = Allocation.of(
                board.problem().instance(), new int[board.problem().agents()][0]);
        long[] bounds = board.bounds();
        return OptionalDouble.of(asked.get(0)
                .figure(new Goal.Knowledge(nothing, bounds, bounds, lengthOfSeats(board.problem())))
                .bound());
    }

    private static List<GoalOutcome> outcomes(Scoreboard board, Scoreboard.Leader leader) {
        long[] bounds = board.bounds();
        long mostHandedOut = lengthOfSeats(board.problem());
        List<GoalOutcome> outcomes = new ArrayList<>();
        int from = 0;
        for (Goal goal : board.order().asked()) {
            int to = from + goal.costs().size();
            Goal.UserFigure figure = goal.figure(new Goal.Knowledge(
                    leader.allocation(),
                    Arrays.copyOfRange(leader.values(), from, to),
                    Arrays.copyOfRange(bounds, from, to),
                    mostHandedOut));
            boolean met = IntStream.range(from, to).allMatch(cost -> bounds[cost] >= leader.values()[cost]);
            // A goal other than a sum reads its costs as if the number of copies were settled, which it may not be.
            boolean proved = met && goal.exact() && figure.value() == figure.bound();
            outcomes.add(new GoalOutcome(
                    goal.name(),
                    figure.value(),
                    OptionalDouble.of(figure.bound()),
                    proved,
                    Optional.ofNullable(figure.place()),
                    proved || board.firstOpen(0) >= to));
            mostHandedOut = goal.name().equals(SumGoal.COPIES) ? (long) figure.bound() : mostHandedOut;
            from = to;
        }
        return outcomes;
    }

    private static long lengthOfSeats(Problem problem) {
        return problem.instance().hasLengths()
                ? SumGoal.copies(problem).costs().get(0).largest()
                : problem.seats();
    }

    private static double rankSum(Scoreboard board, Allocation allocation) {
        return (double) SumGoal.ranks(board.problem()).of(allocation);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    List<Progress> points() {
        return points;
    }
}
