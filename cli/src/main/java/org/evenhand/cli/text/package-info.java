/** Verdicts and results in words, for a person at a terminal. */
@NullMarked
package org.evenhand.cli.text;

import org.jspecify.annotations.NullMarked;
