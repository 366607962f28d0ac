package org.evenhand.search.internal.branchcut;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.branchcut.tree.BranchAndCut;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.IntegerRow;
import org.evenhand.search.internal.branchcut.tree.ProgramOracle;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** Branch and cut over some free pairs of a stage. It supplies the rows of envy and of claims, and offers what it finds to the incumbent. */
final class PairSearch implements ProgramOracle {
    final PairColumns columns;
    final BranchAndCut tree;

    /** How many of its offers were kept. */
    int improvements;

    private final Incumbent incumbent;
    private final long target;
    private final Method method;
    private final double @Nullable [] known;
    private final @Nullable EnvyScan envy;
    private final @Nullable ClaimRows claims;

    /** Builds the search for allocations that cost less than both the best and a target. */
    PairSearch(
            Incumbent incumbent,
            PairColumns columns,
            RankedItems ranked,
            long target,
            Method method,
            FastRandom random,
            Budget budget) {
        this.target = target;
        this.method = method;
        this.incumbent = incumbent;
        this.columns = columns;
        Allocation sentinel = incumbent.sentinel();
        known = sentinel == null ? null : columns.pointOf(sentinel);
        Problem problem = columns.problem;
        StageProgram stage = new StageProgram(incumbent.stage(), columns);
        IntegerProgram program = stage.program;
        if (problem.envyMatters()) {
            SetCounts counts = new SetCounts(columns, ranked);
            counts.addQuotas(program);
            envy = new EnvyScan(columns, ranked, new EnvyRows(columns, stage, ranked, counts));
        } else {
            envy = null;
        }
        claims = problem.claimsMatter() ? new ClaimRows(columns, ranked) : null;
        program.minimise(stage.cost());
        FirstColumns.choose(columns, stage, incumbent.allocation());
        tree = new BranchAndCut(program, this, random.nextLong());
        budget.spend(Rates.OBJECTS * program.columnCount() + Rates.DRAW * (problem.agents() + problem.items()));
    }

    @Override
    public List<IntegerRow> violatedRows(double[] point, int[] upper, Budget budget) {
        List<IntegerRow> rows = new ArrayList<>(envy == null ? List.of() : envy.violatedRows(point, upper, budget));
        rows.addAll(claims == null ? List.of() : claims.violatedRows(point, budget));
        return rows;
    }

    @Override
    public void offer(double[] point, Budget budget) {
        Allocation allocation = columns.allocationAt(point);
        improvements += incumbent.offer(allocation, method) ? 1 : 0;
        budget.spend(Rates.MODEL + Rates.UPDATE * columns.problem.pairs().count());
    }

    @Override
    public double @Nullable [] knownDecisions() {
        return incumbent.sentinel() == null ? null : known;
    }

    @Override
    public long cutoff() {
        return Math.min(target, incumbent.cost());
    }
}
