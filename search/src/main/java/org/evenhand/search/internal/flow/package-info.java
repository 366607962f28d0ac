/** A problem as a network, and min-cost flows in it that grow with what people listed. Not public API. */
@NullMarked
package org.evenhand.search.internal.flow;

import org.jspecify.annotations.NullMarked;
