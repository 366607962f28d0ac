package org.evenhand.benchmarks.kernels;

import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verifier;

/** The size of a kernel's input. As text, which is how JMH passes it to a fork, it is {@code 1000x10000}. */
record Shape(int agents, int items) {
    static Shape parse(String text) {
        int cross = text.indexOf('x');
        return new Shape(Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
    }

    Shape shrunk(int divisor) {
        return new Shape(Math.max(2, agents / divisor), Math.max(2, items / divisor));
    }

    double entries() {
        return (double) agents * items;
    }

    /** Returns round robin on random strict rankings. It is fair, so no check can stop early. */
    Allocation fairAllocation() {
        Allocation allocation =
                Start.ROUND_ROBIN.allocation(Generator.of(Family.impartial()).instance(agents, items, 1), 1);
        if (!Verifier.isFair(allocation, Fairness.SD_EF1, 1)) {
            throw new IllegalStateException("Round robin is not SD-EF1 on " + this + ".");
        }
        return allocation;
    }

    @Override
    public String toString() {
        return agents + "x" + items;
    }
}
