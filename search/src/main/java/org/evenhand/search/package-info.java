/** Solving, repairing and counting. {@link org.evenhand.search.Evenhand} is the way in. */
@NullMarked
package org.evenhand.search;

import org.jspecify.annotations.NullMarked;
