/** An instance between its file and the model, while rules may still override one another. Not public API. */
@NullMarked
package org.evenhand.instances.internal.draft;

import org.jspecify.annotations.NullMarked;
