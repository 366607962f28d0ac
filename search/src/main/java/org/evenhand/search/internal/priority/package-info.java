/** What is special to priorities: deferred acceptance, the cut-offs that it proves, and annealing of cut-offs. Not public API. */
@NullMarked
package org.evenhand.search.internal.priority;

import org.jspecify.annotations.NullMarked;
