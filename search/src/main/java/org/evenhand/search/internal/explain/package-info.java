/** Why nothing is fair, and what to change: counting arguments, clashes and remedies, all over rows. Not public API. */
@NullMarked
package org.evenhand.search.internal.explain;

import org.jspecify.annotations.NullMarked;
