/** A job as one value, which the flags, the routes and the batch all build, and its JSON form. */
@NullMarked
package org.evenhand.report.request;

import org.jspecify.annotations.NullMarked;
