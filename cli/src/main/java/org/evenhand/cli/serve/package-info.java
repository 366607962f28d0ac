/** The {@code serve} command. */
@NullMarked
package org.evenhand.cli.serve;

import org.jspecify.annotations.NullMarked;
