/** The rivals: the same problems as a CP-SAT model and as a min-cost flow. OR-Tools is used nowhere else. */
@NullMarked
package org.evenhand.benchmarks.ortools;

import org.jspecify.annotations.NullMarked;
