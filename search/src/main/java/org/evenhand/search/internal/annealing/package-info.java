/** Round robin, and local search over the incremental check. Not public API. */
@NullMarked
package org.evenhand.search.internal.annealing;

import org.jspecify.annotations.NullMarked;
