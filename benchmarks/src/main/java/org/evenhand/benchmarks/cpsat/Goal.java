package org.evenhand.benchmarks.cpsat;

import java.util.OptionalDouble;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * The objective of a {@link FairModel}, and the way from CP-SAT's figure for it back to a rank sum or to moves.
 *
 * @param offset what to add to CP-SAT's figure
 * @param reward what each copy handed out takes off that figure; above any rank sum, so that handing out comes first
 */
record Goal(long offset, long reward) {
    static Goal leastRankSum(FairModel model, Instance instance) {
        long reward = instance.leftovers() ? instance.totalCopies() * instance.itemCount() + 1 : 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item = 0; item < instance.itemCount(); item++) {
                model.program.cost(model.holds[agent][item], instance.rank(agent, item) - reward);
            }
        }
        return new Goal(0, reward);
    }

    /** An item's moves are the holders that it gains, plus the amount by which its number of holders falls. */
    static Goal leastMoves(FairModel model, Allocation start) {
        Instance instance = start.instance();
        long offset = 0;
        for (int item = 0; item < instance.itemCount(); item++) {
            Program.Sum holders = model.program.sum();
            int before = 0;
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                holders.plus(1, model.holds[agent][item]);
                if (start.holds(agent, item)) {
                    before++;
                } else {
                    model.program.cost(model.holds[agent][item], 1);
                }
            }
            if (instance.leftovers()) {
                int fall = model.program.variable(0, before, before - holders.hint());
                holders.plus(1, fall).between(before, Program.INFINITE);
                model.program.cost(fall, 1);
            } else {
                offset += Math.max(0, before - instance.copies(item));
            }
        }
        return new Goal(offset, 0);
    }

    /** Returns CP-SAT's figure in our terms. A bound that comes out negative leaves open that more can be handed out. */
    OptionalDouble translate(double figure, int handedOut) {
        double value = Math.ceil(figure - 1e-6) + (double) (offset + reward * handedOut);
        return value < 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
