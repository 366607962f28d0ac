/** PrefLib's current and legacy formats. Not public API. */
@NullMarked
package org.evenhand.instances.internal.preflib;

import org.jspecify.annotations.NullMarked;
