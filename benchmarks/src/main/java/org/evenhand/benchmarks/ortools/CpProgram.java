package org.evenhand.benchmarks.ortools;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * An integer program with a hint for every variable. It writes CP-SAT's protocol buffer directly, which spares the rival
 * the cost of the expression classes on models of millions of terms.
 */
final class CpProgram {
    /** Stands for a variable that is always 0. */
    static final int ZERO = -1;

    /** Beyond every sum, yet far from overflow. */
    static final long INFINITE = 1L << 50;

    final CpModel model = new CpModel();
    private final CpModelProto.Builder proto = model.getBuilder();
    private final LongArrayList hints = new LongArrayList();

    int variable(long least, long most, long hint) {
        proto.addVariables(IntegerVariableProto.newBuilder()
                .addDomain(least)
                .addDomain(most)
                .build());
        hints.add(Math.max(least, Math.min(most, hint)));
        int variable = hints.size() - 1;
        proto.getSolutionHintBuilder().addVars(variable).addValues(hints.getLong(variable));
        return variable;
    }

    long hint(int variable) {
        return variable == ZERO ? 0 : hints.getLong(variable);
    }

    /** Replaces every hint by a solution's value. */
    void hintAt(List<Long> solution) {
        for (int variable = 0; variable < solution.size(); variable++) {
            hints.set(variable, (long) solution.get(variable));
        }
        proto.getSolutionHintBuilder().clearValues().addAllValues(hints);
    }

    /** Replaces the objective. */
    void minimise(LinearGoal goal) {
        proto.clearObjective()
                .getObjectiveBuilder()
                .addAllVars(goal.terms().keySet())
                .addAllCoeffs(goal.terms().values())
                .setOffset((double) goal.offset());
    }

    void keepAtMost(LinearGoal goal, long most) {
        Sum sum = sum();
        goal.terms().int2LongEntrySet().forEach(term -> sum.plus(term.getLongValue(), term.getIntKey()));
        sum.between(-INFINITE, most - goal.offset());
    }

    Sum sum() {
        return new Sum();
    }

    /** A linear row under construction. */
    final class Sum {
        private final LinearConstraintProto.Builder terms = LinearConstraintProto.newBuilder();
        private final ConstraintProto.Builder row = ConstraintProto.newBuilder();
        private long hint;

        Sum plus(long coefficient, int variable) {
            if (variable != ZERO) {
                terms.addVars(variable).addCoeffs(coefficient);
                hint += coefficient * hints.getLong(variable);
            }
            return this;
        }

        /** Lifts the row while a Boolean is true. */
        Sum unless(int flag) {
            if (flag != ZERO) {
                row.addEnforcementLiteral(-flag - 1);
            }
            return this;
        }

        /** Returns the sum's value under the hint. */
        long hint() {
            return hint;
        }

        /** Adds the row that the sum is 0 or else in a range. */
        void zeroOrBetween(long least, long most) {
            if (least > 1) {
                terms.addDomain(0).addDomain(0);
            }
            between(least > 1 ? least : 0, most);
        }

        void between(long least, long most) {
            proto.addConstraints(
                    row.setLinear(terms.addDomain(least).addDomain(most).build())
                            .build());
        }
    }
}
