/** Reads and writes files: start at {@link org.evenhand.instances.Instances} and {@link org.evenhand.instances.Allocations}. */
@NullMarked
package org.evenhand.instances;

import org.jspecify.annotations.NullMarked;
