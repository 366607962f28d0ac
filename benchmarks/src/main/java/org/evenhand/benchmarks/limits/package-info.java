/** Lifelike cases with general limits, beside CP-SAT. */
@NullMarked
package org.evenhand.benchmarks.limits;

import org.jspecify.annotations.NullMarked;
