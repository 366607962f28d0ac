package org.evenhand.search.internal.flow;

/**
 * The goods to which an agent gives a rank of at most {@code lastRank}.
 *
 * @param agent whose top set it is
 * @param lastRank the rank of its last tier
 */
public record TopSet(int agent, int lastRank) {}
