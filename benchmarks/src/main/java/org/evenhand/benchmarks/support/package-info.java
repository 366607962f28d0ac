/** What the benchmarks share. */
@NullMarked
package org.evenhand.benchmarks.support;

import org.jspecify.annotations.NullMarked;
