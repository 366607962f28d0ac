package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;

/**
 * Sets of which any two are nested or disjoint, so that their counts can be the arcs of a tree. They are picked greedily
 * from some groups of rows, the largest first. The members are items and the subjects that have a row are agents, or the
 * other way round. A set comes after the sets around it.
 */
final class LaminarFamily {
    /** In place of a set: none, which is to say the whole. */
    static final int NONE = -1;

    private static final class Bounds {
        final int parent;
        final int size;
        final Int2IntOpenHashMap minOf = new Int2IntOpenHashMap(2);
        final Int2IntOpenHashMap maxOf = new Int2IntOpenHashMap(2);
        int min;
        int max = RowGroup.NO_MAX;
        boolean anyMin;

        Bounds(int parent, int size) {
            this.parent = parent;
            this.size = size;
        }
    }

    private final List<Bounds> sets = new ArrayList<>();
    private final int[] innermost;

    LaminarFamily(
            List<RowGroup> groups,
            int universe,
            Function<RowGroup, Subset> membersOf,
            Function<RowGroup, Subset> subjectsOf) {
        innermost = new int[universe];
        Arrays.fill(innermost, NONE);
        List<RowGroup> bySize = new ArrayList<>(groups);
        bySize.sort(Comparator.comparingInt(group -> -membersOf.apply(group).size()));
        for (RowGroup group : bySize) {
            int[] members = membersOf.apply(group).members();
            int around = members.length == 0 ? NONE : innermost[members[0]];
            if (members.length > 0 && Arrays.stream(members).allMatch(member -> innermost[member] == around)) {
                if (around == NONE || sets.get(around).size > members.length) {
                    Arrays.stream(members).forEach(member -> innermost[member] = sets.size());
                    sets.add(new Bounds(around, members.length));
                }
                narrow(sets.get(innermost[members[0]]), group, subjectsOf.apply(group));
            }
        }
    }

    /** A flow knows no conditions, so a conditional row keeps only its maximum. */
    private static void narrow(Bounds set, RowGroup group, Subset subjects) {
        int min = group.sureMin();
        set.anyMin |= min > 0;
        if (subjects.isAll()) {
            set.min = Math.max(set.min, min);
            set.max = Math.min(set.max, group.max());
        } else {
            for (int subject : subjects.members()) {
                set.minOf.put(subject, Math.max(min, set.minOf.get(subject)));
                set.maxOf.put(subject, Math.min(group.max(), set.maxOf.getOrDefault(subject, RowGroup.NO_MAX)));
            }
        }
    }

    /** Returns whether some set is neither disjoint from these members, nor within them, nor around them. */
    boolean crosses(Subset members) {
        Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
        for (int member : members.members()) {
            for (int set = innermost[member]; set != NONE; set = parent(set)) {
                shared.addTo(set, 1);
            }
        }
        return shared.keySet()
                .intStream()
                .anyMatch(set -> shared.get(set) < Math.min(sets.get(set).size, members.size()));
    }

    int size() {
        return sets.size();
    }

    int parent(int set) {
        return sets.get(set).parent;
    }

    /** Returns the smallest set that has a member. */
    int innermost(int member) {
        return innermost[member];
    }

    /** Returns the smallest set that has a member and that somebody has a minimum in. */
    int innermostWithMin(int member) {
        int set = innermost[member];
        while (set != NONE && !hasMin(set)) {
            set = parent(set);
        }
        return set;
    }

    boolean hasMin(int set) {
        return sets.get(set).anyMin;
    }

    int min(int set, int subject) {
        return Math.max(sets.get(set).min, sets.get(set).minOf.get(subject));
    }

    int max(int set, int subject) {
        return Math.min(sets.get(set).max, sets.get(set).maxOf.getOrDefault(subject, RowGroup.NO_MAX));
    }
}
