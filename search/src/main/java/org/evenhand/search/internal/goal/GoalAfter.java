package org.evenhand.search.internal.goal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evenhand.verifier.Allocation;

/** A goal that begins with another, as {@code worst-off} does with {@code served}. Its name and figure are the second's. */
record GoalAfter(Goal first, Goal main) implements Goal {
    @Override
    public String name() {
        return main.name();
    }

    @Override
    public List<Cost> costs() {
        return Stream.concat(first.costs().stream(), main.costs().stream()).toList();
    }

    @Override
    public long[] measure(Allocation allocation) {
        return LongStream.concat(Arrays.stream(first.measure(allocation)), Arrays.stream(main.measure(allocation)))
                .toArray();
    }

    @Override
    public UserFigure figure(Knowledge known) {
        int from = first.costs().size();
        int to = known.values().length;
        return main.figure(new Knowledge(
                known.best(),
                Arrays.copyOfRange(known.values(), from, to),
                Arrays.copyOfRange(known.bounds(), from, to),
                known.mostHandedOut()));
    }
}
