/** The throughput of the batch command, here and on Spark, through the launcher as a user runs it. */
@NullMarked
package org.evenhand.benchmarks.batch;

import org.jspecify.annotations.NullMarked;
