/** What the tasks of a search share: the best allocation, the bounds and the hints. Not public API. */
@NullMarked
package org.evenhand.search.internal.scoreboard;

import org.jspecify.annotations.NullMarked;
