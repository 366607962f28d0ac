/** What the people who live with an allocation read: the HTML reports, and the explanation for one agent. */
@NullMarked
package org.evenhand.cli.report;

import org.jspecify.annotations.NullMarked;
