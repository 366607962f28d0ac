/** What every command needs of its process: streams, safe text, a status line, Ctrl-C and exit codes. */
@NullMarked
package org.evenhand.cli.terminal;

import org.jspecify.annotations.NullMarked;
