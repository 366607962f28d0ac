package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.evenhand.verifier.Limit;

/**
 * The agents that must hold the same items, such as friends who stay together. A flow cannot keep them together. But it can
 * charge each of them an even part of what an item costs them all, which changes the cost of no allocation that keeps the
 * rule. The bound then sees that two who list nothing in common must pay for it.
 */
public final class Parties {
    public static final Parties NONE = new Parties();

    /** Each member gets a slot for all that any member names, which grows with the square of the members. */
    private static final int MOST_MEMBERS = 32;

    private static final int[] ALONE = {};

    private final Int2ObjectMap<int[]> byMember = new Int2ObjectOpenHashMap<>();

    private Parties() {}

    /** Finds the rows by which an item has all of some agents or none of them. Of two that overlap, the first is taken. */
    public static Parties of(List<RowGroup> groups) {
        Parties parties = new Parties();
        for (RowGroup group : groups) {
            int size = group.agents().size();
            if (group.per() == Limit.Per.ITEM
                    && group.allOrNone()
                    && group.items().isAll()
                    && size <= MOST_MEMBERS) {
                int[] members = group.agents().members();
                if (Arrays.stream(members).noneMatch(parties.byMember::containsKey)) {
                    Arrays.stream(members).forEach(member -> parties.byMember.put(member, members));
                }
            }
        }
        return parties;
    }

    public boolean isEmpty() {
        return byMember.isEmpty();
    }

    /** Returns the members of an agent's party, itself included and ascending; or none. The array must not be changed. */
    public int[] of(int agent) {
        return byMember.getOrDefault(agent, ALONE);
    }
}
