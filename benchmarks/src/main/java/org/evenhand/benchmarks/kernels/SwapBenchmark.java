package org.evenhand.benchmarks.kernels;

import java.util.Random;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.IncrementalCheck;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Scores a swap exactly, without making it. The swaps are random, and too many for the branch predictor to learn. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class SwapBenchmark {
    private static final int SWAPS = 1 << 13;

    @Param("100x1000")
    public String shape;

    /** Four numbers a swap: an agent, its item, another agent and that one's item. */
    private final int[] swaps = new int[4 * SWAPS];

    private IncrementalCheck check;
    private int next;

    @Setup
    public void generate() {
        Allocation allocation = KernelShape.parse(shape).fairAllocation();
        check = new IncrementalCheck(allocation, Fairness.SD_EF1);
        Random random = new Random(1);
        int agents = allocation.instance().agentCount();
        for (int at = 0; at < swaps.length; at += 2) {
            boolean first = at % 4 == 0;
            swaps[at] = first ? random.nextInt(agents) : (swaps[at - 2] + 1 + random.nextInt(agents - 1)) % agents;
            int[] bundle = allocation.bundle(swaps[at]);
            swaps[at + 1] = bundle[random.nextInt(bundle.length)];
        }
    }

    @Benchmark
    public long swap() {
        next = (next + 4) & (swaps.length - 1);
        return check.swapDelta(swaps[next], swaps[next + 1], swaps[next + 2], swaps[next + 3]);
    }
}
