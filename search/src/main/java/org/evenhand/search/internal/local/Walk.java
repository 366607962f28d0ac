package org.evenhand.search.internal.local;

import java.util.function.Supplier;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Job;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing through unfair states. Envy is a penalty with a price for each pair (see {@link Prices}), and the
 * fair states that the walk passes through go to the incumbent. It proposes trades; the caller makes them.
 */
public final class Walk {
    // The least price of a violation, and its rise at each tick that finds it unmended, in units of cost.
    private static final double BASE_PRICE = 0.35;
    private static final double RAISE = 0.02;

    // Among fair states a walk is colder and greedier, as it is chosen when time is short.
    private static final double PROHIBITIVE = 1e15;
    private static final double CHILL_AMONG_FAIR = 0.4;
    private static final int EAGERNESS_AMONG_FAIR = 128;

    private static final int MIN_DRAWS_PER_TICK = 64;
    private static final int NANOS_PER_CLOCK_READING = 30_000;

    /** Where draws are slow, prices must still get this many ticks to adapt in each cycle. */
    private static final double MIN_TICKS_PER_CYCLE = 1_000;

    private static final int TICKS_PER_DECAY = 16;

    /** Quantiles of the exponential distribution: a table, as a logarithm would cost as much as the draw it serves. */
    private static final float[] EXPONENTIAL = new float[1024];

    static {
        for (int k = 0; k < EXPONENTIAL.length; k++) {
            EXPONENTIAL[k] = (float) -StrictMath.log((k + 0.5) / EXPONENTIAL.length);
        }
    }

    private final Position position;
    private final Supplier<Guide> guides;
    private final FastRandom random;
    private final TradeFinder finder;
    private final Prices prices;
    private final Cooling cooling;
    private final FairStates fairStates;
    private final int drawsPerTick;
    private long draws;
    private long nextTick;
    private long ticks;
    private long clock;
    private double temperature;
    private boolean staysFair;
    private double progressAtTick;

    public Walk(Job job, Position position, Supplier<Guide> guides, long seed) {
        this.position = position;
        this.guides = guides;
        random = new FastRandom(seed);
        finder = new TradeFinder(position, guides.get(), random);
        prices = new Prices(position, (int) (BASE_PRICE * Guide.UNIT));
        cooling = new Cooling(job.budget(), (position.seats.item.length + 1.0) * position.applyNanos);
        fairStates = new FairStates(position, job.incumbent());
        drawsPerTick = Math.max(MIN_DRAWS_PER_TICK, position.seats.item.length);
    }

    /** Returns a walk that sets out from a fair position and accepts no violation at any price. */
    public static Walk amongFairStates(Job job, Position position, Supplier<Guide> guides, long seed) {
        Walk walk = new Walk(job, position, guides, seed);
        walk.staysFair = true;
        walk.finder.eagerness = EAGERNESS_AMONG_FAIR;
        return walk;
    }

    /** Returns the least cost of the fair states that this walk has been in. */
    public long bestCost() {
        return fairStates.bestCost();
    }

    /** Walks until the slice is used up. */
    public void run(Budget slice) {
        resume(slice);
        for (Trade trade = next(slice); trade != null; trade = next(slice)) {
            position.apply(trade);
        }
    }

    /** Starts the use of a slice. */
    public void resume(Budget slice) {
        clock = slice.used();
    }

    /** Looks at the position, and returns the next trade to make there, or null once the slice is used up. */
    public @Nullable Trade next(Budget slice) {
        if (position.violations() == 0) {
            fairStates.note();
            cooling.sawFairState();
        }
        while (true) {
            if (finder.work >= NANOS_PER_CLOCK_READING && !readClock(slice)) {
                return null;
            }
            if (draws++ >= nextTick) {
                tick();
            }
            if (finder.find(temperature * EXPONENTIAL[random.below(EXPONENTIAL.length)])) {
                finder.work += position.applyNanos;
                return finder.trade;
            }
        }
    }

    private boolean readClock(Budget slice) {
        slice.spend(finder.work);
        finder.work = 0;
        long now = slice.used();
        cooling.advance(now - clock);
        fairStates.publishIfDue(now - clock);
        clock = now;
        if (cooling.progress() - progressAtTick > 1 / MIN_TICKS_PER_CYCLE) {
            nextTick = draws;
        }
        if (slice.exhausted()) {
            fairStates.publish();
            return false;
        }
        return true;
    }

    private void tick() {
        nextTick = draws + drawsPerTick;
        progressAtTick = cooling.progress();
        finder.setGuide(guides.get());
        temperature = Guide.UNIT * cooling.temperature() * (staysFair ? CHILL_AMONG_FAIR : 1);
        finder.pressure = staysFair ? PROHIBITIVE : cooling.pressure();
        finder.work += 100 + 10L * prices.raise((int) (RAISE * Guide.UNIT));
        if (++ticks % TICKS_PER_DECAY == 0) {
            finder.work += 10L * prices.lower(StrictMath.pow(1 - cooling.decay(), TICKS_PER_DECAY));
        }
    }
}
