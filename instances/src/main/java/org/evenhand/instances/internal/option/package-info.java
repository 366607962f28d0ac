/** What an option is, and those that say how to read an instance. Not public API. */
@NullMarked
package org.evenhand.instances.internal.option;

import org.jspecify.annotations.NullMarked;
