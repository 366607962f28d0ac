/** HTTP: who may ask, the page's files, and how a request is read and answered. */
@NullMarked
package org.evenhand.web.internal.http;

import org.jspecify.annotations.NullMarked;
