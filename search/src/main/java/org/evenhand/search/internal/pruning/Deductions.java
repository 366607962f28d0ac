package org.evenhand.search.internal.pruning;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.evenhand.verifier.PartialAllocation;

/**
 * Where filters put their conclusions and count their work. For a solver that learns clauses it also keeps each
 * conclusion's premises: earlier decisions that suffice for it, as cells {@code agent * itemCount + item}. A filter
 * calls {@link #begin}, names the premises if that returns true, and then concludes or fails.
 */
public final class Deductions {
    private final PartialAllocation view;
    private final int itemCount;
    private final boolean explaining;
    private final IntArrayList premises = new IntArrayList();

    /** For each conclusion since {@link #clear}, where its premises start and end. */
    private final IntArrayList ranges = new IntArrayList();

    private int start;
    private long work;

    public Deductions(PartialAllocation view, boolean explaining) {
        this.view = view;
        this.itemCount = view.instance().itemCount();
        this.explaining = explaining;
    }

    public PartialAllocation view() {
        return view;
    }

    /** Starts an argument, and returns whether its premises are wanted. */
    public boolean begin() {
        start = premises.size();
        return explaining;
    }

    /** Adds a premise if the agent and item were decided this way. */
    public void premise(int agent, int item, boolean held) {
        work += 3;
        if (held ? view.holds(agent, item) : view.isRuledOut(agent, item)) {
            premises.add(agent * itemCount + item);
        }
    }

    /** Decides an agent and item by the current argument, if they are open. */
    public void conclude(int agent, int item, boolean held) {
        if (view.isOpen(agent, item)) {
            view.decide(agent, item, held);
            if (explaining) {
                ranges.add(start);
                ranges.add(premises.size());
            }
        }
    }

    /** Forgets all premises. Conclusions are numbered from 0 again. */
    public void clear() {
        premises.clear();
        ranges.clear();
        start = 0;
    }

    public void premisesOf(int conclusion, IntConsumer cells) {
        visit(ranges.getInt(2 * conclusion), ranges.getInt(2 * conclusion + 1), cells);
    }

    /** Visits the premises of the last argument: after a failure, the decisions that cannot all stand. */
    public void premisesOfFailure(IntConsumer cells) {
        visit(start, premises.size(), cells);
    }

    private void visit(int from, int to, IntConsumer cells) {
        work += 20L * (to - from);
        for (int at = from; at < to; at++) {
            cells.accept(premises.getInt(at));
        }
    }

    /** Counts work, in estimated nanoseconds. */
    public void spend(long nanos) {
        work += nanos;
    }

    /** Returns the work counted since the last call. */
    public long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
