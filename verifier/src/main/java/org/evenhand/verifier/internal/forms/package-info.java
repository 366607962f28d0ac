/** Other forms of an instance, with the same allocations: for people to read, or for the engines to hold. */
@NullMarked
package org.evenhand.verifier.internal.forms;

import org.jspecify.annotations.NullMarked;
