/** SD-EF1 inside models that are not Evenhand's own. */
@NullMarked
package org.evenhand.benchmarks.models;

import org.jspecify.annotations.NullMarked;
