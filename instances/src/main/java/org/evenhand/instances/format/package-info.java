/** The choices that settle how a file is read, where the file itself leaves a doubt. */
@NullMarked
package org.evenhand.instances.format;

import org.jspecify.annotations.NullMarked;
