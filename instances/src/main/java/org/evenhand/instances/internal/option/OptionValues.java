package org.evenhand.instances.internal.option;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The values that were given for some options. Immutable: each {@code with} method returns a changed copy. */
public final class OptionValues implements Serializable {

    public static final OptionValues NONE = new OptionValues(new HashMap<>());

    private static final long serialVersionUID = 1L;

    private final Map<String, List<?>> byKey;

    private OptionValues(Map<String, List<?>> byKey) {
        this.byKey = byKey;
    }

    public boolean has(Option<?> option) {
        return byKey.containsKey(option.key());
    }

    /** Returns whether the option has a value other than its default. */
    public boolean isChanged(Option<?> option) {
        return !all(option).equals(option.defaults());
    }

    /** Returns the values that were given, or else the default ones. */
    @SuppressWarnings("unchecked") // Only withAll stores values, under the key of an option of their type.
    public <T> List<T> all(Option<T> option) {
        return (List<T>) byKey.getOrDefault(option.key(), option.defaults());
    }

    /** Returns the value, or null if none was given and there is no default. */
    public <T> @Nullable T find(Option<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? null : values.get(0);
    }

    /** Returns the value of an option that was given or has a default. */
    public <T> T get(Option<T> option) {
        return Objects.requireNonNull(find(option), option.key());
    }

    public <T> T get(Option<T> option, T otherwise) {
        return Objects.requireNonNullElse(find(option), otherwise);
    }

    public <T> OptionValues withAll(Option<T> option, List<T> values) {
        Map<String, List<?>> changed = new HashMap<>(byKey);
        if (values.isEmpty()) {
            changed.remove(option.key());
        } else {
            changed.put(option.key(), List.copyOf(values));
        }
        return new OptionValues(changed);
    }

    /** Sets the option's one value. */
    public <T> OptionValues with(Option<T> option, T value) {
        return withAll(option, List.of(value));
    }

    /** Adds values to those that were given. */
    public <T> OptionValues plus(Option<T> option, List<T> more) {
        List<T> values = new ArrayList<>(has(option) ? all(option) : List.of());
        values.addAll(more);
        return withAll(option, values);
    }

    /** Takes what was typed for each use of an option, or throws an {@link InvalidInputException}. */
    public <T> OptionValues withTyped(Option<T> option, List<String> uses) {
        List<T> values = new ArrayList<>();
        for (String use : uses) {
            for (String typed : option.takesCommas() ? use.split(",", -1) : new String[] {use}) {
                values.add(option.syntax().parse(typed));
            }
        }
        return option.repeats() ? plus(option, values) : with(option, values.get(values.size() - 1));
    }

    /** Returns the values of these options alone. */
    public OptionValues only(List<Option<?>> options) {
        Map<String, List<?>> kept = new HashMap<>();
        for (Option<?> option : options) {
            if (has(option)) {
                kept.put(option.key(), all(option));
            }
        }
        return new OptionValues(kept);
    }

    /** Returns what follows each use of the option's flag, if it is to have its present values. */
    public <T> List<String> typed(Option<T> option) {
        return option.typed(all(option));
    }

    /** Returns the option's values as a request's JSON gives them. */
    public Object json(Option<?> option) {
        return written(option, false);
    }

    /** Returns the option's values as a result records them. */
    public Object recorded(Option<?> option) {
        return written(option, true);
    }

    private <T> Object written(Option<T> option, boolean recorded) {
        if (option.takesCommas()) {
            return typed(option).get(0);
        }
        List<Object> written = new ArrayList<>();
        for (T value : all(option)) {
            written.add(
                    recorded ? option.syntax().recorded(value) : option.syntax().json(value));
        }
        return option.repeats() ? written : written.get(0);
    }

    /** Returns whether an option was given, other than a switch that was left off. */
    public boolean isInUse(Option<?> option) {
        return has(option) && (option.syntax().arity() > 0 || isChanged(option));
    }

    /** Refuses two of these options that exclude each other, and names them by their flags or their keys. */
    public void requireCompatible(List<Option<?>> options, boolean asFlags) {
        for (Option<?> option : options) {
            for (Option<?> other : option.excluded()) {
                if (isInUse(option) && isInUse(other)) {
                    String clash = asFlags
                            ? option.flag() + " cannot go with " + other.flag()
                            : '"' + option.key() + "\" cannot go with \"" + other.key() + '"';
                    throw new InvalidInputException(clash + "; give only one of them.");
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OptionValues that && byKey.equals(that.byKey);
    }

    @Override
    public int hashCode() {
        return byKey.hashCode();
    }

    @Override
    public String toString() {
        return byKey.toString();
    }
}
