package org.evenhand.benchmarks.kernels;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;

/** The size of a kernel's input. As text, which is how JMH passes it to a fork, it is {@code 1000x10000}. */
record KernelShape(int agents, int items) {
    static KernelShape parse(String text) {
        int cross = text.indexOf('x');
        return new KernelShape(Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
    }

    KernelShape shrunk(int divisor) {
        return new KernelShape(Math.max(2, agents / divisor), Math.max(2, items / divisor));
    }

    double entries() {
        return (double) agents * items;
    }

    /** Returns round robin on random strict rankings. */
    Allocation roundRobin() {
        return Start.ROUND_ROBIN.allocation(Generator.of(Family.impartial()).instance(agents, items, 1), 1);
    }

    /**
     * Returns the worst case of the full check, which stops reading a ranking once its owner holds enough: the same
     * bundles, with each agent's last two items moved as far down its ranking as fairness allows.
     */
    Allocation fairAllocation() {
        Allocation picked = roundRobin();
        int[][] bundles = new int[agents][];
        Arrays.setAll(bundles, picked::bundle);
        int[] holder = new int[items];
        for (int agent = 0; agent < agents; agent++) {
            for (int item : bundles[agent]) {
                holder[item] = agent;
            }
        }
        InstanceBuilder builder = Instance.builder().items(picked.instance().items());
        for (int agent = 0; agent < agents; agent++) {
            builder.agent(picked.instance().agentName(agent), delayed(picked, agent, holder));
        }
        Allocation allocation = Allocation.of(builder.build(), bundles);
        if (!Verifier.isFair(allocation, Fairness.SD_EF1, 1)) {
            throw new IllegalStateException("The allocation for " + this + " is not SD-EF1.");
        }
        return allocation;
    }

    private Ranking delayed(Allocation picked, int agent, int[] holder) {
        Ranking ranking = picked.instance().ranking(agent);
        int early = Math.max(0, picked.size(agent) - 2);
        IntArrayList[] parts = {new IntArrayList(), new IntArrayList(items), new IntArrayList(), new IntArrayList()};
        Int2IntOpenHashMap seen = new Int2IntOpenHashMap();
        for (int position = 0; position < items; position++) {
            int item = ranking.item(position);
            int before = seen.addTo(holder[item], 1);
            parts[holder[item] == agent ? (before < early ? 0 : 2) : before <= early ? 1 : 3].add(item);
        }
        for (int part = 1; part < parts.length; part++) {
            parts[0].addAll(parts[part]);
        }
        return Ranking.strict(parts[0].toIntArray());
    }

    @Override
    public String toString() {
        return agents + "x" + items;
    }
}
