/** Runs the jobs of a batch as Spark tasks. The driver alone reads the library and writes the results. */
@NullMarked
package org.evenhand.spark.internal;

import org.jspecify.annotations.NullMarked;
