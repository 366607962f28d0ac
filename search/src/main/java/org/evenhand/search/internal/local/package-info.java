/** Round robin, and local search over the incremental check. Not public API. */
@NullMarked
package org.evenhand.search.internal.local;

import org.jspecify.annotations.NullMarked;
