/** An instance compiled for the engines: its pairs, and its rules as rows. Not public API. */
@NullMarked
package org.evenhand.search.internal.problem;

import org.jspecify.annotations.NullMarked;
