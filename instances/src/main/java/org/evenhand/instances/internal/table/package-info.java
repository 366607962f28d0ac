/** What rows of cells mean: preferences in each layout, allocations and rules. Not public API. */
@NullMarked
package org.evenhand.instances.internal.table;

import org.jspecify.annotations.NullMarked;
