package org.evenhand.search.internal.choco.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.criteria.Criterion;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.filter.Requirements;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/** A Choco model whose solutions are a problem's fair allocations. It has no objective and no search until given one. */
public final class AllocationModel {

    /** The filters keep tables by agent and item, forbidden pairs included. */
    static final long MAX_CELLS = 4_000_000;

    /** With more, building a model and propagating once would take seconds. */
    private static final long MAX_VARIABLES = 500_000;

    // The first run is short, as a bad early choice is seldom undone. Runs then grow, so that a proof can end.
    private static final int FAILS_PER_RESTART = 100;
    private static final double RESTART_GROWTH = 1.5;

    private static final Settings PLAIN = settings(false);
    private static final Settings LEARNING = settings(true);

    private final Model model;
    private final BoolVar[][] holds;
    private final Int2ObjectMap<BoolVar> opens = new Int2ObjectLinkedOpenHashMap<>();
    private final Requirements requirements;
    private final AllocationPropagator propagator;
    private Budget budget;
    private @Nullable RoundRobinBranching turns;

    private AllocationModel(Model model, BoolVar[][] holds, Requirements requirements, Budget budget) {
        this.model = model;
        this.holds = holds;
        this.requirements = requirements;
        this.budget = budget;
        Rows rows = requirements.problem.rows();
        for (int number = 0; number < rows.groups().size(); number++) {
            RowGroup group = rows.groups().get(number);
            // Where pairs are held all or none, any one of them already says whether their row is open.
            for (int index = 0; group.conditional() && !group.allOrNone() && index < group.rowCount(); index++) {
                opens.put(rows.firstRow(number) + index, model.boolVar("open"));
            }
        }
        propagator = new AllocationPropagator(model, holds, opens, requirements, null, this::exhausted);
        model.post(new Constraint("FairAllocation", propagator));
    }

    private static Settings settings(boolean learning) {
        // Choco's own check of each solution is off: whoever takes an allocation from here runs the full check.
        return SettingsBuilder.init()
                .setLCG(learning)
                // Reasons go in one growing buffer; the default starts with a chunk that dwarfs a small model.
                .setReasonManager(1)
                .setModelChecker(solver -> true)
                .setCheckDeclaredConstraints(false)
                .setCloneVariableArrayInPropagator(false)
                .setWarnUser(false)
                .build();
    }

