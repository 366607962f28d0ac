package org.evenhand.search.choco;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.evenhand.search.internal.choco.guided.BundleNeighbourhoods;
import org.evenhand.search.internal.choco.model.AllocationPropagator;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Global constraints over a matrix in which {@code holds[agent][item]} says that the agent holds the item, both
 * numbered as in the instance. The matrix may contain constants and views. The constraints can be reified, and explain
 * their pruning to a solver that learns clauses.
 *
 * <pre>{@code
 * BoolVar[][] holds = model.boolVarMatrix(instance.agentCount(), instance.itemCount());
 * FairConstraints.fairAllocation(model, instance, holds, Fairness.SD_EF1).post();
 * }</pre>
 *
 * <p>A model of another shape gets its matrix from {@link #ofOwners}, {@link #ofSlots} or {@link #ofBundles}.
 */
public final class FairConstraints {
    /** A neighbourhood or a first run is given up after so many dead ends: many short trees find more than a few long ones. */
    private static final int FAILS_EACH = 20;

    /** Runs grow, so that a proof can end. */
    private static final double RESTART_GROWTH = 1.1;

    private FairConstraints() {}

    /** Returns the matrix of a model with an owner for each item. A value that is no agent's number means nobody. */
    public static BoolVar[][] ofOwners(Model model, Instance instance, IntVar[] owners) {
        requireOneEach(owners.length, instance.itemCount(), "an owner", "item");
        for (int item = 0; item < owners.length && !instance.leftovers(); item++) {
            if (instance.copies(item) > 1) {
                throw new InvalidInputException("\"" + instance.itemName(item)
                        + "\" has several copies to hand out, and one owner; use ofSlots or ofBundles.");
            }
        }

        BoolVar[][] holds = model.boolVarMatrix("holds", instance.agentCount(), owners.length);
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < owners.length; item++) {
                model.reifyXeqC(owners[item], agent, holds[agent][item]);
            }
        }
        return holds;
    }

    /**
     * Returns the matrix of a model in which {@code slots[agent][slot]} is an item. A value that is no item's number
     * leaves the slot empty. It posts that no agent has an item in two slots.
     */
    public static BoolVar[][] ofSlots(Model model, Instance instance, IntVar[][] slots) {
        requireOneEach(slots.length, instance.agentCount(), "a row of slots", "agent");
        int items = instance.itemCount();
        BoolVar[][] holds = model.boolVarMatrix("holds", slots.length, items);
        for (int agent = 0; agent < holds.length; agent++) {
            IntVar[] row = slots[agent].length == 0 ? new IntVar[] {model.intVar(-1)} : slots[agent];
            for (int item = 0; item < items; item++) {
                model.count(item, row, holds[agent][item]).post();
            }
            // The counts alone would try every order before they saw that the items outnumber the slots.
            IntVar size = model.intVar("size", 0, row.length);
            BoolVar[] filled = Arrays.stream(row)
                    .map(slot -> model.member(slot, 0, items - 1).reify())
                    .toArray(BoolVar[]::new);
            model.sum(filled, "=", size).post();
            model.sum(holds[agent], "=", size).post();
        }
        return holds;
    }

    /** Returns the matrix of a model with a set of item numbers for each agent. Other members of a set are ignored. */
    public static BoolVar[][] ofBundles(Model model, Instance instance, SetVar[] bundles) {
        requireOneEach(bundles.length, instance.agentCount(), "a bundle", "agent");
        return Arrays.stream(bundles)
                .map(bundle -> IntStream.range(0, instance.itemCount())
                        .mapToObj(item -> model.member(item, bundle).reify())
                        .toArray(BoolVar[]::new))
                .toArray(BoolVar[][]::new);
    }

    private static void requireOneEach(int given, int wanted, String part, String noun) {
        if (given != wanted) {
            throw new InvalidInputException(
                    "Give " + part + " for each " + noun + ": " + wanted + ", not " + given + ".");
        }
    }

    /**
     * Returns SD-EFk alone: no agent's envy of another is above the standard. It asks for no rule, not even that an item
     * has a holder. In each top set, nobody may hold more than the set's owner can still reach, plus k; at equality the
     * others' open items there are ruled out, and the owner gets those that it cannot do without. Bottom sets mirror it.
     * Under priorities it also asks that nobody is passed over, and prunes for that in the same way.
     */
    public static Constraint envyAtMost(Model model, Instance instance, BoolVar[][] holds, Fairness fairness) {
        Problem problem = new Problem(Pairs.of(instance, null), List.of(), fairness.maxEnvy());
        return constraint("EnvyAtMost", model, instance, holds, problem, null);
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
                Problem.of(instance, instance.itemCount()).withClaimants(new BitSet()),
                null);
    }

    /**
     * Returns {@link #rules} and {@link #envyAtMost} in one. It prunes far more than the two do apart, since bundle
     * sizes cap what an agent can reach, and handing out every copy forces a share of each top set.
     */
    public static Constraint fairAllocation(Model model, Instance instance, BoolVar[][] holds, Fairness fairness) {
        Problem problem = Problem.of(instance, fairness.maxEnvy());
        return constraint("FairAllocation", model, instance, holds, problem, null);
    }

    /** Returns that a variable equals the allocation's envy, to be bounded or minimised. It asks for nothing else. */
    public static Constraint envy(Model model, Instance instance, BoolVar[][] holds, IntVar envy) {
        Problem problem = new Problem(Pairs.of(instance, null), List.of(), instance.itemCount());
        return constraint("Envy", model, instance, holds, problem.withClaimants(new BitSet()), envy);
    }

    /** Returns {@link #rules} and {@link #envy} in one, which prunes far more. Under priorities nobody is passed over. */
    public static Constraint rulesAndEnvy(Model model, Instance instance, BoolVar[][] holds, IntVar envy) {
        return constraint("RulesAndEnvy", model, instance, holds, Problem.of(instance, instance.itemCount()), envy);
    }

    /**
     * Gives a model the search of Evenhand's own engine. Agents pick in turn, with restarts until the first solution, and
     * Choco's default search then settles any other variables. If the model has its objective already, and does not learn
     * clauses, the search goes on in large neighbourhoods of bundles. It is complete, and finds no solution twice.
     *
     * @param posted a constraint of this class that is posted
     */
    public static void setSearch(Constraint posted, long seed) {
        if (!(posted.getPropagator(0) instanceof AllocationPropagator propagator)
                || posted.getStatus() != Constraint.Status.POSTED) {
            throw new InvalidInputException("The search needs a constraint from FairConstraints; post that one first.");
        }
        Model model = propagator.getModel();
        Solver solver = model.getSolver();
        Search.defaultSearch(model);
        solver.clearRestarter();
        solver.setSearch(propagator.branching(seed), solver.getSearch());
        solver.setRestarts(
                fails -> solver.getSolutionCount() == 0 && solver.getFailCount() >= fails,
                new GeometricalCutoff(FAILS_EACH, RESTART_GROWTH),
                Integer.MAX_VALUE,
                false);
        if (model.getObjective() != null && !solver.isLCG()) {
            solver.setLNS(
                    new BundleNeighbourhoods(solver, propagator.holds(), propagator.problem(), FAILS_EACH, seed),
                    new FailCounter(model, FAILS_EACH));
        }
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
            String name, Model model, Instance instance, BoolVar[][] holds, Problem problem, @Nullable IntVar envy) {
        requireShape(instance, holds);
        BoolVar[][] copy = Arrays.stream(holds).map(BoolVar[]::clone).toArray(BoolVar[][]::new);
        if (Arrays.stream(copy).flatMap(Arrays::stream).anyMatch(variable -> variable.getModel() != model)
                || (envy != null && envy.getModel() != model)) {
            throw new InvalidInputException("The matrix has a variable of another model; make them all in this one.");
        }
        return new Constraint(name, new AllocationPropagator(model, copy, problem, envy));
    }

    private static void requireShape(Instance instance, BoolVar[][] holds) {
        if (holds.length != instance.agentCount()
                || Arrays.stream(holds).anyMatch(row -> row.length != instance.itemCount())) {
            throw new InvalidInputException("The matrix must have a row for each of the " + instance.agentCount()
                    + " agents and a column for each of the " + instance.itemCount() + " items.");
        }
    }
}
