/** The local server behind the page. Start one with {@link org.evenhand.web.PageServer}. */
@NullMarked
package org.evenhand.web;

import org.jspecify.annotations.NullMarked;
