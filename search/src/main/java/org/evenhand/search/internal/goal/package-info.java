/** Goals compiled into additive costs, and the stages that minimise them in turn. Not public API. */
@NullMarked
package org.evenhand.search.internal.goal;

import org.jspecify.annotations.NullMarked;
