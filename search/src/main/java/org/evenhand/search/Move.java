package org.evenhand.search;

import org.jspecify.annotations.Nullable;

/**
 * One copy of an item changing hands in a repair.
 *
 * @param item the item's name
 * @param from who gives it up; null if nobody held it
 * @param to who receives it; null if nobody does
 */
public record Move(
        String item, @Nullable String from, @Nullable String to) {}
