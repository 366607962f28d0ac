/** The Lagrangian bound: the network simplex, with violated rows priced into its costs. Not public API. */
@NullMarked
package org.evenhand.search.internal.relaxcut;

import org.jspecify.annotations.NullMarked;
