package org.evenhand.search.choco;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.internal.choco.model.AllocationPropagator;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/**
 * Global constraints over a matrix in which {@code holds[agent][item]} says that the agent holds the item, both
 * numbered as in the instance. The matrix may contain constants and views. The constraints can be reified, and explain
 * their pruning to a solver that learns clauses.
 *
 * <pre>{@code
 * BoolVar[][] holds = model.boolVarMatrix(instance.agentCount(), instance.itemCount());
 * FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1).post();
 * }</pre>
 */
public final class FairConstraints {
    private FairConstraints() {}

    /**
     * Returns SD-EFk alone: no agent's envy of another is above the standard. It asks for no rule, not even that an item
     * has a holder. In each top set, nobody may hold more than the set's owner can still reach, plus k; at equality the
     * others' open items there are ruled out, and the owner gets those that it cannot do without. Bottom sets mirror it.
     * Under priorities it also asks that nobody is passed over, and prunes for that in the same way.
     */
    public static Constraint envyAtMost(Model model, Instance instance, BoolVar[][] holds, Fairness fairness) {
        Problem problem = new Problem(Pairs.of(instance, null), List.of(), fairness.maxEnvy());
        return constraint("EnvyAtMost", model, instance, holds, problem);
    }

    /**
     * Returns the instance's rules alone: copies, leftovers, forbidden and pinned items, bundle sizes and limits. Each
     * count is pruned by its bounds, and a flow fails as soon as the counts that nest cannot be met together.
     */
    public static Constraint rules(Model model, Instance instance, BoolVar[][] holds) {
        return constraint(
                "Rules",
                model,
                instance,
                holds,
                Problem.of(instance, instance.itemCount()).withClaimants(new BitSet()));
    }

    /**
     * Returns {@link #rules} and {@link #envyAtMost} in one. It prunes far more than the two do apart, since bundle
     * sizes cap what an agent can reach, and handing out every copy forces a share of each top set.
     */
    public static Constraint fairAllocation(Model model, Instance instance, BoolVar[][] holds, Fairness fairness) {
        Problem problem = Problem.of(instance, fairness.maxEnvy());
        return constraint("FairAllocation", model, instance, holds, problem);
    }

    /** Returns the allocation that the matrix holds at a solution. */
    public static Allocation allocation(Instance instance, BoolVar[][] holds) {
        requireShape(instance, holds);
        return Allocation.of(
                instance,
                Arrays.stream(holds)
                        .map(row -> IntStream.range(0, row.length)
                                .filter(item -> row[item].getValue() == 1)
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static Constraint constraint(
            String name, Model model, Instance instance, BoolVar[][] holds, Problem problem) {
        requireShape(instance, holds);
        BoolVar[][] copy = Arrays.stream(holds).map(BoolVar[]::clone).toArray(BoolVar[][]::new);
        if (Arrays.stream(copy).flatMap(Arrays::stream).anyMatch(variable -> variable.getModel() != model)) {
            throw new InvalidInputException("The matrix has a variable of another model; make them all in this one.");
        }
        return new Constraint(name, new AllocationPropagator(model, copy, problem));
    }

    private static void requireShape(Instance instance, BoolVar[][] holds) {
        if (holds.length != instance.agentCount()
                || Arrays.stream(holds).anyMatch(row -> row.length != instance.itemCount())) {
            throw new InvalidInputException("The matrix must have a row for each of the " + instance.agentCount()
                    + " agents and a column for each of the " + instance.itemCount() + " items.");
        }
    }
}
