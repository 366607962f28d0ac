/** What each route under {@code /api/} answers. */
@NullMarked
package org.evenhand.web.internal.api;

import org.jspecify.annotations.NullMarked;
