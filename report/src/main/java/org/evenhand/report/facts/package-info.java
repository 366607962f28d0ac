/** What an allocation amounts to, in figures that every form of output shares. Not part of the Java API. */
@NullMarked
package org.evenhand.report.facts;

import org.jspecify.annotations.NullMarked;
