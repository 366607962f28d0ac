/** What keeps a person or an item the same across files: identifiers, near spellings and renamings. Not public API. */
@NullMarked
package org.evenhand.instances.internal.names;

import org.jspecify.annotations.NullMarked;
