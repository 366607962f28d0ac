/** The JSON documents for a verdict, a result and a count. */
@NullMarked
package org.evenhand.cli.json;

import org.jspecify.annotations.NullMarked;
