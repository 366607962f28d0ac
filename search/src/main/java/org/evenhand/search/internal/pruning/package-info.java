/** What fairness forces in a partial allocation, free of any solver. Not public API. */
@NullMarked
package org.evenhand.search.internal.pruning;

import org.jspecify.annotations.NullMarked;
