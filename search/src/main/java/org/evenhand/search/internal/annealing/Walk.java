package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.scoreboard.Method;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on a stage's {@link Energy}, through unfair states. Envy and
 * broken rows are penalties with adaptive {@link Prices}, and the fair states that the walk passes through go to the
 * incumbent. A {@link Schedule} sets its temper.
 */
final class Walk {
    /** The work between two readings of the clock, of which a reading takes about a thousandth. */
    private static final int NANOS_PER_CLOCK_READING = 30_000;
    /** Lowering the prices visits each one that was raised, so it is done for this many ticks at once. */
    private static final int TICKS_PER_DECAY = 16;

    /** Single trades get this many times the work of compound moves. */
    private static final int WORK_PER_GROUP_MOVE = 4;

    /** Quantiles of the exponential distribution: a table, as a logarithm would cost as much as the draw it serves. */
    private static final float[] EXPONENTIAL = new float[1024];

    static {
        for (int k = 0; k < EXPONENTIAL.length; k++) {
            EXPONENTIAL[k] = (float) -StrictMath.log((k + 0.5) / EXPONENTIAL.length);
        }
    }

    final Position position;
    final FairStates fairStates;

    private final LocalSearch search;
    private final FastRandom random;
    final Energy energy;
    final TradeFinder finder;
    private final @Nullable GroupMoves groupMoves;
    private final Prices prices;
    private final CeilingPrices ceilings;
    private final Proposal proposal = new Proposal();
    private Schedule schedule;
    private boolean tickIsDue = true;
    private long drawsSinceTick;
    private long ticks;
    private long clock;
    private long untilGroupMove;
    double temperature;

    /** Makes a walk that anneals until it is given another schedule. */
    Walk(LocalSearch search, Position position, long seed) {
        this.search = search;
        this.position = position;
        random = new FastRandom(seed);
        Budget budget = search.context.budget();
        energy = new Energy(position.space.problem, search.levels, search.unit(), new Checkpoint(budget));
        budget.spend(energy.refreshNanos());
        finder = new TradeFinder(position, energy, search.guide(energy, random), random);
        groupMoves = GroupMoves.suit(position.space.problem) ? new GroupMoves(position, finder, random) : null;
        prices = new Prices(position);
        prices.defendKeptRows(energy.dearestCopy);
        ceilings = new CeilingPrices(position, energy, search.levels);
        fairStates = new FairStates(position, search.levels, search.context.incumbent());
        schedule = new Cooling(budget, position);
    }

    void follow(Schedule next) {
        schedule = next;
        tickIsDue = true;
    }

    boolean finished() {
        return schedule.finished();
    }

    /** Walks until the slice is used up or the schedule has finished. */
    void run(Budget slice) {
        resume(slice);
        for (Proposal step = next(slice); step != null; step = next(slice)) {
            for (int k = 0; k < step.size(); k++) {
                position.apply(step.get(k));
            }
        }
    }

    /** Starts the use of a slice. */
    void resume(Budget slice) {
        clock = slice.used();
    }

    /** Looks at the position, and returns the next step to make there, or null once it is time to stop. */
    private @Nullable Proposal next(Budget slice) {
        if (position.violations() == 0) {
            fairStates.note(schedule instanceof StayingFair ? Method.DESCENT : Method.ANNEALING);
            schedule.sawFairState();
        }
        while (true) {
            if (finder.work >= NANOS_PER_CLOCK_READING && !readClock(slice)) {
                return null;
            }
            if (tickIsDue || schedule.tickIsDue(++drawsSinceTick)) {
                tick();
            }
            if (draw(temperature * EXPONENTIAL[random.below(EXPONENTIAL.length)])) {
                for (int k = 0; k < proposal.size(); k++) {
                    fairStates.willChange(proposal.get(k));
                }
                finder.work += proposal.size() * position.space.applyNanos;
                return proposal;
            }
        }
    }

    /**
     * For a solver that judges steps itself, between two of them: takes note of the position, and lets the prices and the
     * temperature move on. Returns false once it is time to stop.
     */
    boolean adapt(Budget slice) {
        if (position.violations() == 0) {
            fairStates.note(Method.OPTAPLANNER);
            schedule.sawFairState();
        }
        if (finder.work >= NANOS_PER_CLOCK_READING && !readClock(slice)) {
            return false;
        }
        if (tickIsDue) {
            tick();
            // The solver compares whole scores with changes of single pairs, so those must not lag behind the weights.
            finder.work += energy.refresh();
        }
        return true;
    }

    /** For such a solver, returns a step that is not judged, or an empty one once it is time to {@link #adapt}. */
    Proposal propose(double reach) {
        while (finder.work < NANOS_PER_CLOCK_READING && !tickIsDue) {
            tickIsDue = schedule.tickIsDue(++drawsSinceTick);
            if (groupMoves != null && untilGroupMove < 0) {
                if (draw(reach)) {
                    return proposal;
                }
            } else if (finder.propose(reach)) {
                return proposal.clear().add(finder.trade);
            }
        }
        return proposal.clear();
    }

    private boolean draw(double threshold) {
        if (groupMoves != null && untilGroupMove < 0) {
            long before = finder.work;
            boolean found = groupMoves.find(threshold, proposal);
            untilGroupMove += (WORK_PER_GROUP_MOVE + 1) * (finder.work - before);
            return found;
        }
        if (finder.find(threshold)) {
            proposal.clear().add(finder.trade);
            return true;
        }
        return false;
    }

    private boolean readClock(Budget slice) {
        slice.spend(finder.work);
        untilGroupMove -= finder.work;
        finder.work = 0;
        long now = slice.used();
        schedule.advance(now - clock);
        ceilings.advance(now - clock);
        fairStates.publishIfDue(now - clock);
        clock = now;
        if (slice.exhausted() || schedule.finished()) {
            fairStates.publish();
            return false;
        }
        return true;
    }

    private void tick() {
        tickIsDue = false;
        drawsSinceTick = 0;
        finder.openings.guide = search.newerGuide(energy, random, finder.openings.guide);
        temperature = schedule.tick(finder);
        energy.fadeLaterCosts(schedule.guidance());
        finder.work += Rates.DRAW + (schedule.raisesPrices() ? prices.raise() : 0) + ceilings.tick(fairStates.best());
        if (++ticks % TICKS_PER_DECAY == 0 && schedule.decay() > 0) {
            finder.work += prices.lower(StrictMath.pow(1 - schedule.decay(), TICKS_PER_DECAY));
        }
    }
}
