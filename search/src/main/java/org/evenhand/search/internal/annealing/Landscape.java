package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/**
 * What a solver from outside searches: a position, its loss, and steps to try. The loss is the {@link Energy} plus the
 * violations at their {@link Prices}, and changes with those only in {@link #adapt}. The solver alone accepts or refuses
 * a step. Each fair state that it rests in goes to the incumbent.
 */
public final class Landscape {
    /** No {@link #temperature} is higher. */
    public static final int HOTTEST = Energy.UNIT;

    /**
     * A step that must add more than this to the loss is not worth proposing: at the highest temperature of a cycle, one
     * in a hundred and fifty would be taken.
     */
    private static final double REACH = 1.5 * Energy.UNIT;

    private final Walk walk;
    private final Position position;
    private final Seats seats;
    private final Budget budget;
    private final Trade trade = new Trade();

    private Landscape(Walk walk, Budget budget) {
        this.walk = walk;
        this.budget = budget;
        position = walk.position;
        seats = position.seats;
        walk.resume(budget);
    }

    /** Returns the landscape around an allocation, or null if the budget ends first. */
    public static @Nullable Landscape around(Allocation start, LocalSearch search, long seed) {
        Walk walk = search.walkFrom(start, seed);
        return walk == null ? null : new Landscape(walk, search.context.budget());
    }

    /** Returns the next step to try. It is empty whenever {@link #adapt} is due. */
    public Proposal propose() {
        walk.finder.work += Rates.OBJECTS;
        return walk.propose(REACH);
    }

    /** Must be called after each step. It moves the prices and the temperature on, and returns false once it is time to stop. */
    public boolean adapt() {
        return walk.adapt(budget);
    }

    /** Returns the temperature that suits the time, on the scale of the loss. */
    public double temperature() {
        return walk.temperature;
    }

    /** Returns how far the sizes, holders and pairs are from what is allowed. Those have no price, and no step adds to them. */
    public long brokenBounds() {
        return position.violations() - position.tracker.violations() - position.rows.violations();
    }

    public double loss() {
        return walk.energy.of(position.values, (long) seats.holder.length - seats.size(seats.nobody))
                + walk.finder.pressure * position.penalty();
    }

    /**
     * Returns the loss once some seats have new holders. Where the change is one trade, as most are, that is told without
     * making it, which is several times quicker. Otherwise the position moves there.
     */
    public double lossWith(IntArrayList changed, IntUnaryOperator holderOf) {
        if (brokenBounds() > 0 || position.hasLoads || !asTrade(changed, holderOf)) {
            moveTo(changed, holderOf);
            return loss();
        }
        if (trade.size == 0) {
            return loss();
        }
        double energy = 0;
        for (int p = 0; p < trade.size; p++) {
            int growth = Position.growth(trade, p);
            int larger = seats.size(trade.agent[p]) + Math.max(0, growth);
            energy += growth == 0
                    ? 0
                    : growth * walk.energy.ofStep(position.space.problem.items() + trade.agent[p], larger);
            if (trade.gives[p] != Trade.NONE) {
                int item = seats.item[trade.gives[p]];
                boolean freed = holderOf.applyAsInt(trade.gives[p]) == seats.nobody;
                energy -= walk.energy.ofPair(trade.agent[p], item)
                        + (freed ? walk.energy.ofStep(item, seats.holders(item)) : 0);
            }
            if (trade.takes[p] != Trade.NONE) {
                int item = seats.item[trade.takes[p]];
                boolean wasFree = seats.holder[trade.takes[p]] == seats.nobody;
                energy += walk.energy.ofPair(trade.agent[p], item)
                        + (wasFree ? walk.energy.ofStep(item, seats.holders(item) + 1) : 0);
            }
        }
        walk.finder.work += position.space.deltaNanos;
        double rows = position.rows.isEmpty() ? 0 : position.rows.delta(trade, seats);
        return loss()
                + energy
                + walk.finder.pressure * (rows + (double) position.tracker.delta(trade, EnvyTracker.EXACT));
    }

    /** Gives some seats new holders. */
    public void moveTo(IntArrayList changed, IntUnaryOperator holderOf) {
        if (asTrade(changed, holderOf)) {
            make();
            return;
        }
        for (int k = 0; k < changed.size(); k++) {
            int seat = changed.getInt(k);
            if (seats.holder[seat] != holderOf.applyAsInt(seat)) {
                trade.transfer(seat, seats.holder[seat], holderOf.applyAsInt(seat), seats.nobody);
                make();
            }
        }
    }

    private void make() {
        if (trade.size > 0) {
            walk.fairStates.willChange(trade);
            position.apply(trade);
            walk.finder.work += position.space.applyNanos;
        }
    }

    /** Writes a change as a trade, unless an item comes up twice in it, or an agent gives or takes twice. */
    private boolean asTrade(IntArrayList changed, IntUnaryOperator holderOf) {
        trade.clear();
        for (int k = 0; k < changed.size(); k++) {
            int seat = changed.getInt(k);
            int taker = holderOf.applyAsInt(seat);
            if (taker != seats.holder[seat]
                    && (inTrade(seats.item[seat])
                            || !enter(seats.holder[seat], trade.gives, seat)
                            || !enter(taker, trade.takes, seat))) {
                return false;
            }
        }
        return true;
    }

    private boolean inTrade(int item) {
        for (int p = 0; p < trade.size; p++) {
            if ((trade.gives[p] != Trade.NONE && seats.item[trade.gives[p]] == item)
                    || (trade.takes[p] != Trade.NONE && seats.item[trade.takes[p]] == item)) {
                return true;
            }
        }
        return false;
    }

    private boolean enter(int agent, int[] side, int seat) {
        if (agent == seats.nobody) {
            return true;
        }
        int p = 0;
        while (p < trade.size && trade.agent[p] != agent) {
            p++;
        }
        if (p == trade.size && p < Trade.MAX_AGENTS) {
            trade.add(agent, Trade.NONE, Trade.NONE);
        }
        boolean room = p < trade.size && side[p] == Trade.NONE;
        if (room) {
            side[p] = seat;
        }
        return room;
    }
}
