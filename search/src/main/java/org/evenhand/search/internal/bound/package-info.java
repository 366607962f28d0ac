/** Lower bounds: a min-cost flow within the quotas, tightened by pricing in violated rows. Not public API. */
@NullMarked
package org.evenhand.search.internal.bound;

import org.jspecify.annotations.NullMarked;
