package org.evenhand.instances.internal.draft;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.jspecify.annotations.Nullable;

/** Where each rule in force came from, in the words that its author typed: a flag, or a column or key of a file. */
public final class RuleSources {
    private final Map<RuleKey, String> forAll = new EnumMap<>(RuleKey.class);
    private final Map<RuleKey, Map<String, String>> byOwner = new EnumMap<>(RuleKey.class);

    /** Returns, say, {@code the column "minimum" of loads.csv}, given {@code column "minimum"}. */
    public static String part(String part, Location place) {
        return "the " + part + " of " + fileName(place);
    }

    /** Returns, say, {@code the key "minItems" of rules.json}. */
    public static String key(String key, Location place) {
        return part("key " + Location.quote(key), place);
    }

    /** Returns, say, {@code the conflicts in bids.csv}. */
    static String file(RuleKey key, Location place) {
        return "the " + key.plural() + " in " + fileName(place);
    }

    /** Leaves out the folders, as a reason ends up in reports that are passed on. */
    private static String fileName(Location place) {
        String source = place.source();
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    }

    void copyFrom(Instance instance) {
        List<String> limits = instance.limits().stream().map(Limit::name).toList();
        for (Rule rule : Rule.values()) {
            List<String> owners = switch (rule) {
                case COPIES -> instance.items();
                case LIMITS -> limits;
                case FORBIDDEN, PINNED, MIN_ITEMS, MAX_ITEMS, WEIGHTS -> instance.agents();
                case UNRANKED -> List.of();
            };
            set(RuleKey.of(rule), null, instance.origin(rule, null).orElse(null));
            for (String owner : owners) {
                set(RuleKey.of(rule), owner, instance.origin(rule, owner).orElse(null));
            }
        }
    }

    /** Replaces the origin of an owner's rule, or without an owner of everyone's. Without a phrase, nothing changes. */
    void set(RuleKey key, @Nullable String owner, @Nullable String phrase) {
        if (phrase != null && owner == null) {
            byOwner.remove(key);
            forAll.put(key, phrase);
        } else if (phrase != null) {
            owners(key).put(owner, phrase);
        }
    }

    /** Names one more origin of a list to which several sources add. */
    void add(RuleKey key, String owner, @Nullable String phrase) {
        if (phrase != null) {
            owners(key)
                    .merge(
                            owner,
                            phrase,
                            (earlier, later) -> earlier.contains(later) ? earlier : earlier + " and " + later);
        }
    }

    void forget(RuleKey key, String owner) {
        owners(key).remove(owner);
    }

    void applyTo(InstanceBuilder builder) {
        for (Rule rule : Rule.values()) {
            String common = forAll.get(RuleKey.of(rule));
            if (common != null) {
                builder.origin(rule, null, common);
            }
            for (Map.Entry<String, String> own :
                    byOwner.getOrDefault(RuleKey.of(rule), Map.of()).entrySet()) {
                builder.origin(rule, own.getKey(), own.getValue());
            }
        }
    }

    private Map<String, String> owners(RuleKey key) {
        return byOwner.computeIfAbsent(key, unused -> new HashMap<>());
    }
}
