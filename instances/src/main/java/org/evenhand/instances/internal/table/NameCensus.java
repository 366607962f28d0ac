package org.evenhand.instances.internal.table;

import java.util.HashSet;
import java.util.Set;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;

/** Refuses a table with too many agents or items before its layout is sought, which takes many passes over the rows. */
public final class NameCensus {
    private NameCensus() {}

    /** Counts the different names under each header that says agent or item, in a table that is long enough to matter. */
    public static void check(Sheet sheet) {
        if (sheet.lines.size() <= Math.min(Ceilings.AGENTS, Ceilings.ITEMS)) {
            return;
        }
        int top = Preamble.titles(sheet.lines);
        Line header = sheet.lines.get(top);
        for (int column = 0; column < header.width(); column++) {
            boolean ofItems = Vocabulary.isItem(header.cell(column));
            if (ofItems || Vocabulary.isAgent(header.cell(column))) {
                Set<String> names = new HashSet<>();
                for (Line row : sheet.lines.subList(top + 1, sheet.lines.size())) {
                    if (row.has(column) && names.add(TypedText.fold(row.cell(column)))) {
                        int limit = ofItems ? Ceilings.ITEMS : Ceilings.AGENTS;
                        Ceilings.check(names.size(), limit, ofItems ? "item" : "agent", sheet.at(row));
                    }
                }
            }
        }
    }
}
