package org.evenhand.search.internal.branchcut;

import java.util.Arrays;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram.VariableRole;
import org.evenhand.search.internal.branchcut.tree.LinearSum;
import org.evenhand.search.internal.branchcut.tree.Quantity;
import org.evenhand.search.internal.goal.Loads;

/**
 * Writes a cost of {@link Loads} into a program. A gap takes two columns, one above every load and one below. A square takes
 * one for each agent, which lies above the chords between successive whole loads, and so is exact at those.
 */
final class LoadColumns {
    /** Of more chords an even selection is taken. Fewer only weaken the bound. */
    private static final int MOST_CHORDS = 64;

    private LoadColumns() {}

    /** Returns the cost as a sum of new columns. */
    static LinearSum add(IntegerProgram program, PairColumns columns, Loads loads) {
        LinearSum[] sums = new LinearSum[columns.held.length];
        for (int agent = 0; agent < sums.length; agent++) {
            sums[agent] = new LinearSum().addConstant(loads.base(agent));
            for (int item : columns.held[agent]) {
                sums[agent].addConstant(loads.amount(agent, item));
            }
            for (int column = columns.first[agent]; column < columns.first[agent + 1]; column++) {
                sums[agent].add(column, 1, loads.amount(agent, columns.itemOf[column]));
            }
            if (sums[agent].size() > 1) {
                program.addCount(new Quantity(sums[agent]));
            }
        }
        return loads.spread == Loads.Spread.GAP
                ? addGap(program, sums, (int) loads.most())
                : addSquares(program, sums, loads.most());
    }

    /** The lower column counts down from the most, so that neither has a negative cost. */
    private static LinearSum addGap(IntegerProgram program, LinearSum[] sums, int most) {
        int top = program.addHelper(
                VariableRole.DERIVED,
                most,
                point -> Arrays.stream(sums)
                        .mapToDouble(sum -> sum.valueAt(point))
                        .max()
                        .orElse(0));
        int depth = program.addHelper(
                VariableRole.DERIVED,
                most,
                point -> most
                        - Arrays.stream(sums)
                                .mapToDouble(sum -> sum.valueAt(point))
                                .min()
                                .orElse(0));
        for (LinearSum sum : sums) {
            program.require(new LinearSum().add(sum, 1).add(top, most, -1), LinearSum.NO_MIN, 0);
            program.require(new LinearSum().add(sum, 1).add(depth, most, 1), most, LinearSum.NO_MAX);
        }
        return new LinearSum().add(top, most, 1).add(depth, most, 1).addConstant(-most);
    }

    private static LinearSum addSquares(IntegerProgram program, LinearSum[] sums, long largestLoad) {
        LinearSum cost = new LinearSum();
        for (LinearSum sum : sums) {
            long least = Math.max(0, sum.least());
            long most = Math.min(largestLoad, sum.most());
            if (least >= most) {
                cost.addConstant(least * least);
                continue;
            }
            int upper = (int) Math.min(Integer.MAX_VALUE / 2, most * most);
            int square = program.addHelper(
                    VariableRole.DERIVED, upper, point -> Math.min(upper, Math.pow(sum.valueAt(point), 2)));
            cost.add(square, upper, 1);
            // Where the square may pass the column's bound, chords would cut off what is only dear.
            long stride = 1 + (most - least) / MOST_CHORDS;
            for (long from = least; from < most && most * most == upper; from += stride) {
                program.requireLazily(
                        new LinearSum().add(sum, -(2 * from + 1)).add(square, upper, 1),
                        -from * (from + 1),
                        LinearSum.NO_MAX);
            }
        }
        return cost;
    }
}
