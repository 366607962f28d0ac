package org.evenhand.search.internal.branchcut.tree;

import java.util.Arrays;
import org.evenhand.search.internal.branchcut.tree.NodeRelaxation.NodeFinding;
import org.evenhand.search.internal.branchcut.tree.OpenNodes.TreeNode;
import org.evenhand.search.internal.branchcut.tree.ReliabilityBranching.BranchCandidate;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Minimises an {@link IntegerProgram} by branch and cut (Achterberg, "Constraint integer programming", 2007), a slice at a
 * time. It takes the node with the least bound and plunges from it while that stays near, so the bound rises steadily.
 * A node is dropped only on an exact proof, or when all its decisions are fixed and the oracle has judged them. One that
 * the simplex cannot settle is split like any other. The cost is exponential at worst.
 */
public final class BranchAndCut {
    private static final long BYTES_PER_COLUMN = 300;
    private static final long BYTES_PER_ENTRY = 24;
    /** Below the root, more rounds of rows raise the bound less than branching does. */
    private static final int NODE_ROUNDS = 2;

    /** A column is raised first if it is within this of its ceiling, since taking a pair decides more than leaving it. */
    private static final double UP_FIRST = 0.7;

    /** A plunge goes on within this share of the gap above the least bound. */
    private static final double PLUNGE = 0.3;

    private final IntegerProgram program;
    private final ProgramOracle oracle;
    private final NodeRelaxation relaxation;
    private final RootNode root;
    private final ReliabilityBranching branching;
    private final OpenNodes open;
    private boolean rootSolved;
    private @Nullable TreeNode current;

    public BranchAndCut(IntegerProgram program, ProgramOracle oracle, long seed) {
        this.program = program;
        this.oracle = oracle;
        relaxation = new NodeRelaxation(program, oracle, new FastRandom(seed));
        open = new OpenNodes(program.columnCount());
        root = new RootNode(relaxation);
        branching = new ReliabilityBranching(relaxation);
    }

    /** Returns about the most memory that a search of so many columns takes. */
    public static double bytesFor(long columns) {
        return (double) (OpenNodes.bytesFor(columns)
                + BYTES_PER_ENTRY * LoadedRows.mostEntries(columns)
                + BYTES_PER_COLUMN * columns);
    }

    /** Returns whether it is proved that no solution costs less than the cutoff. */
    public boolean finished() {
        return leastObjective() >= relaxation.cutoff();
    }

    /** Returns a cost that no solution below the cutoff goes below. */
    public long bound() {
        return finished() ? Long.MAX_VALUE : program.costOf(leastObjective());
    }

    private long leastObjective() {
        return rootSolved ? Math.min(open.bound(), current == null ? Long.MAX_VALUE : current.bound) : root.bound();
    }

    public boolean rootSolved() {
        return rootSolved;
    }

    public long iterations() {
        return relaxation.simplex.iterations();
    }

    /** Returns the least cost from this one up that the columns' costs can add up to, as far as their divisor tells. */
    public long nextCost(long cost) {
        return program.costOf(program.objectiveOf(cost));
    }

    /** Returns ranges that hold every solution that costs less than both the cutoff and a target. */
    public ColumnRanges rangesBelow(long target) {
        ColumnRanges ranges = root.rangesBelow(program.objectiveOf(target));
        relaxation.known.survive(ranges, program.objectiveOf(target));
        return ranges;
    }

    /** Returns the latest optimum of the relaxation without branches, or null while there is none. */
    public @Nullable RelaxedPoint rootPoint() {
        return root.point();
    }

    /** Searches until it has finished or the slice is used up. */
    public void run(Budget slice) {
        while (!finished() && !slice.exhausted()) {
            if (!rootSolved) {
                solveRoot(slice);
            } else if (current != null) {
                process(current, slice);
            } else {
                jump();
            }
            relaxation.spend(slice);
        }
        relaxation.known.surviveBound(leastObjective());
    }

    private void solveRoot(Budget slice) {
        NodeFinding finding = root.solve(slice);
        relaxation.known.survive(null, finding == NodeFinding.PRUNED, relaxation);
        rootSolved = finding != NodeFinding.PAUSED;
        if (rootSolved && finding != NodeFinding.PRUNED) {
            TreeNode node = new TreeNode(null, null, root.bound());
            node.basis = root.basis;
            open.add(node);
        }
    }

