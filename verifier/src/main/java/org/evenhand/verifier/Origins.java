package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Where each rule came from, and what things are called. An instance holds a copy that nobody changes. This class is public only for
 * Evenhand's other modules, and is no part of the API: use {@link Instance#origin}.
 */
public final class Origins {
    private final Map<Rule, Message> forAll = new EnumMap<>(Rule.class);
    private final Map<Rule, Map<String, Message>> byOwner = new EnumMap<>(Rule.class);

    private Terms terms = Terms.PLAIN;

    Origins() {}

    public static Terms terms(Instance instance) {
        return instance.origins().terms;
    }

    public static void put(InstanceBuilder builder, Terms terms) {
        builder.origins().terms = terms;
    }

    /** As {@link Instance#origin}, before it is put in words. */
    public static Optional<Message> find(Instance instance, Rule rule, @Nullable String owner) {
        Origins origins = instance.origins();
        Message own = owner == null
                ? null
                : origins.byOwner.getOrDefault(rule, Map.of()).get(owner);
        return Optional.ofNullable(own == null ? origins.forAll.get(rule) : own);
    }

    /** Returns the names of all who can have a rule of their own: the items, the limits or the agents. */
    public static List<String> owners(Instance instance, Rule rule) {
        return switch (rule) {
            case COPIES, PRIORITIES -> instance.items();
            case LIMITS -> instance.limits().stream().map(Limit::name).toList();
            case FORBIDDEN, UNRANKED, PINNED, MIN_ITEMS, MAX_ITEMS, WEIGHTS -> instance.agents();
        };
    }

    /** As {@link InstanceBuilder#origin}. */
    public static void put(InstanceBuilder builder, Rule rule, @Nullable String owner, Message origin) {
        if (owner == null) {
            builder.origins().forAll.put(rule, origin);
        } else {
            builder.origins()
                    .byOwner
                    .computeIfAbsent(rule, unused -> new HashMap<>())
                    .put(owner, origin);
        }
    }

    /** Puts the controls in every origin in a reader's words, for the verdicts and reasons that will quote them. */
    public static void word(InstanceBuilder builder, Function<Control, String> wording) {
        List<Map<?, Message>> all = new ArrayList<>(builder.origins().byOwner.values());
        all.add(builder.origins().forAll);
        all.forEach(origins -> origins.replaceAll((whose, origin) -> Message.just(origin.worded(wording))));
    }

    /** Forgets the origins of single owners, whose values a rule for all has replaced. */
    void forgetOwners(Rule rule) {
        byOwner.remove(rule);
    }

    Origins copy() {
        Origins copy = new Origins();
        copy.terms = terms;
        copy.forAll.putAll(forAll);
        byOwner.forEach((rule, origins) -> copy.byOwner.put(rule, new HashMap<>(origins)));
        return copy;
    }
}
