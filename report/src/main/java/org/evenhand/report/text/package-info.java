/** Answers as sentences and lines of plain text. Not part of the Java API. */
@NullMarked
package org.evenhand.report.text;

import org.jspecify.annotations.NullMarked;
