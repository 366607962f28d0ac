package org.evenhand.search.internal.core;

/**
 * What the tasks of one search have in common.
 *
 * @param tables the problem and its costs
 * @param incumbent the best allocation and bound
 * @param budget the whole search's budget, which also ends when nothing is left to search for
 */
public record Job(Tables tables, Incumbent incumbent, Budget budget) {}
