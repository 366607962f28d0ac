package org.evenhand.search.internal.problem;

import org.evenhand.verifier.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What asked for a row. Only a reason's wording looks at it.
 *
 * @param key what a clash calls it
 * @param rule the instance's rule, unless the request asked
 * @param limit the name of the limit, if it is one
 */
public record RowOrigin(
        String key, @Nullable Rule rule, @Nullable String limit) {
    /** A repair that must leave each bundle's size as it is. */
    public static final RowOrigin KEEP_SIZES = new RowOrigin("keepSizes", null, null);

    static RowOrigin of(Rule rule) {
        return new RowOrigin(rule.key(), rule, null);
    }
}
