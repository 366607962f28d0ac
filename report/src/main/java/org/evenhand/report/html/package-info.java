/** Reports: single pages that need no network. Not part of the Java API. */
@NullMarked
package org.evenhand.report.html;

import org.jspecify.annotations.NullMarked;
