package org.evenhand.report.answer;

import org.evenhand.search.Count;
import org.evenhand.verifier.Instance;

/**
 * A count, with what was asked.
 *
 * @param instance the instance before any agent was left out
 * @param settings what was asked
 * @param count what was found
 */
public record CountAnswer(Instance instance, SearchSettings settings, Count count) {}
