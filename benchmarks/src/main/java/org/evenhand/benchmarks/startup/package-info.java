/** The wall time of a small command beside that of an empty Java program. */
@NullMarked
package org.evenhand.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
