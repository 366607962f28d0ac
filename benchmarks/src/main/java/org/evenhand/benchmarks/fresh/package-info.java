/** One timed answer in a JVM of its own, by Evenhand or a rival, for the benchmarks that have lists of goals. */
@NullMarked
package org.evenhand.benchmarks.fresh;

import org.jspecify.annotations.NullMarked;
