package org.evenhand.search.remedy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Rule;

/**
 * A change that does away with a reason why nothing is fair. Another reason may lie behind it. To try one, solve {@code
 * remedy.applyTo(instance)} with {@code options.withRemedy(remedy)}.
 *
 * <p>A rule's <em>owners</em> are names: of items for {@code COPIES}, of limits for {@code LIMITS}, and otherwise of
 * agents. An empty list means all of them.
 */
public sealed interface Remedy {
    /** Returns the instance with this change, or the same one if the change is to the options. */
    default Instance applyTo(Instance instance) {
        return instance;
    }

    /** Calls the visitor's method for this kind of remedy. */
    <T> T accept(Visitor<T> visitor);

    /** Something that is done for each kind of remedy, such as putting it in words. */
    interface Visitor<T> {
        T allowLeftovers(AllowLeftovers remedy);

        T setWeights(SetWeights remedy);

        T raise(Raise remedy);

        T lower(Lower remedy);

        T allowNone(AllowNone remedy);

        T drop(Drop remedy);

        T freeSizes(FreeSizes remedy);

        T allowEnvy(AllowEnvy remedy);
    }

    /** Lets copies stay unassigned. */
    record AllowLeftovers() implements Remedy {
        @Override
        public Instance applyTo(Instance instance) {
            return instance.toBuilder().leftovers(true).build();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.allowLeftovers(this);
        }
    }

    /**
     * Gives agents weights that fit their loads.
     *
     * @param weights the weights of some agents, by name
     * @param others the weight of everybody else
     */
    record SetWeights(Map<String, Integer> weights, int others) implements Remedy {
        public SetWeights {
            weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        }

        @Override
        public Instance applyTo(Instance instance) {
            InstanceBuilder builder = instance.toBuilder().weights(others);
            weights.forEach(builder::weight);
            return builder.build();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.setWeights(this);
        }
    }

    /** Raises the owners' {@code COPIES}, their {@code MAX_ITEMS} or the maximum of {@code LIMITS} to a value, where less. */
    record Raise(Rule rule, List<String> owners, int value) implements Remedy {
        public Raise {
            owners = List.copyOf(owners);
        }

        @Override
        public Instance applyTo(Instance instance) {
            return new RuleEditor(instance, owners).raise(rule, value);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.raise(this);
        }
    }

    /** Lowers the owners' {@code COPIES}, their {@code MIN_ITEMS} or the minimum of {@code LIMITS} to a value, where more. */
    record Lower(Rule rule, List<String> owners, int value) implements Remedy {
        public Lower {
            owners = List.copyOf(owners);
        }

        @Override
        public Instance applyTo(Instance instance) {
            return new RuleEditor(instance, owners).lower(rule, value);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.lower(this);
        }
    }

    /** Lets the counts of the limits of this name be 0 too, so that an item that falls short of its minimum closes. */
    record AllowNone(String limit) implements Remedy {
        @Override
        public Instance applyTo(Instance instance) {
            return new RuleEditor(instance, List.of(limit)).allowNone();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.allowNone(this);
        }
    }

    /**
     * Drops a rule for its owners. {@code UNRANKED} is dropped for all, and unranked items then come last. {@code PRIORITIES}
     * are dropped for all too. {@code COPIES} cannot be dropped.
     *
     * @param items for {@code FORBIDDEN} and {@code PINNED}, the items concerned; an empty list means all
     */
    record Drop(Rule rule, List<String> owners, List<String> items) implements Remedy {
        public Drop {
            owners = List.copyOf(owners);
            items = List.copyOf(items);
        }

        @Override
        public Instance applyTo(Instance instance) {
            return new RuleEditor(instance, owners).drop(rule, items);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.drop(this);
        }
    }

    /** Lets a repair change the bundles' sizes. */
    record FreeSizes() implements Remedy {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.freeSizes(this);
        }
    }

    /** Asks for SD-EFk with this k, at which an allocation was found. */
    record AllowEnvy(int envy) implements Remedy {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.allowEnvy(this);
        }
    }
}
