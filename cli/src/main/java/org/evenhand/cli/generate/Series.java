package org.evenhand.cli.generate;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/**
 * All the instances that one command asks for, drawn one at a time.
 *
 * @param perAgent whether {@code items} is to be multiplied by the number of agents
 * @param count how many there are of each size
 */
record Series(
        List<Kind> kinds,
        @Nullable Start start,
        List<Integer> agents,
        List<Integer> items,
        boolean perAgent,
        int count,
        long seed) {
    /** Far apart, so that series with neighbouring seeds share no instance. */
    private static final long SEED_STEP = 1_000_000_007;

    /** Draws an instance. */
    interface Maker {
        Instance instance(int agents, int items, long seed);
    }

    /** A family or a scenario with one choice of parameters, and its check of a size. */
    record Kind(String name, Parameters parameters, Maker maker, BiConsumer<Integer, Integer> sizeCheck) {}

    /** Takes each instance in turn, with a name fit for a file. */
    interface Receiver {
        void accept(String name, Parameters parameters, Instance instance, @Nullable Allocation start)
                throws IOException;
    }

    /** Holds every size to a check, so that nothing is written if one would fail. */
    Series checked() {
        for (int n : agents) {
            for (int m : items) {
                kinds.forEach(kind -> kind.sizeCheck.accept(n, itemCount(n, m, perAgent)));
            }
        }
        return this;
    }

    long size() {
        return (long) kinds.size() * agents.size() * items.size() * count;
    }

    void forEach(Receiver receiver) throws IOException {
        for (Kind kind : kinds) {
            forEach(kind, receiver);
        }
    }

    private void forEach(Kind kind, Receiver receiver) throws IOException {
        for (int n : agents) {
            for (int m : items) {
                for (int k = 0; k < count; k++) {
                    long own = seed + k * SEED_STEP;
                    Instance instance = kind.maker.instance(n, itemCount(n, m, perAgent), own);
                    String name =
                            kind.name + kind.parameters.suffix() + "-" + n + "x" + instance.itemCount() + "-seed" + own;
                    receiver.accept(
                            name, kind.parameters, instance, start == null ? null : start.allocation(instance, own));
                }
            }
        }
    }

    private static int itemCount(int agents, int items, boolean perAgent) {
        return perAgent ? (int) Math.min(Integer.MAX_VALUE, (long) agents * items) : items;
    }
}
