/** The kinds of file, the doubts that one can leave, the choices that settle them, and how a table was read. */
@NullMarked
package org.evenhand.instances.format;

import org.jspecify.annotations.NullMarked;
