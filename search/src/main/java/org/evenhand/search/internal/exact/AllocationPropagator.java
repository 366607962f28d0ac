package org.evenhand.search.internal.exact;

import gnu.trove.list.array.TIntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Explained;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;
import org.evenhand.verifier.PartialAllocation;

/**
 * The relation: the allocation in which agent i holds item g exactly if {@code holds[i][g]} meets some {@link Demands}.
 * It mirrors the variables in a partial allocation, lets the {@link Filters} draw their conclusions there, and copies
 * these back, each with its premises as the reason if the solver learns clauses.
 */
@Explained
public final class AllocationPropagator extends Propagator<BoolVar> {
    private final Demands demands;
    private final BoolVar[][] holds;
    private final int itemCount;

    /** For each variable of this propagator, {@code agent * itemCount + item}. */
    private final int[] cells;

    /** Whether deciding one variable may decide another, of which Choco would not tell the propagator that did it. */
    private final boolean aliased;

    private final BooleanSupplier giveUp;

    /** How many of the view's decisions belong to the current node of the search. */
    private final IStateInt standing;

    private final TIntArrayList literals = new TIntArrayList();
    private final IntConsumer addLiteral = this::addLiteral;
    private Filters filters;
    private boolean started;

    /** Makes the propagator. Once {@code giveUp} holds, it saves time by pruning less. */
    public AllocationPropagator(Model model, BoolVar[][] holds, Demands demands, BooleanSupplier giveUp) {
        this(model, holds, demands, giveUp, variableCells(holds));
    }

    private AllocationPropagator(Model model, BoolVar[][] holds, Demands demands, BooleanSupplier giveUp, int[] cells) {
        super(scope(model, holds, cells), PropagatorPriority.LINEAR, true);
        this.demands = demands;
        this.holds = holds;
        this.cells = cells;
        this.giveUp = giveUp;
        itemCount = demands.instance.itemCount();
        aliased = hasAliases(vars);
        standing = model.getEnvironment().makeInt(0);
        filters = new Filters(demands, lcg(), giveUp);
    }

    private static int[] variableCells(BoolVar[][] holds) {
        IntArrayList cells = new IntArrayList();
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < holds[agent].length; item++) {
                if (!holds[agent][item].isAConstant()) {
                    cells.add(agent * holds[agent].length + item);
                }
            }
        }
        return cells.toIntArray();
    }

    private static BoolVar[] scope(Model model, BoolVar[][] holds, int[] cells) {
        if (cells.length == 0) {
            // Choco has no propagator without a variable.
            return new BoolVar[] {model.boolVar(true)};
        }
        BoolVar[] scope = new BoolVar[cells.length];
        for (int index = 0; index < cells.length; index++) {
            scope[index] = holds[cells[index] / holds[0].length][cells[index] % holds[0].length];
        }
        return scope;
    }

    private static boolean hasAliases(BoolVar[] scope) {
        IntOpenHashSet seen = new IntOpenHashSet(scope.length);
        for (BoolVar variable : scope) {
            if ((variable.getTypeAndKind() & Variable.VIEW) != 0 || !seen.add(variable.getId())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the variables as a partial allocation. It is up to date whenever propagation has come to rest. */
    PartialAllocation view() {
        filters.undoTo(standing.get());
        return filters.view;
    }

    /** Returns the work done since the last call, in estimated nanoseconds. */
    long takeWork() {
        return filters.deductions.takeWork();
    }

    @Override
    public void propagate(int index, int mask) throws ContradictionException {
        PartialAllocation view = view();
        view.decide(cells[index] / itemCount, cells[index] % itemCount, vars[index].getValue() == 1);
        standing.set(view.decisions());
        forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (PropagatorEventType.isFullPropagation(mask)) {
            // After a reset or under reification, the filters' last fixpoint is no ancestor of this node.
            if (started) {
                long work = takeWork();
                filters = new Filters(demands, lcg(), giveUp);
                filters.deductions.spend(work);
            }
            started = true;
            read(filters);
        }
        do {
            int first = filters.view.decisions();
            boolean consistent = filters.propagate();
            if (consistent || lcg()) {
                write(first);
            }
            if (!consistent) {
                fails(reason(-1));
            }
        } while (aliased && read(filters));
        standing.set(filters.view.decisions());
    }

    /** Copies the instantiated variables to a view, and returns whether any was news. */
    private boolean read(Filters target) {
        int before = target.view.decisions();
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < itemCount; item++) {
                if (holds[agent][item].isInstantiated()) {
                    target.view.decide(agent, item, holds[agent][item].getValue() == 1);
                }
            }
        }
        target.deductions.spend(5L * holds.length * itemCount);
        return target.view.decisions() > before;
    }

    private void write(int first) throws ContradictionException {
        PartialAllocation view = filters.view;
        filters.deductions.spend(60L * (view.decisions() - first));
        for (int decision = first; decision < view.decisions(); decision++) {
            int agent = view.decidedAgent(decision);
            int item = view.decidedItem(decision);
            holds[agent][item].instantiateTo(view.holds(agent, item) ? 1 : 0, this, reason(decision - first));
        }
    }

    /** Returns the reason for a conclusion, or for the failure if that is negative. */
    private Reason reason(int conclusion) {
        if (!lcg()) {
            return Reason.undef();
        }
        // The first place is kept for the conclusion, and Choco takes this form from three places on. 0 is false.
        literals.resetQuick();
        literals.add(0);
        if (conclusion < 0) {
            filters.deductions.premisesOfFailure(addLiteral);
        } else {
            filters.deductions.premisesOf(conclusion, addLiteral);
        }
        while (literals.size() < 3) {
            literals.add(0);
        }
        return r(literals);
    }

    private void addLiteral(int cell) {
        BoolVar variable = holds[cell / itemCount][cell % itemCount];
        if (!variable.isAConstant()) {
            literals.add(variable.getValLit());
        }
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) {
            return ESat.UNDEFINED;
        }
        Filters fresh = new Filters(demands, false, () -> false);
        read(fresh);
        return ESat.eval(fresh.propagate());
    }
}
