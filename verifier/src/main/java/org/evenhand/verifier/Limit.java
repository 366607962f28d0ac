package org.evenhand.verifier;

import java.util.List;

/**
 * Nobody holds more than {@code max} of a group of items, such as a time slot.
 *
 * @param name what messages call the group
 * @param items the group's item numbers, ascending
 * @param max the most of them in one bundle
 */
public record Limit(String name, List<Integer> items, int max) {
    public Limit {
        items = List.copyOf(items);
    }
}
