/** Rows of cells to and from delimited text and workbooks, with no idea what they mean. Not public API. */
@NullMarked
package org.evenhand.instances.internal.sheet;

import org.jspecify.annotations.NullMarked;
