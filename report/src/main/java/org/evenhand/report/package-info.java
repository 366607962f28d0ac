/** All that Evenhand says about an answer. The JSON documents are stable; this module's classes are not an API. */
@NullMarked
package org.evenhand.report;

import org.jspecify.annotations.NullMarked;
