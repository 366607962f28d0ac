/** The folder that a batch writes, resumes and merges. Not part of the Java API. */
@NullMarked
package org.evenhand.cli.batch.folder;

import org.jspecify.annotations.NullMarked;
