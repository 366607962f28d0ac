/** Optimisation in Choco: branch and bound, and neighbourhoods, on the relaxation's bounds. Not public API. */
@NullMarked
package org.evenhand.search.internal.optimise;

import org.jspecify.annotations.NullMarked;
