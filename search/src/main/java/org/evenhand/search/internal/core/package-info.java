/** What every engine shares: the problem, its costs, the budget and the best allocation so far. Not public API. */
@NullMarked
package org.evenhand.search.internal.core;

import org.jspecify.annotations.NullMarked;
