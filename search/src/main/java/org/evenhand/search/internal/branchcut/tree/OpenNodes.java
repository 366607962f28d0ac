package org.evenhand.search.internal.branchcut.tree;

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

    /**
     * The saved bases may take this much, or for a small program so much for each column. A node without one starts
     * from the last.
     */
    private static final long MOST_BYTES = 32L << 20;

    private static final long BYTES_PER_COLUMN = 8_000;
    private static final int BYTES_PER_NODE = 200;
    private static final int BYTES_PER_TERM = Integer.BYTES + Long.BYTES;

    private final PriorityQueue<TreeNode> queue = new PriorityQueue<>(
            Comparator.<TreeNode>comparingLong(node -> node.bound).thenComparingDouble(node -> node.estimate));
    private final Deque<TreeNode> stack = new ArrayDeque<>();
    private final long mostBytes;
    private long basisBytes;

    OpenNodes(int columns) {
        mostBytes = bytesFor(columns);
    }

    /** Returns the memory for the nodes of a program, half of it for their bases. */
    static long bytesFor(long columns) {
        return Math.min(MOST_BYTES, BYTES_PER_COLUMN * (columns + 1));
    }

    boolean hasRoomForBasis() {
        return basisBytes < mostBytes / 2;
    }

    void add(TreeNode node) {
        count(node, 1);
        if ((long) BYTES_PER_NODE * queue.size() < mostBytes / 2) {
            queue.add(node);
        } else {
            stack.push(node);
        }
    }

    /** Counts a node's basis in or out. It keeps its rows alive, and each is counted once however many bases have it. */
    private void count(TreeNode node, int sign) {
        if (node.basis != null) {
            basisBytes += sign * 2L * Integer.BYTES * node.basis.columns.length;
            for (IntegerRow row : node.basis.tight) {
                boolean counted = row.savedBases > 0;
                row.savedBases += sign;
                if (counted != (row.savedBases > 0) && !row.resident) {
                    basisBytes += (long) sign * BYTES_PER_TERM * row.firstLength;
                }
            }
        }
    }

    /** Removes and returns the next node whose bound is below a cutoff, or null if there is none. */
    @Nullable
    TreeNode next(long cutoff) {
        while (true) {
            TreeNode node = stack.isEmpty() ? queue.poll() : stack.pop();
            if (node == null) {
                return null;
            }
            count(node, -1);
            if (node.bound < cutoff) {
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
}
