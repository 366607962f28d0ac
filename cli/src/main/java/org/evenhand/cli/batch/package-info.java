/** The batch command: answers every instance of a library, here or on a cluster. Not part of the Java API. */
@NullMarked
package org.evenhand.cli.batch;

import org.jspecify.annotations.NullMarked;
