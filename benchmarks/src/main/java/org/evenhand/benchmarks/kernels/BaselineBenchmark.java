package org.evenhand.benchmarks.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The {@link Baselines}, on the same input as {@link FullCheckBenchmark}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class BaselineBenchmark {
    @Param("1000x10000")
    public String shape;

    private Baselines baselines;

    @Setup
    public void generate() {
        baselines = new Baselines(KernelShape.parse(shape).fairAllocation());
    }

    @Benchmark
    public boolean pairwise() {
        return baselines.pairwise();
    }

    @Benchmark
    public boolean paperLoop() {
        return baselines.paperLoop();
    }

    @Benchmark
    public int sum() {
        return baselines.sum();
    }
}
