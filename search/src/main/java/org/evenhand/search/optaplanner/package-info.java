/** Fair allocation as an OptaPlanner problem: a plan, its score calculator and its moves, for your own solver. */
@NullMarked
package org.evenhand.search.optaplanner;

import org.jspecify.annotations.NullMarked;
