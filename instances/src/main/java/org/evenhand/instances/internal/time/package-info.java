/** The items' days, starts and ends: how they are read, which overlap, and their calendars. */
@NullMarked
package org.evenhand.instances.internal.time;

import org.jspecify.annotations.NullMarked;
