/** One agent's side of an allocation, which depends on nobody else's ranking. Not part of the Java API. */
@NullMarked
package org.evenhand.report.explain;

import org.jspecify.annotations.NullMarked;
