/** The commands that work on one instance. */
@NullMarked
package org.evenhand.cli.commands;

import org.jspecify.annotations.NullMarked;
