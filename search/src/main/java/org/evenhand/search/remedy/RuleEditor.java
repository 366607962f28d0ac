package org.evenhand.search.remedy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Spelling;

/** Makes one change of a {@link Remedy} to one rule of an instance, for some owners or, if none is named, for all. */
final class RuleEditor {
    private final Instance instance;
    private final List<String> owners;
    private final InstanceBuilder builder;

    RuleEditor(Instance instance, List<String> owners) {
        this.instance = instance;
        this.owners = owners;
        builder = instance.toBuilder();
    }

    Instance raise(Rule rule, int value) {
        return switch (rule) {
            case COPIES ->
                items(item -> builder.copies(instance.itemName(item), Math.max(instance.copies(item), value)));
            case MAX_ITEMS ->
                agents(agent -> {
                    if (instance.maxItems(agent) < Math.min(value, instance.itemCount())) {
                        builder.maxItems(instance.agentName(agent), value);
                    }
                });
            case LIMITS -> limits(limit -> with(limit, limit.min(), Math.max(limit.max(), value), limit.orNone()));
            case FORBIDDEN, UNRANKED, PINNED, MIN_ITEMS, WEIGHTS, PRIORITIES -> throw cannot("raised", rule);
        };
    }

    Instance lower(Rule rule, int value) {
        return switch (rule) {
            case COPIES ->
                items(item -> builder.copies(instance.itemName(item), Math.min(instance.copies(item), value)));
            case MIN_ITEMS ->
                agents(agent -> builder.minItems(instance.agentName(agent), Math.min(instance.minItems(agent), value)));
            case LIMITS -> limits(limit -> with(limit, Math.min(limit.min(), value), limit.max(), limit.orNone()));
            case FORBIDDEN, UNRANKED, PINNED, MAX_ITEMS, WEIGHTS, PRIORITIES -> throw cannot("lowered", rule);
        };
    }

    Instance allowNone() {
        return limits(limit -> with(limit, limit.min(), limit.max(), true));
    }

    Instance drop(Rule rule, List<String> items) {
        return switch (rule) {
            case FORBIDDEN ->
                agents(agent -> builder.forbidden(instance.agentName(agent), less(instance.forbidden(agent), items)));
            case PINNED ->
                agents(agent -> builder.pinned(instance.agentName(agent), less(instance.pinned(agent), items)));
            case UNRANKED -> builder.unranked(Unranked.LAST).build();
            case PRIORITIES -> builder.clearPriorities().build();
            case MIN_ITEMS -> lower(rule, 0);
            case MAX_ITEMS -> raise(rule, instance.itemCount());
            case WEIGHTS -> agents(agent -> builder.weight(instance.agentName(agent), 1));
            case LIMITS -> {
                Set<String> named = limitNames();
                builder.clearLimits();
                instance.limits().stream()
                        .filter(limit -> !named.contains(limit.name()))
                        .forEach(builder::limit);
                yield builder.build();
            }
            case COPIES -> throw cannot("dropped", rule);
        };
    }

    private Instance agents(IntConsumer edit) {
        (owners.isEmpty() ? instance.agents() : owners).forEach(name -> edit.accept(instance.agentNumber(name)));
        return builder.build();
    }

    private Instance items(IntConsumer edit) {
        (owners.isEmpty() ? instance.items() : owners).forEach(name -> edit.accept(instance.itemNumber(name)));
        return builder.build();
    }

    private Instance limits(UnaryOperator<Limit> edit) {
        Set<String> named = limitNames();
        builder.clearLimits();
        instance.limits().forEach(limit -> builder.limit(named.contains(limit.name()) ? edit.apply(limit) : limit));
        return builder.build();
    }

    private Set<String> limitNames() {
        Set<String> all = new HashSet<>();
        instance.limits().forEach(limit -> all.add(limit.name()));
        for (String owner : owners) {
            if (!all.contains(owner)) {
                throw new InvalidInputException("There is no limit named " + Spelling.quote(owner) + ".");
            }
        }
        return owners.isEmpty() ? all : new HashSet<>(owners);
    }

    private static Limit with(Limit limit, int min, int max, boolean orNone) {
        return limit.withBounds(min, max, orNone && min > 0);
    }

    /** Returns the names of some items, less those dropped: all of them, if none is named. */
    private List<String> less(int[] items, List<String> dropped) {
        Set<String> gone = new HashSet<>(dropped);
        return Arrays.stream(items)
                .mapToObj(instance::itemName)
                .filter(name -> !gone.isEmpty() && !gone.contains(name))
                .toList();
    }

    private static InvalidInputException cannot(String verb, Rule rule) {
        return new InvalidInputException("The rule " + rule.key() + " cannot be " + verb + ".");
    }
}
