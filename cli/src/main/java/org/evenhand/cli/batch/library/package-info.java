/** Streams the instances in files, folders, globs, zip archives and line libraries. Not part of the Java API. */
@NullMarked
package org.evenhand.cli.batch.library;

import org.jspecify.annotations.NullMarked;
