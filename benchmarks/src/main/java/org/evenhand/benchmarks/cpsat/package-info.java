/** The rival: the same problems as a CP-SAT model. OR-Tools is used nowhere else. */
@NullMarked
package org.evenhand.benchmarks.cpsat;

import org.jspecify.annotations.NullMarked;
