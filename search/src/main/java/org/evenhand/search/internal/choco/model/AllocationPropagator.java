package org.evenhand.search.internal.choco.model;

import gnu.trove.list.array.TIntArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Explained;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.choco.filter.Deductions;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.filter.Filters;
import org.evenhand.search.internal.choco.filter.Requirements;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.PartialAllocation;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * The relation: the allocation in which agent i holds item g exactly if {@code holds[i][g]} keeps a problem's rows and
 * its bound on envy, and the variable of a conditional row, if it has one, says whether the row counts anything. It
 * mirrors the variables in a partial allocation, lets the {@link Filters} draw their conclusions there, and copies these
 * back, each with its premises as the reason if the solver learns clauses.
 *
 * <p>The envy may be a variable, which then equals the allocation's. The filters work to its upper bound, and are made
 * again when that changes.
 */
@Explained
public final class AllocationPropagator extends Propagator<IntVar> {
    private static final int FAILURE = -1;

    private Requirements requirements;
    private final @Nullable IntVar envy;
    private final BoolVar[][] holds;
    private final Int2ObjectMap<BoolVar> opens;
    private final int itemCount;

    /** For each variable of this propagator, its fact as {@link Deductions} numbers them. */
    private final int[] facts;

    /** Whether deciding one variable may decide another, of which Choco would not tell the propagator that did it. */
    private final boolean aliased;

    private final BooleanSupplier giveUp;

    // How many of the decided pairs and of the settled rows belong to the current node of the search.
    private final IStateInt standingPairs;
    private final IStateInt standingRows;

    /** Which making of the filters those counts speak of. */
    private final IStateInt standingFilters;

    private int filtersMade;

    private final TIntArrayList literals = new TIntArrayList();
    private final IntConsumer addLiteral = this::addLiteral;
    private Filters filters;
    private boolean started;

    /** Makes the propagator of a whole problem. A variable for the envy, if there is one, replaces its bound. */
    public AllocationPropagator(Model model, BoolVar[][] holds, Problem problem, @Nullable IntVar envy) {
        this(model, holds, Int2ObjectMaps.emptyMap(), new Requirements(problem, EnvyPairs.ALL), envy, () -> false);
    }

    /** Makes the propagator, with variables for some rows. Once {@code giveUp} holds, it saves time by pruning less. */
    AllocationPropagator(
            Model model,
            BoolVar[][] holds,
            Int2ObjectMap<BoolVar> opens,
            Requirements requirements,
            @Nullable IntVar envy,
            BooleanSupplier giveUp) {
        super(scope(model, holds, opens, envy), PropagatorPriority.LINEAR, true);
        this.envy = envy;
        standingFilters = model.getEnvironment().makeInt(0);
        this.requirements = requirements;
        this.holds = holds;
        this.opens = opens;
        this.giveUp = giveUp;
        itemCount = requirements.problem.items();
        IntArrayList numbers = new IntArrayList(vars.length);
        for (int pair = 0; pair < holds.length * itemCount; pair++) {
            if (!holds[pair / itemCount][pair % itemCount].isAConstant()) {
                numbers.add(pair);
            }
        }
        opens.keySet().forEach((int row) -> numbers.add(holds.length * itemCount + row));
        facts = numbers.toIntArray();
        aliased = hasAliases(vars);
        standingPairs = model.getEnvironment().makeInt(0);
        standingRows = model.getEnvironment().makeInt(0);
        filters = new Filters(requirements, lcg(), giveUp);
    }

    private static IntVar[] scope(Model model, BoolVar[][] holds, Int2ObjectMap<BoolVar> opens, @Nullable IntVar envy) {
        IntVar[] scope = Stream.concat(
                        Stream.of(holds).flatMap(Stream::of).filter(pair -> !pair.isAConstant()),
                        Stream.concat(opens.values().stream(), Stream.ofNullable(envy)))
                .toArray(IntVar[]::new);
        // Choco has no propagator without a variable.
        return scope.length == 0 ? new IntVar[] {model.boolVar(true)} : scope;
    }

