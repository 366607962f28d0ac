package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An allocation turned round: each item's holders. Read-only, so the threads of a check share one. */
final class Holders {
    /** Item g's holders are {@code agents[start[g]]} up to {@code agents[start[g + 1]]}, ascending. */
    final int[] start;

    final int[] agents;

    /** The size of each agent's bundle. */
    final int[] sizes;

    /** The agents that hold anything: the largest bundle first, and among equals the least weight. */
    final int[] bySize;

    /** Where each size begins in {@link #bySize}, and then that array's length. */
    final int[] sizeStarts;

    /** An agent of the least weight. */
    final int lightest;

    /** An agent that holds nothing, or -1. */
    final int emptyHanded;

    /** Each item's holder as a position in {@link #bySize}, or that array's length for none. Null if any has two. */
    final int @Nullable [] soleHolder;

    private final int largest;

    Holders(Allocation allocation) {
        Instance instance = allocation.instance();
        int[][] bundles = allocation.bundles;
        int itemCount = instance.itemCount();
        start = new int[itemCount + 1];
        sizes = new int[bundles.length];
        boolean single = true;
        int most = 0;
        for (int agent = 0; agent < bundles.length; agent++) {
            for (int item : bundles[agent]) {
                single &= ++start[item] == 1;
            }
            sizes[agent] = bundles[agent].length;
            most = Math.max(most, sizes[agent]);
        }
        largest = most;
        for (int item = 0; item < itemCount; item++) {
            start[item + 1] += start[item];
        }
        agents = new int[start[itemCount]];
        int empty = -1;
        for (int agent = bundles.length - 1; agent >= 0; agent--) {
            for (int item : bundles[agent]) {
                agents[--start[item]] = agent;
            }
            empty = sizes[agent] == 0 ? agent : empty;
        }
        emptyHanded = empty;
        IntArrayList starts = new IntArrayList();
        bySize = sortedBySize(starts);
        sizeStarts = starts.toIntArray();
        lightest = instance.hasEqualWeights() ? 0 : sortByWeightAndFindLightest(instance);
        soleHolder = single ? soleHolders(bundles, itemCount) : null;
    }

    int count(int item) {
        return start[item + 1] - start[item];
    }

    /** Returns an item's number of holders, an agent that holds it twice counting once. */
    int distinctCount(int item) {
        int count = 0;
        for (int at = start[item]; at < start[item + 1]; at++) {
            count += at == start[item] || agents[at] != agents[at - 1] ? 1 : 0;
        }
        return count;
    }

    /** Returns the size of the largest bundle. */
    int largest() {
        return largest;
    }

    /** A counting sort, since a search may call the check often. */
    private int[] sortedBySize(IntArrayList starts) {
        int[] next = new int[largest + 1];
        for (int size : sizes) {
            next[size]++;
        }
        int total = 0;
        for (int size = largest; size > 0; size--) {
            int bundles = next[size];
            if (bundles > 0) {
                starts.add(total);
            }
            next[size] = total;
            total += bundles;
        }
        starts.add(total);
        int[] sorted = new int[total];
        for (int agent = 0; agent < sizes.length; agent++) {
            if (sizes[agent] > 0) {
                sorted[next[sizes[agent]]++] = agent;
            }
        }
        return sorted;
    }

    private int sortByWeightAndFindLightest(Instance instance) {
        for (int k = 1; k < sizeStarts.length; k++) {
            IntArrays.mergeSort(
                    bySize,
                    sizeStarts[k - 1],
                    sizeStarts[k],
                    (a, b) -> Integer.compare(instance.weight(a), instance.weight(b)));
        }
        int least = 0;
        for (int agent = 1; agent < sizes.length; agent++) {
            least = instance.weight(agent) < instance.weight(least) ? agent : least;
        }
        return least;
    }

    private int[] soleHolders(int[][] bundles, int itemCount) {
        int[] positions = new int[itemCount];
        Arrays.fill(positions, bySize.length);
        for (int k = 0; k < bySize.length; k++) {
            for (int item : bundles[bySize[k]]) {
                positions[item] = k;
            }
        }
        return positions;
    }
}
