package org.evenhand.search.internal.linear.tree;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait, the least bound first. Memory is bounded: past one limit nodes lose their bases, and past another
 * they go on a stack, which is emptied first and so stays as short as the tree is deep.
 */
final class OpenNodes {
    /** A subproblem: its parent's and one branch more. */
    static final class TreeNode {
        final @Nullable TreeNode parent;
        final @Nullable Branch branch;
        final int depth;

        /** A proved bound on its objective. */
        long bound;

        /** The parent's objective in the simplex, and how far the branch is from its point; 0 if it had none. */
        double parentObjective;

        double distance;

        /** A guess at its own objective. */
        double estimate;

        LoadedRows.@Nullable SavedBasis basis;

        TreeNode(@Nullable TreeNode parent, @Nullable Branch branch, long bound) {
            this.parent = parent;
            this.branch = branch;
            this.bound = bound;
            depth = parent == null ? 0 : parent.depth + 1;
        }
    }

    static final long MOST_BYTES = 48L << 20;

    private static final int MOST_QUEUED = 80_000;
    private static final long MOST_BASIS_COLUMNS = 2_000_000;

    private final PriorityQueue<TreeNode> queue = new PriorityQueue<>(
            Comparator.<TreeNode>comparingLong(node -> node.bound).thenComparingDouble(node -> node.estimate));
    private final Deque<TreeNode> stack = new ArrayDeque<>();
    private long basisColumns;

    boolean hasRoomForBasis() {
        return basisColumns < MOST_BASIS_COLUMNS;
    }

    void add(TreeNode node) {
        basisColumns += node.basis == null ? 0 : node.basis.columns.length;
        if (queue.size() < MOST_QUEUED) {
            queue.add(node);
        } else {
            stack.push(node);
        }
    }

    /** Removes and returns the next node whose bound is below a cutoff, or null if there is none. */
    @Nullable
    TreeNode next(long cutoff) {
        while (true) {
            TreeNode node = stack.isEmpty() ? queue.poll() : stack.pop();
            basisColumns -= node == null || node.basis == null ? 0 : node.basis.columns.length;
            if (node == null || node.bound < cutoff) {
                return node;
            }
        }
    }

    /** Returns the least bound, or the largest number if no node waits. */
    long bound() {
        long least = queue.isEmpty() ? Long.MAX_VALUE : queue.element().bound;
        for (TreeNode node : stack) {
            least = Math.min(least, node.bound);
        }
        return least;
    }

    int size() {
        return queue.size() + stack.size();
    }

    void clear() {
        queue.clear();
        stack.clear();
        basisColumns = 0;
    }
}
