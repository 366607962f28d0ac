/** Large venues with short lists, beside a min-cost flow. */
@NullMarked
package org.evenhand.benchmarks.venues;

import org.jspecify.annotations.NullMarked;
