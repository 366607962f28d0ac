package org.evenhand.instances.columns;

/**
 * What a sentence touches.
 *
 * @param agents how many agents are in some pair that it counts or forbids
 * @param items how many items are
 * @param limits how many limits it made; none if it forbids pairs or bounds whole bundles
 */
public record SentenceReach(String sentence, int agents, int items, int limits) {}
