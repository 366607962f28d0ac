/** The command that {@code benchmarks/run} starts. Each benchmark has a package below this one. None of it is API. */
@NullMarked
package org.evenhand.benchmarks;

import org.jspecify.annotations.NullMarked;
