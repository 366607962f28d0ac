/** Fairness and an instance's rules as constraints for your own Choco model. */
@NullMarked
package org.evenhand.search.choco;

import org.jspecify.annotations.NullMarked;
