/** Answers one instance from bytes and plain options, and spreads such jobs over threads. Not part of the Java API. */
@NullMarked
package org.evenhand.cli.batch.run;

import org.jspecify.annotations.NullMarked;
