/** The Choco model of the fair allocations, and the searches of it that are blind to cost. Not public API. */
@NullMarked
package org.evenhand.search.internal.choco.model;

import org.jspecify.annotations.NullMarked;
