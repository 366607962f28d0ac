/**
 * The model and its checks. Fairness is defined here and nowhere else: {@link org.evenhand.verifier.Verifier} is the
 * full check, and the engines ask the incremental and partial views beside it.
 */
@NullMarked
package org.evenhand.verifier;

import org.jspecify.annotations.NullMarked;
