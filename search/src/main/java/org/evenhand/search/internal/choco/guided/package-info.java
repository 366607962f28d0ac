/**
 * Choco strategies over the variables of an allocation: a branching that a min-cost flow guides, a bound from that flow,
 * and neighbourhoods. They know the problem and its costs, and nothing of the search around them. Not public API.
 */
@NullMarked
package org.evenhand.search.internal.choco.guided;

import org.jspecify.annotations.NullMarked;
