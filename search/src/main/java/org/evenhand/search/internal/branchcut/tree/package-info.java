/** Branch and cut for any integer program with bounded columns. Each proof is in exact integers. Not public API. */
@NullMarked
package org.evenhand.search.internal.branchcut.tree;

import org.jspecify.annotations.NullMarked;
