/** What every engine runs on: the budget of time or work, tasks that take it in slices, and random numbers. Not public API. */
@NullMarked
package org.evenhand.search.internal.budget;

import org.jspecify.annotations.NullMarked;
