/** Chooses the tasks for an engine and shares the cores between them. Not public API. */
@NullMarked
package org.evenhand.search.internal.portfolio;

import org.jspecify.annotations.NullMarked;
