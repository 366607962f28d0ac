/** The columns of a list of items or of agents, and the rules that can be made from them. */
@NullMarked
package org.evenhand.instances.columns;

import org.jspecify.annotations.NullMarked;
