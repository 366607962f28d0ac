/** What rows and fairness force in a partial allocation, with the reasons. It knows nothing of Choco. Not public API. */
@NullMarked
package org.evenhand.search.internal.choco.filter;

import org.jspecify.annotations.NullMarked;
