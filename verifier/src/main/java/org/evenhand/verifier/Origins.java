package org.evenhand.verifier;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where each rule came from, in the words that the user typed. An instance holds a copy that nobody changes. */
final class Origins {
    private final Map<Rule, String> forAll = new EnumMap<>(Rule.class);
    private final Map<Rule, Map<String, String>> byOwner = new EnumMap<>(Rule.class);

    void put(Rule rule, @Nullable String owner, String phrase) {
        if (owner == null) {
            forAll.put(rule, phrase);
        } else {
            byOwner.computeIfAbsent(rule, unused -> new HashMap<>()).put(owner, phrase);
        }
    }

    /** Forgets the origins of single owners, whose values a rule for all has replaced. */
    void forgetOwners(Rule rule) {
        byOwner.remove(rule);
    }

    Optional<String> find(Rule rule, @Nullable String owner) {
        String own = owner == null ? null : byOwner.getOrDefault(rule, Map.of()).get(owner);
        return Optional.ofNullable(own == null ? forAll.get(rule) : own);
    }

    Origins copy() {
        Origins copy = new Origins();
        copy.forAll.putAll(forAll);
        byOwner.forEach((rule, phrases) -> copy.byOwner.put(rule, new HashMap<>(phrases)));
        return copy;
    }
}
