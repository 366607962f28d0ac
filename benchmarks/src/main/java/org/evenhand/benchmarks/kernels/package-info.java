/** The full and the incremental check under JMH, beside the plain methods that they replace. */
@NullMarked
package org.evenhand.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
