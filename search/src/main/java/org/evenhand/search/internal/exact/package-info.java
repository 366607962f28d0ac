/** Exact search: the Choco model, its propagator and its branching. Not public API. */
@NullMarked
package org.evenhand.search.internal.exact;

import org.jspecify.annotations.NullMarked;
