package org.evenhand.instances.internal.table;

import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.jspecify.annotations.Nullable;

/** What the user said about a table; null leaves a matter to the reader. */
public record Hints(
        Layout layout,
        Cells cells,
        @Nullable Boolean header,
        @Nullable Character decimal,
        @Nullable String agentColumn,
        @Nullable String itemColumn,
        @Nullable String columns) {}
