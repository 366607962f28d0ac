/** The program's entry point. Its commands, flags, exit codes and JSON are stable; its classes are not an API. */
@NullMarked
package org.evenhand.cli;

import org.jspecify.annotations.NullMarked;
