/** {@code evenhand generate}: flags, ranges of sizes, and where the instances go. */
@NullMarked
package org.evenhand.cli.generate;

import org.jspecify.annotations.NullMarked;
