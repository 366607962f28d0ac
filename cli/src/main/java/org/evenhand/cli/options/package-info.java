/** What a command declares of itself, and the flags that several share. */
@NullMarked
package org.evenhand.cli.options;

import org.jspecify.annotations.NullMarked;
