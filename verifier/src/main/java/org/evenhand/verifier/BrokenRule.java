package org.evenhand.verifier;

import org.jspecify.annotations.Nullable;

/**
 * A rule that an allocation breaks.
 *
 * @param rule the instance's key for it: copies, forbidden, pinned, minItems, maxItems or limits
 * @param agent the agent concerned, if one is
 * @param item the item concerned, if one is
 * @param message a sentence that says what is wrong, and where the rule came from if {@link Instance#origin} knows
 */
public record BrokenRule(
        String rule, @Nullable String agent, @Nullable String item, String message) {}
