package org.evenhand.search.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.flow.PrimalDual.FlowStatus;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/** Holds the two flows against their certificates, and against trying every cut. */
class PrimalDualTest {
    private static Budget ample() {
        return Budget.ofEffort(1_000, () -> false);
    }

    private static ArcList drawArcs(Random random, int nodes) {
        ArcList arcs = new ArcList();
        IntStream.range(0, nodes).forEach(node -> arcs.addNode());
        for (int count = random.nextInt(4 * nodes); count > 0; count--) {
            int tail = random.nextInt(nodes);
            arcs.add(tail, (tail + 1 + random.nextInt(nodes - 1)) % nodes, 0, random.nextInt(5));
        }
        return arcs;
    }

    /** Returns how much more a set of nodes has to send than can leave it. */
    private static long surplus(ArcList arcs, long[] supply, long set) {
        long has = IntStream.range(0, supply.length)
                .mapToLong(node -> (set >> node & 1) * supply[node])
                .sum();
        return has
                - IntStream.range(0, arcs.size())
                        .mapToLong(arc -> (set >> arcs.tail(arc) & ~set >> arcs.head(arc) & 1) * arcs.upper(arc))
                        .sum();
    }

    private static long largestSurplus(ArcList arcs, long[] supply) {
        return LongStream.range(0, 1L << supply.length)
                .map(set -> surplus(arcs, supply, set))
                .max()
                .orElseThrow();
    }

    @Test
    void whatIsStrandedIsTheSmallestOfTheSetsWithTheLargestSurplus() {
        int cuts = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = RandomInstances.random(seed);
            ArcList arcs = drawArcs(random, 2 + random.nextInt(7));
            long[] supply = random.longs(arcs.nodes(), -4, 4).toArray();
            BitSet stranded = MaximumFlow.stranded(arcs, supply, ample());
            long largest = largestSurplus(arcs, supply);
            long common = LongStream.range(0, 1L << supply.length)
                    .filter(set -> surplus(arcs, supply, set) == largest)
                    .reduce(-1, (one, other) -> one & other);
            assertThat(stranded).as("seed %d", seed).isEqualTo(BitSet.valueOf(new long[] {common}));
            cuts += stranded.isEmpty() ? 0 : 1;
        }
        assertThat(cuts).isBetween(100, 450);
    }

    @Test
    void theCheapestFlowComesWithPotentialsThatProveItOrThereIsNoFlow() {
        int solved = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = RandomInstances.random(seed);
            ArcList arcs = drawArcs(random, 2 + random.nextInt(7));
            boolean dear = seed % 2 == 0;
            long[] costs = random.longs(arcs.size(), dear ? -90_000 : -5, dear ? 90_000 : 6)
                    .toArray();
            long[] supply = new long[arcs.nodes()];
            for (int sent = random.nextInt(4); sent > 0; sent--) {
                supply[random.nextInt(supply.length)]++;
                supply[random.nextInt(supply.length)]--;
            }
            ResidualGraph graph = new ResidualGraph(arcs.nodes());
            IntStream.range(0, arcs.size()).forEach(arc -> graph.count(arcs.tail(arc), arcs.head(arc)));
            graph.layOut();
            int[] edges = IntStream.range(0, arcs.size())
                    .map(arc -> graph.add(arcs.tail(arc), arcs.head(arc), arcs.upper(arc), 0, costs[arc]))
                    .toArray();
            System.arraycopy(supply, 0, graph.excess, 0, supply.length);
            PrimalDual solver = new PrimalDual(graph);
            FlowStatus ending = solver.solve(dear, ample());
            assertThat(ending)
                    .as("seed %d", seed)
                    .isEqualTo(largestSurplus(arcs, supply) > 0 ? FlowStatus.INFEASIBLE : FlowStatus.OPTIMAL);
            for (int arc = 0; ending == FlowStatus.OPTIMAL && arc < edges.length; arc++) {
                int flow = graph.flow(edges[arc]);
                long reduced = costs[arc] + solver.potential[arcs.tail(arc)] - solver.potential[arcs.head(arc)];
                assertThat(flow)
                        .as("seed %d", seed)
                        .isBetween(reduced < 0 ? arcs.upper(arc) : 0, reduced > 0 ? 0 : arcs.upper(arc));
                supply[arcs.tail(arc)] -= flow;
                supply[arcs.head(arc)] += flow;
            }
            if (ending == FlowStatus.OPTIMAL) {
                assertThat(supply).as("seed %d", seed).containsOnly(0);
                solved++;
            }
        }
        assertThat(solved).isBetween(150, 480);
    }
}
