package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.PartialAllocation;

/**
 * Where filters put their conclusions and count their work. For a solver that learns clauses it also keeps each
 * conclusion's premises: earlier decisions that suffice for it. A filter calls {@link #begin}, names the premises if that
 * returns true, and then concludes or fails.
 *
 * <p>Premises and conclusions are numbered as <em>facts</em>: {@code agent * itemCount + item} for how a pair was decided,
 * and after all of those, one for how each row was settled.
 */
public final class Deductions {
    private final PartialAllocation view;
    private final RowStates openings;
    private final int itemCount;
    private final int pairCount;
    private final boolean explaining;
    private final IntArrayList premises = new IntArrayList();
    private final IntArrayList conclusions = new IntArrayList();

    /** For each conclusion, where its premises start and end. */
    private final IntArrayList ranges = new IntArrayList();

    private int start;
    private long work;

    public Deductions(PartialAllocation view, RowStates openings, boolean explaining) {
        this.view = view;
        this.openings = openings;
        this.explaining = explaining;
        itemCount = view.instance().itemCount();
        pairCount = view.instance().agentCount() * itemCount;
    }

    public PartialAllocation view() {
        return view;
    }

    public RowStates openings() {
        return openings;
    }

    /** Returns the row that a fact is about, or a negative number if it is about a pair. */
    public int rowOf(int fact) {
        return fact - pairCount;
    }

    /** Starts an argument, and returns whether its premises are wanted. */
    public boolean begin() {
        start = premises.size();
        return explaining;
    }

    /** Adds a premise if the agent and item were decided this way. */
    public void premise(int agent, int item, boolean held) {
        work += Rates.STEP;
        if (held ? view.holds(agent, item) : view.isRuledOut(agent, item)) {
            premises.add(agent * itemCount + item);
        }
    }

    /** Adds the premise that a row is settled as it is. */
    public void premiseRow(int row) {
        premises.add(pairCount + row);
    }

    /** Decides an agent and item by the current argument, if they are open. */
    public void conclude(int agent, int item, boolean held) {
        if (view.isOpen(agent, item)) {
            view.decide(agent, item, held);
            note(agent * itemCount + item);
        }
    }

    /** Closes a row by the current argument, if it is unsettled. */
    public void close(int row) {
        if (openings.settle(row, false)) {
            note(pairCount + row);
        }
    }

    /** Opens an unsettled row, because it counts this held pair. That is an argument of its own. */
    public void open(int row, int agent, int item) {
        if (begin()) {
            premise(agent, item, true);
        }
        openings.settle(row, true);
        openings.setOpenedBy(row, agent * itemCount + item);
        note(pairCount + row);
    }

    private void note(int fact) {
        conclusions.add(fact);
        if (explaining) {
            ranges.add(start);
            ranges.add(premises.size());
        }
    }

    /** Forgets all premises and conclusions. */
    public void clear() {
        premises.clear();
        conclusions.clear();
        ranges.clear();
        start = 0;
    }

    /** Returns how many conclusions were drawn since {@link #clear}. They are numbered from 0 in that order. */
    public int conclusionCount() {
        return conclusions.size();
    }

    /** Returns a conclusion as a fact. */
    public int fact(int conclusion) {
        return conclusions.getInt(conclusion);
    }

    public void premisesOf(int conclusion, IntConsumer facts) {
        visit(ranges.getInt(2 * conclusion), ranges.getInt(2 * conclusion + 1), facts);
    }

    /** Visits the premises of the last argument: after a failure, the decisions that cannot all stand. */
    public void premisesOfFailure(IntConsumer facts) {
        visit(start, premises.size(), facts);
    }

    private void visit(int from, int to, IntConsumer facts) {
        work += Rates.SORTED * (to - from);
        for (int at = from; at < to; at++) {
            facts.accept(premises.getInt(at));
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
