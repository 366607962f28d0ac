package org.evenhand.instances.internal.draft;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.Message;

/** Turns a column's cells into clauses with a number, and refuses two different numbers for one name. */
public final class ColumnAmounts {
    private ColumnAmounts() {}

    public static void addAll(RuleKey key, ListColumn column, Draft draft) {
        Map<String, Clause.Amount> given = new HashMap<>();
        Message origin = column.origin();
        for (ListColumn.Filled cell : column.cells) {
            String entry = key.json() + " of " + Location.quote(cell.subject());
            int value = column.reader.whole(cell.text(), entry, cell.place());
            Clause.Amount amount = new Clause.Amount(key, cell.subject(), value, cell.place(), origin);
            Clause.Amount earlier = given.put(cell.subject(), amount);
            if (earlier != null && earlier.value() != value) {
                throw cell.place()
                        .error(entry + " is " + value + " here and " + earlier.value() + " in "
                                + cell.place().unit() + " " + earlier.place().line() + "; keep one.");
            }
            draft.rules.add(amount);
        }
    }
}
