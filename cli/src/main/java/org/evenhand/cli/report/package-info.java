/** Self-contained HTML reports of a verdict, a search or a batch, written for the people who live with the result. */
@NullMarked
package org.evenhand.cli.report;

import org.jspecify.annotations.NullMarked;
