package org.evenhand.verifier;

import java.util.Collection;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;

/**
 * How agents of your own class rank items of your own class. It holds functions and no data, so one value serves every
 * problem. The functions must not depend on who holds what. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Preferences<Nurse, Shift> wishes = Preferences.byScore(Nurse::liking).withEligible(Nurse::canWork);
 * Instance instance = wishes.among(nurses, shifts).instance();
 * }</pre>
 *
 * @param <A> the class of the agents
 * @param <I> the class of the items
 */
public final class Preferences<A, I> {
    final Function<? super A, ? extends Comparator<? super I>> order;
    BiPredicate<? super A, ? super I> eligible = (agent, item) -> true;
    BiPredicate<? super A, ? super I> chore = (agent, item) -> false;
    ToIntFunction<? super A> weight = agent -> 1;
    ToIntFunction<? super A> maxItems = agent -> Integer.MAX_VALUE;
    ToIntFunction<? super I> copies = item -> 1;

    private Preferences(Function<? super A, ? extends Comparator<? super I>> order) {
        this.order = order;
    }

    /** Ranks by each agent's comparator, which sorts its best item first. Items that compare as equal are tied. */
    public static <A, I> Preferences<A, I> byComparator(Function<A, Comparator<I>> bestFirst) {
        return new Preferences<>(bestFirst);
    }

    /** Ranks by a score, the highest first. Equal scores are tied, and only their order matters. */
    public static <A, I> Preferences<A, I> byScore(ToDoubleBiFunction<A, I> score) {
        return byComparator(agent -> Comparator.comparingDouble(item -> {
            double value = score.applyAsDouble(agent, item);
            if (Double.isNaN(value)) {
                throw new InvalidInputException(agent + " gives " + item + " the score NaN; give a number.");
            }
            // Unlike negation, this gives the two zeros one sign, so that they tie.
            return 0.0 - value;
        }));
    }

    /** Says who may hold what. Nobody envies a good that it may not hold, and such a good is never scored or compared. */
    public Preferences<A, I> withEligible(BiPredicate<? super A, ? super I> mayHold) {
        Preferences<A, I> changed = copy();
        changed.eligible = mayHold;
        return changed;
    }

    /** Says which items an agent would rather not have. They rank after all its goods. */
    public Preferences<A, I> withChores(BiPredicate<? super A, ? super I> isChore) {
        Preferences<A, I> changed = copy();
        changed.chore = isChore;
        return changed;
    }

    /** Gives each agent's entitlement, from 1. */
    public Preferences<A, I> withWeights(ToIntFunction<? super A> weightOf) {
        Preferences<A, I> changed = copy();
        changed.weight = weightOf;
        return changed;
    }

    /** Gives the greatest size of each agent's bundle. A top set in which it holds that many gives it no envy. */
    public Preferences<A, I> withMaxItems(ToIntFunction<? super A> most) {
        Preferences<A, I> changed = copy();
        changed.maxItems = most;
        return changed;
    }

    /** Gives the number of copies of each item. That is a rule, on which envy does not depend. */
    public Preferences<A, I> withCopies(ToIntFunction<? super I> count) {
        Preferences<A, I> changed = copy();
        changed.copies = count;
        return changed;
    }

    /** Ranks these items for these agents. */
    public ObjectInstance<A, I> among(Collection<? extends A> agents, Collection<? extends I> items) {
        return new ObjectInstance<>(this, agents, items);
    }

    private Preferences<A, I> copy() {
        Preferences<A, I> copy = new Preferences<>(order);
        copy.eligible = eligible;
        copy.chore = chore;
        copy.weight = weight;
        copy.maxItems = maxItems;
        copy.copies = copies;
        return copy;
    }
}
