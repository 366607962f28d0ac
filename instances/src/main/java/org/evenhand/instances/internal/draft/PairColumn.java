package org.evenhand.instances.internal.draft;

import java.util.List;
import org.evenhand.instances.internal.Location;

/** A further column of a table with a row for each pair, such as a reviewer's expertise on a paper. */
public record PairColumn(String header, Location file, List<PairCell> cells, ListColumn.CellReader reader) {
    /** A cell that is not blank, with its row's names as the instance has them. */
    public record PairCell(String agent, String item, String text, Location place) {}
}
