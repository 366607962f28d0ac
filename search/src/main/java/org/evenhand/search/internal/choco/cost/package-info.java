/** Optimisation in Choco: the constraint on the cost, branch and bound, and neighbourhoods. Not public API. */
@NullMarked
package org.evenhand.search.internal.choco.cost;

import org.jspecify.annotations.NullMarked;