    /** Returns whether an instance is small enough for a model. */
    public static boolean fits(Instance instance) {
        long variables = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            variables += instance.unranked() == Unranked.FORBIDDEN
                    ? instance.listedRanking(agent).size()
                    : instance.itemCount() - instance.forbidden(agent).length;
        }
        return variables <= MAX_VARIABLES && (long) instance.agentCount() * instance.itemCount() <= MAX_CELLS;
    }

    /** Returns a problem's model, or nothing if it does not {@link #fits fit} or the budget runs out. */
    public static Optional<AllocationModel> build(Problem problem, Budget budget) {
        return build(problem, false, budget);
    }

    /**
     * As {@link #build(Problem, Budget)}, with or without clause learning. That pays in {@link #findAny}; any propagator
     * added to such a model must explain itself.
     */
    public static Optional<AllocationModel> build(Problem problem, boolean learning, Budget budget) {
        return fits(problem.instance()) && !budget.exhausted()
                ? build(new Requirements(problem, EnvyPairs.ALL), learning, budget)
                : Optional.empty();
    }

    static Optional<AllocationModel> build(Requirements requirements, boolean learning, Budget budget) {
        Problem problem = requirements.problem;
        Model model = new Model("allocation", learning ? LEARNING : PLAIN);
        BoolVar no = model.boolVar(false);
        BoolVar yes = model.boolVar(true);
        BoolVar[][] holds = new BoolVar[problem.agents()][problem.items()];
        budget.spend(Rates.MODEL);
        for (int agent = 0; agent < holds.length; agent++) {
            int before = model.getNbVars();
            for (int item = 0; item < holds[agent].length; item++) {
                byte state = problem.state(agent, item);
                holds[agent][item] =
                        state == Problem.OPEN ? model.boolVar("holds") : state == Problem.PINNED ? yes : no;
            }
            budget.spend(Rates.OBJECTS * (model.getNbVars() - before) + Rates.UPDATE * holds[agent].length);
            if (budget.exhausted() || model.getNbVars() > MAX_VARIABLES + 2) {
                return Optional.empty();
            }
        }
        return Optional.of(new AllocationModel(model, holds, requirements, budget));
    }

    public Model model() {
        return model;
    }

    /** Returns whether each agent holds each item: a shared constant where forbidden or pinned. Do not change it. */
    public BoolVar[][] holds() {
        return holds;
    }

    /**
     * Returns whether each conditional row counts anything, by its number in {@link Rows}, but for rows whose pairs are held
     * all or none. Propagation fixes these once the pairs are fixed, and they are the better ones to branch on.
     */
    public Int2ObjectMap<BoolVar> openings() {
        return Int2ObjectMaps.unmodifiable(opens);
    }

    /** Returns the variables as a partial allocation, for reading once propagation is at rest, as in a branching. */
    public PartialAllocation view() {
        return propagator.view();
    }

    /** Returns the allocation at a solution. It has not yet had the full check. */
    public Allocation allocation() {
        return view().toAllocation();
    }

    /** Returns a complete branching that heads for a fair allocation, blind to cost. */
    public AbstractStrategy<IntVar> branching(long seed) {
        return branching(seed, false);
    }

    private AbstractStrategy<IntVar> branching(long seed, boolean thrifty) {
        if (turns != null) {
            model.getSolver().unplugMonitor(turns);
        }
        turns = new RoundRobinBranching(propagator, holds, opens, requirements, thrifty, seed);
        model.getSolver().plugMonitor(turns);
        return turns;
    }

    /** Returns a criterion that reports the model's work to a budget, and holds for good once that is exhausted. */
    public Criterion stopCriterion(Budget limit) {
        budget = limit;
        return new Criterion() {
            private boolean met;

            @Override
            public boolean isMet() {
                met = met || exhausted();
                return met;
            }
        };
    }

    /**
     * Searches on until a slice of a budget ends, and hands over each solution. Returns whether the search has run to its
     * end; one that the budget overtook has not, as a propagator may then give up.
     */
    public boolean search(Budget whole, Budget slice, Consumer<Allocation> solutions) {
        Solver solver = model.getSolver();
        solver.removeAllStopCriteria();
        solver.addStopCriterion(stopCriterion(whole), slice::exhausted);
        while (solver.solve()) {
            solutions.accept(allocation());
        }
        return solver.getSearchState() == SearchState.TERMINATED && !whole.exhausted();
    }

    private boolean exhausted() {
        budget.spend(Rates.OBJECTS + propagator.takeWork() + (turns == null ? 0 : turns.takeWork()));
        return budget.exhausted();
    }

    /** Searches a fresh model for any solution, with restarts. If there is none, see {@link #provedInfeasible}. */
    public Optional<Allocation> findAny(long seed, Budget limit) {
        return find(branching(seed), limit);
    }

    /** As {@link #findAny}, but trying first to hand out no more than it must, which is the quicker way to a yes. */
    Optional<Allocation> findSmall(Budget limit) {
        return find(branching(0, true), limit);
    }

    private Optional<Allocation> find(AbstractStrategy<IntVar> branching, Budget limit) {
        Solver solver = model.getSolver();
        solver.setSearch(branching);
        solver.setGeometricalRestart(FAILS_PER_RESTART, RESTART_GROWTH, new FailCounter(model, 1), Integer.MAX_VALUE);
        solver.addStopCriterion(stopCriterion(limit));
        return solver.solve() ? Optional.of(allocation()) : Optional.empty();
    }

    /** Returns whether the search ran to its end without a solution. */
    public boolean provedInfeasible() {
        Solver solver = model.getSolver();
        return solver.getSearchState() == SearchState.TERMINATED && solver.getSolutionCount() == 0;
    }
}
