/** A stage as an integer program, searched whole or in neighbourhoods by branch and cut. Not public API. */
@NullMarked
package org.evenhand.search.internal.branchcut;

import org.jspecify.annotations.NullMarked;
