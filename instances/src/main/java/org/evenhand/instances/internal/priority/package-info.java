/** Priorities from a column of the agents, from the items' own rankings and from a lottery. Not public API. */
@NullMarked
package org.evenhand.instances.internal.priority;

import org.jspecify.annotations.NullMarked;
