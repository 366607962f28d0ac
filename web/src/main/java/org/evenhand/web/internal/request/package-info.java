/** From a request's JSON to an instance, an allocation and options, with a bounded memory of recent ones. */
@NullMarked
package org.evenhand.web.internal.request;

import org.jspecify.annotations.NullMarked;
