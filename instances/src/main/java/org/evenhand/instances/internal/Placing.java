package org.evenhand.instances.internal;

import java.util.List;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;
import org.evenhand.verifier.internal.English;

/**
 * A held item's place, in the words of its holder; better places sort first. Unlike a rank, it never makes a choice of
 * an item that nobody chose.
 *
 * @param kind the sort of place
 * @param number the grade or the choice, from 1; otherwise 0
 * @param label such as "maybe", "2nd choice" or "not on their list"
 */
public record Placing(Basis kind, int number, String label) implements Comparable<Placing> {
    /** What a place rests on, from best to worst. */
    public enum Basis {
        /** A word of the instance's scale. */
        GRADE,
        /** A position in the holder's list, where there is no scale. */
        CHOICE,
        /** The holder listed other items. */
        UNLISTED,
        /** The holder listed nothing. */
        UNANSWERED,
        /** The holder may not have the item. */
        FORBIDDEN
    }

    private static final Placing UNLISTED = new Placing(Basis.UNLISTED, 0, "not on their list");
    private static final Placing UNANSWERED = new Placing(Basis.UNANSWERED, 0, "did not answer");

    /** Where nobody has wishes, nobody failed to answer. */
    private static final Placing ASSIGNED = new Placing(Basis.UNANSWERED, 0, "assigned");

    private static final Placing FORBIDDEN = new Placing(Basis.FORBIDDEN, 0, "forbidden");

    /** Returns the place of an item to which an agent gives this rank, which is 0 for a forbidden good. */
    public static Placing of(Instance instance, int agent, int item, int rank) {
        boolean forbidden = rank == 0 || (instance.isChore(agent, item) && instance.isForbidden(agent, item));
        return forbidden ? FORBIDDEN : ofRank(instance, agent, rank);
    }

    /** Returns the place of an agent's items of a rank from 1. */
    public static Placing ofRank(Instance instance, int agent, int rank) {
        Placing placing = of(instance, instance.place(agent, rank));
        // The goals count the chores of an agent that listed nothing as first choices, so that silence never pays.
        boolean silent =
                placing.kind != Basis.GRADE && instance.listedRanking(agent).size() == 0;
        return !silent ? placing : instance.hasWishes() ? UNANSWERED : ASSIGNED;
    }

    /** Returns the words for a place as the goals count it. */
    public static Placing of(Instance instance, Place place) {
        List<String> scale = instance.scale();
        if (place.grade() <= scale.size()) {
            return new Placing(Basis.GRADE, place.grade(), scale.get(place.grade() - 1));
        } else if (place.choice() > 0) {
            return new Placing(Basis.CHOICE, place.choice(), English.ordinal(place.choice()) + " choice");
        }
        return scale.isEmpty() && place.grade() > 2 ? (instance.hasWishes() ? UNANSWERED : ASSIGNED) : UNLISTED;
    }

    /** Returns the place where there is little room: 1st, 2nd, a grade, "unlisted" and so on. */
    public String brief() {
        return switch (kind) {
            case CHOICE -> English.ordinal(number);
            case UNLISTED -> "unlisted";
            case GRADE, UNANSWERED, FORBIDDEN -> label;
        };
    }

    /** Returns whether this is a first choice, or the best grade. */
    public boolean isBest() {
        return number == 1;
    }

    @Override
    public int compareTo(Placing other) {
        return kind != other.kind ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
    }
}
