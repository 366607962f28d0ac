package org.evenhand.search.internal.branchcut;

import java.util.stream.Stream;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;

/**
 * How large a stage's whole program would be, found without building it.
 *
 * @param columns the open pairs
 * @param mostOfAnAgent the most open pairs that one agent has
 * @param sideEntries at least the terms of the side rows, counting those that "or none" and sizes bring
 * @param costSum at least the sum of the terms of any one cost
 */
record ProgramSize(long columns, long mostOfAnAgent, double sideEntries, double costSum) {
    /** A condition or a size brings further rows, with about this many terms for each pair. */
    private static final int ENTRIES_IF_NOT_PLAIN = 10;
    /** Leaves room in a long for the proofs' multipliers. */
    private static final double LARGEST_SUM = 0x1p59;

    static ProgramSize of(Stage stage) {
        Problem problem = stage.problem();
        long[] openFor = new long[problem.agents()];
        long columns = 0;
        long most = 0;
        for (int agent = 0; agent < openFor.length; agent++) {
            byte[] states = problem.states(agent);
            for (int slot = 0; slot < states.length; slot++) {
                int pairs = slot < states.length - 1 ? 1 : problem.pairs().restSize(agent);
                openFor[agent] += states[slot] == Problem.OPEN ? pairs : 0;
            }
            columns += openFor[agent];
            most = Math.max(most, openFor[agent]);
        }
        double entries = 0;
        for (RowGroup group : problem.rows().groups()) {
            double pairs = (double) group.agents().size()
                    * (double) Math.min(most, group.items().size());
            entries += pairs * (group.conditional() || !group.countsCopies() ? ENTRIES_IF_NOT_PLAIN : 1);
        }
        double pairs = (double) columns;
        double costSum = Stream.concat(
                        Stream.of(stage.cost()), stage.ceilings().stream().map(Stage.Ceiling::cost))
                .mapToDouble(cost ->
                        pairs * (double) cost.mostOfPair() + (double) problem.agents() * holderCosts(cost, problem))
                .max()
                .orElse(0);
        return new ProgramSize(columns, most, entries, costSum);
    }

    /** A holder's cost may be folded into the column of each agent. */
    private static double holderCosts(Cost cost, Problem problem) {
        return (double) (cost.largest() - problem.seats() * cost.mostOfPair());
    }

    /** Returns whether the costs of all columns add up within a long, with room for the proofs' arithmetic. */
    boolean addsExactly() {
        return costSum < LARGEST_SUM;
    }
}
