package org.evenhand.instances.internal.draft;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Where each rule in force came from, as its author gave it: a control, or a column or key of a file. */
public final class RuleSources {
    private final Map<RuleKey, Message> forAll = new HashMap<>();
    private final Map<RuleKey, Map<String, Message>> byOwner = new HashMap<>();

    /** Returns, say, {@code the column "minimum" of loads.csv}, given {@code column "minimum"}. */
    public static Message part(String part, Location place) {
        return Message.of("the {} of {}", part, fileName(place));
    }

    /** Returns, say, {@code the key "minItems" of rules.json}. */
    public static Message key(String key, Location place) {
        return part("key " + Location.quote(key), place);
    }

    /** Returns, say, {@code the conflicts in bids.csv}. */
    static Message file(RuleKey key, Location place) {
        return Message.of("the {} in {}", key.plural(), fileName(place));
    }

    /** Leaves out the folders, as a reason ends up in reports that are passed on. */
    private static String fileName(Location place) {
        String source = place.source();
        return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    }

    void copyFrom(Instance instance) {

        for (Rule rule : Rule.values()) {
            set(RuleKey.of(rule), null, Origins.find(instance, rule, null).orElse(null));
            for (String owner : Origins.owners(instance, rule)) {
                set(RuleKey.of(rule), owner, Origins.find(instance, rule, owner).orElse(null));
            }
        }
    }

    /** Replaces the origin of an owner's rule, or without an owner of everyone's. Without an origin, nothing changes. */
    void set(RuleKey key, @Nullable String owner, @Nullable Message origin) {
        if (origin != null && owner == null) {
            byOwner.remove(key);
            forAll.put(key, origin);
        } else if (origin != null) {
            owners(key).put(owner, origin);
        }
    }

    /** Names one more origin of a list to which several sources add. */
    void add(RuleKey key, String owner, @Nullable Message origin) {
        if (origin != null) {
            owners(key)
                    .merge(
                            owner,
                            origin,
                            (earlier, later) ->
                                    earlier.includes(later) ? earlier : Message.of("{} and {}", earlier, later));
        }
    }

    void forget(RuleKey key, String owner) {
        owners(key).remove(owner);
    }

    void applyTo(InstanceBuilder builder) {
        for (Rule rule : Rule.values()) {
            Message common = forAll.get(RuleKey.of(rule));
            if (common != null) {
                Origins.put(builder, rule, null, common);
            }
            for (Map.Entry<String, Message> own :
                    byOwner.getOrDefault(RuleKey.of(rule), Map.of()).entrySet()) {
                Origins.put(builder, rule, own.getKey(), own.getValue());
            }
        }
    }

    private Map<String, Message> owners(RuleKey key) {
        return byOwner.computeIfAbsent(key, unused -> new HashMap<>());
    }
}