    private static boolean hasAliases(IntVar[] scope) {
        IntOpenHashSet seen = new IntOpenHashSet(scope.length);
        for (IntVar variable : scope) {
            if ((variable.getTypeAndKind() & Variable.VIEW) != 0 || !seen.add(variable.getId())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the variables as a partial allocation. It is up to date whenever propagation has come to rest. */
    PartialAllocation view() {
        if (isStale()) {
            Filters fresh = new Filters(requirements, false, giveUp);
            read(fresh);
            return fresh.view;
        }
        filters.undoTo(standingPairs.get(), standingRows.get());
        return filters.view;
    }

    private boolean isStale() {
        return envy != null
                && (standingFilters.get() != filtersMade || requirements.problem.maxEnvy() != mostEnvy(envy));
    }

    private int mostEnvy(IntVar variable) {
        return Math.max(0, Math.min(variable.getUB(), itemCount));
    }

    private Requirements current() {
        return envy == null || requirements.problem.maxEnvy() == mostEnvy(envy)
                ? requirements
                : new Requirements(requirements.problem.withMaxEnvy(mostEnvy(envy)), EnvyPairs.ALL);
    }

    public BoolVar[][] holds() {
        return holds;
    }

    public Problem problem() {
        return requirements.problem;
    }

    /** Returns a {@link RoundRobinBranching} over the pairs, which is told of dead ends and restarts. */
    public AbstractStrategy<IntVar> branching(long seed) {
        RoundRobinBranching turns = new RoundRobinBranching(this, holds, opens, requirements, false, seed);
        model.getSolver().plugMonitor(turns);
        return turns.expectingSideEffects();
    }

    /** Returns the work done since the last call, in estimated nanoseconds. */
    long takeWork() {
        return filters.deductions.takeWork();
    }

    @Override
    public void propagate(int index, int mask) throws ContradictionException {
        if (isStale()) {
            forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
            return;
        }
        PartialAllocation view = view();
        if (index == facts.length) {
            // Only the envy's lower bound has moved, which is held against the allocation once that is complete.
            return;
        }
        int row = filters.deductions.rowOf(facts[index]);
        if (row < 0) {
            view.decide(facts[index] / itemCount, facts[index] % itemCount, vars[index].getValue() == 1);
        } else {
            filters.openings.settle(row, vars[index].getValue() == 1);
        }
        keepStanding();
        forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (PropagatorEventType.isFullPropagation(mask) || isStale()) {
            // After a reset or under reification, the filters' last fixpoint is no ancestor of this node.
            if (started || isStale()) {
                requirements = current();
                standingFilters.set(++filtersMade);
                long work = takeWork();
                filters = new Filters(requirements, lcg(), giveUp);
                filters.deductions.spend(work);
            }
            started = true;
            read(filters);
        }
        do {
            boolean consistent = filters.propagate();
            if (consistent || lcg()) {
                write();
            }
            if (!consistent) {
                fails(reason(FAILURE));
            }
        } while (aliased && read(filters));
        keepStanding();
        if (envy != null && filters.view.isComplete()) {
            int exact = envyOf(filters);
            envy.updateLowerBound(exact, this, lcg() ? defaultReason(envy) : Reason.undef());
            envy.updateUpperBound(exact, this, lcg() ? defaultReason(envy) : Reason.undef());
        }
    }

    private static int envyOf(Filters complete) {
        return Verifier.verify(complete.view.toAllocation(), Fairness.SD_EF, 1).envy();
    }

    private void keepStanding() {
        standingPairs.set(filters.view.decisions());
        standingRows.set(filters.openings.settled());
    }

    /** Copies the instantiated variables to some filters, and returns whether any pair was news. */
    private boolean read(Filters target) {
        int before = target.view.decisions();
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < itemCount; item++) {
                if (holds[agent][item].isInstantiated()) {
                    target.view.decide(agent, item, holds[agent][item].getValue() == 1);
                }
            }
        }
        for (Int2ObjectMap.Entry<BoolVar> row : opens.int2ObjectEntrySet()) {
            if (row.getValue().isInstantiated()) {
                target.openings.settle(row.getIntKey(), row.getValue().getValue() == 1);
            }
        }
        target.deductions.spend(Rates.LOOK_UP * holds.length * itemCount);
        return target.view.decisions() > before;
    }

    private void write() throws ContradictionException {
        Deductions deductions = filters.deductions;
        deductions.spend(Rates.BUILT * deductions.conclusionCount());
        for (int conclusion = 0; conclusion < deductions.conclusionCount(); conclusion++) {
            int fact = deductions.fact(conclusion);
            int row = deductions.rowOf(fact);
            if (row < 0) {
                boolean held = filters.view.holds(fact / itemCount, fact % itemCount);
                holds[fact / itemCount][fact % itemCount].instantiateTo(held ? 1 : 0, this, reason(conclusion));
            } else if (opens.containsKey(row)) {
                opens.get(row).instantiateTo(filters.openings.isOpen(row) ? 1 : 0, this, reason(conclusion));
            }
        }
    }

    /** Returns the reason for a conclusion, or for the {@link #FAILURE}. */
    private Reason reason(int conclusion) {
        if (!lcg()) {
            return Reason.undef();
        }
        // The first place is kept for the conclusion, and Choco takes this form from three places on. 0 is false.
        literals.resetQuick();
        literals.add(0);
        if (conclusion == FAILURE) {
            filters.deductions.premisesOfFailure(addLiteral);
        } else {
            filters.deductions.premisesOf(conclusion, addLiteral);
        }
        if (envy != null && !envy.isAConstant()) {
            literals.add(envy.getMaxLit());
        }
        while (literals.size() < 3) {
            literals.add(0);
        }
        return r(literals);
    }

    private void addLiteral(int fact) {
        int row = filters.deductions.rowOf(fact);
        if (row >= 0 && !opens.containsKey(row)) {
            // Only a filter settles such a row. Closing it rules out all its pairs at once, so only opening is a
            // premise.
            addLiteral(filters.openings.openedBy(row));
            return;
        }
        BoolVar variable = row < 0 ? holds[fact / itemCount][fact % itemCount] : opens.get(row);
        if (!variable.isAConstant()) {
            literals.add(variable.getValLit());
        }
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) {
            return ESat.UNDEFINED;
        }
        Filters fresh = new Filters(current(), false, () -> false);
        read(fresh);
        return ESat.eval(fresh.propagate() && (envy == null || envy.getValue() == envyOf(fresh)));
    }
}
