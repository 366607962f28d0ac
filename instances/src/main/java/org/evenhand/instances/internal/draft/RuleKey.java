package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Rule;
import org.jspecify.annotations.Nullable;

/** What a {@link Clause} can set: each {@link NumberColumn}, and the other rules. There is one object for each. */
public final class RuleKey {

    /** What a key's value is. */
    public enum KeyKind {
        AMOUNT,
        FORBIDDEN,
        PINNED,
        CHORES,
        LIMITS,
        LEFTOVERS,
        UNRANKED,
        PRIORITIES,
        TIEBREAK,
        LOTTERY
    }

    /** What a person calls such entries of a file, where that is not their key. */
    private static final Map<String, String> PLURALS = Map.of(
            "copies",
            "capacities",
            "minItems",
            "minimum loads",
            "maxItems",
            "maximum loads",
            "forbidden",
            "conflicts",
            "pinned",
            "forced pairs",
            "unranked",
            "missing answers");

    private static final List<RuleKey> ALL = new ArrayList<>();

    static {
        for (NumberColumn column : NumberColumn.values()) {
            ALL.add(new RuleKey(KeyKind.AMOUNT, column.key(), column));
        }
    }

    public static final RuleKey COPIES = of(NumberColumn.COPIES);
    public static final RuleKey WEIGHTS = of(NumberColumn.WEIGHTS);
    public static final RuleKey MIN_ITEMS = of(NumberColumn.MIN_ITEMS);
    public static final RuleKey MAX_ITEMS = of(NumberColumn.MAX_ITEMS);
    public static final RuleKey LENGTHS = of(NumberColumn.LENGTHS);
    public static final RuleKey FORBIDDEN = declare(KeyKind.FORBIDDEN);
    public static final RuleKey PINNED = declare(KeyKind.PINNED);
    public static final RuleKey CHORES = declare(KeyKind.CHORES);
    public static final RuleKey LIMITS = declare(KeyKind.LIMITS);
    public static final RuleKey LEFTOVERS = declare(KeyKind.LEFTOVERS);
    public static final RuleKey UNRANKED = declare(KeyKind.UNRANKED);
    public static final RuleKey PRIORITIES = declare(KeyKind.PRIORITIES);

    /** The order for all items, where {@link #PRIORITIES} is taken by their own. */
    public static final RuleKey TIEBREAK = declare(KeyKind.TIEBREAK);

    public static final RuleKey LOTTERY = declare(KeyKind.LOTTERY);

    private final KeyKind kind;
    private final String json;
    private final @Nullable NumberColumn column;

    private RuleKey(KeyKind kind, String json, @Nullable NumberColumn column) {
        this.kind = kind;
        this.json = json;
        this.column = column;
    }

    private static RuleKey declare(KeyKind kind) {
        RuleKey key = new RuleKey(kind, kind.name().toLowerCase(Locale.ROOT), null);
        ALL.add(key);
        return key;
    }

    /** Returns the keys in the order in which they are written. */
    public static List<RuleKey> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static RuleKey of(NumberColumn column) {
        return named(column.key());
    }

    /** Returns the key that states a rule of the model. */
    public static RuleKey of(Rule rule) {
        return named(rule.key());
    }

    private static RuleKey named(String json) {
        for (RuleKey key : ALL) {
            if (key.json.equals(json)) {
                return key;
            }
        }
        throw new IllegalArgumentException("There is no key " + json + ".");
    }

    public KeyKind kind() {
        return kind;
    }

    public String json() {
        return json;
    }

    /** Returns the column of a key for amounts. */
    public NumberColumn column() {
        return Objects.requireNonNull(column, json);
    }

    String plural() {
        return PLURALS.getOrDefault(json, json);
    }
}
