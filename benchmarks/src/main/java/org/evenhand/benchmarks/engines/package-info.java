/** Runs engines on cases, each run in a fresh JVM, and summarises and plots the rows. */
@NullMarked
package org.evenhand.benchmarks.engines;

import org.jspecify.annotations.NullMarked;
