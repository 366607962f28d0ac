/** Evenhand's JSON formats and fairpyx's, on Jackson's streaming parser. Not public API. */
@NullMarked
package org.evenhand.instances.internal.json;

import org.jspecify.annotations.NullMarked;
