/** What other systems export and import, a class for each system. Not public API. */
@NullMarked
package org.evenhand.instances.internal.systems;

import org.jspecify.annotations.NullMarked;
