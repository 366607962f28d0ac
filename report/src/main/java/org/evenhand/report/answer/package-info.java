/** The one way from a request to its answer, for the commands, the batch and the page. Not part of the Java API. */
@NullMarked
package org.evenhand.report.answer;

import org.jspecify.annotations.NullMarked;
