/** Turns the columns of the lists of items and agents into limits. Not public API. */
@NullMarked
package org.evenhand.instances.internal.limits;

import org.jspecify.annotations.NullMarked;
