/** Seeded random instances and start allocations. The same settings and seed give the same result on every JDK. */
@NullMarked
package org.evenhand.instances.generate;

import org.jspecify.annotations.NullMarked;
