package org.evenhand.search;

/**
 * The least envy found among allocations that keep the rules.
 *
 * @param envy the envy of an allocation that was found, so SD-EFk can be met for this k
 * @param proved whether no smaller envy is possible
 */
public record LeastEnvy(int envy, boolean proved) {}
