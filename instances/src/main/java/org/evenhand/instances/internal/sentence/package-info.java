/** The language of limits: a sentence as a value, and its parser. Nothing here knows the lists. */
@NullMarked
package org.evenhand.instances.internal.sentence;

import org.jspecify.annotations.NullMarked;
