package org.evenhand.search;

/**
 * The number of fair allocations.
 *
 * @param count how many were found
 * @param complete whether that is all of them; if not, the search was stopped and there may be more
 */
public record Count(long count, boolean complete) {}
