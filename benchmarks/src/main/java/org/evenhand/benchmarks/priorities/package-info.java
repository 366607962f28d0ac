/** What priorities cost in time, and what the search gains where they are tied. */
@NullMarked
package org.evenhand.benchmarks.priorities;

import org.jspecify.annotations.NullMarked;
