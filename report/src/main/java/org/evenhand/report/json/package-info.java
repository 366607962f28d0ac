/** The JSON documents for a verdict, a result and a count. The documents are stable; the classes are not an API. */
@NullMarked
package org.evenhand.report.json;

import org.jspecify.annotations.NullMarked;