    /** Moves to the waiting node with the least bound. */
    private void jump() {
        TreeNode node = open.next(relaxation.cutoff());
        current = node;
        if (node != null) {
            root.tighten();
            for (TreeNode step = node; step != null && step.branch != null; step = step.parent) {
                relaxation.apply(step.branch);
            }
            if (node.basis != null) {
                relaxation.loaded.restore(node.basis);
                node.basis = null;
            }
            relaxation.begin(node.bound, NODE_ROUNDS);
        }
    }

    private void process(TreeNode node, Budget slice) {
        NodeFinding finding = relaxation.solve(slice);
        relaxation.known.survive(node, finding == NodeFinding.PRUNED, relaxation);
        node.bound = relaxation.bound;
        if (finding == NodeFinding.PAUSED) {
            return;
        }
        current = null;
        double objective = relaxation.simplex.objective();
        if (node.branch != null && node.distance > 0 && finding != NodeFinding.UNSETTLED) {
            double reached =
                    finding == NodeFinding.SOLVED ? objective : Math.min(objective, relaxation.objectiveLimit());
            branching.observe(node.branch.quantity(), node.branch.up(), node.distance, reached - node.parentObjective);
        }
        if (finding == NodeFinding.SOLVED && relaxation.isWhole()) {
            oracle.offer(relaxation.point(), slice);
        }
        if (finding == NodeFinding.PRUNED || node.bound >= relaxation.cutoff()) {
            return;
        }
        BranchCandidate candidate = finding == NodeFinding.SOLVED ? branching.choose(slice) : null;
        if (finding == NodeFinding.SOLVED) {
            relaxation.prices.fixByReducedCost(relaxation.cutoff());
            relaxation.known.survive(node, false, relaxation);
        }
        if (candidate != null) {
            boolean up = candidate.quantity.row == null
                    ? candidate.distance(true) < UP_FIRST
                    : candidate.upGain <= candidate.downGain;
            split(child(node, candidate, up, objective), child(node, candidate, !up, objective));
        } else if (!relaxation.domains.empty) {
            splitBlindly(node, slice);
        }
    }

    private TreeNode child(TreeNode parent, BranchCandidate candidate, boolean up, double objective) {
        TreeNode child = new TreeNode(parent, Branch.beside(candidate.quantity, candidate.value, up), parent.bound);
        child.parentObjective = objective;
        child.distance = candidate.distance(up);
        child.estimate = objective + candidate.gain(up);
        return child;
    }

    /** Splits on any decision that is still open, one that the point holds if possible; or judges the only point left. */
    private void splitBlindly(TreeNode node, Budget slice) {
        ColumnDomains domains = relaxation.domains;
        double[] point = relaxation.point();
        int chosen = -1;
        for (int column = 0; column < program.columnCount(); column++) {
            if (program.roles.get(column) == IntegerProgram.VariableRole.DECISION
                    && !domains.fixed(column)
                    && (chosen < 0 || point[column] > point[chosen])) {
                chosen = column;
            }
        }
        slice.spend(Rates.LOOK_UP * program.columnCount());
        if (chosen < 0) {
            oracle.offer(Arrays.stream(domains.lower).asDoubleStream().toArray(), slice);
        } else {
            Branch down = new Branch(branching.quantityOf(chosen), false, domains.lower[chosen]);
            split(new TreeNode(node, down, node.bound), new TreeNode(node, down.opposite(), node.bound));
        }
    }

    private void split(TreeNode first, TreeNode second) {
        second.basis = open.hasRoomForBasis() ? relaxation.loaded.snapshot() : null;
        open.add(second);
        long least = open.bound();
        if (first.branch != null && first.bound - least <= PLUNGE * (double) (relaxation.cutoff() - least)) {
            current = first;
            relaxation.apply(first.branch);
            relaxation.begin(first.bound, NODE_ROUNDS);
        } else {
            first.basis = second.basis;
            open.add(first);
        }
    }
}
