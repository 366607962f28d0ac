/** Shared between Evenhand's modules. Not part of the public API: anything here may change in any release. */
@NullMarked
package org.evenhand.verifier.internal;

import org.jspecify.annotations.NullMarked;
