/** What to change when no fair allocation exists. */
@NullMarked
package org.evenhand.search.remedy;

import org.jspecify.annotations.NullMarked;
