/** What every reader and writer shares: bytes to text, names, size limits and safe output. Not public API. */
@NullMarked
package org.evenhand.instances.internal;

import org.jspecify.annotations.NullMarked;
