/** Flags that commands share, and the plain values that they turn into. */
@NullMarked
package org.evenhand.cli.options;

import org.jspecify.annotations.NullMarked;
