/** A dual simplex in floating point. It proposes points and multipliers, and proves nothing. Not public API. */
@NullMarked
package org.evenhand.search.internal.branchcut.simplex;

import org.jspecify.annotations.NullMarked;
