package org.evenhand.benchmarks.kernels;

import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The full check of a fair allocation, as a library user calls it: rules and set-up included. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FullCheckBenchmark {
    @Param("1000x10000")
    public String shape;

    private Allocation allocation;

    @Setup
    public void generate(BenchmarkParams run) {
        KernelShape size = KernelShape.parse(shape);
        allocation = run.getBenchmark().endsWith("roundRobin") ? size.roundRobin() : size.fairAllocation();
    }

    @Benchmark
    public boolean oneThread() {
        return Verifier.isFair(allocation, Fairness.SD_EF1, 1);
    }

    @Benchmark
    public boolean roundRobin() {
        return oneThread();
    }

    @Benchmark
    public boolean twoThreads() {
        return Verifier.isFair(allocation, Fairness.SD_EF1, 2);
    }
}
