package org.evenhand.instances.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.sheet.Sheet;

/** Turns one table's cells into rules with a number, and refuses two different numbers for one name. */
final class Amounts {
    private final Numbers numbers;
    private final Draft draft;
    private final Map<String, Clause.Amount> given = new HashMap<>();

    Amounts(Sheet sheet, Draft draft) {
        this.numbers = new Numbers(sheet, null);
        this.draft = draft;
    }

    void add(RuleKey key, String subject, String cell, Location place) {
        String entry = key.json() + " of " + Location.quote(subject);
        Clause.Amount rule = new Clause.Amount(key, subject, numbers.whole(cell, entry, place), place);
        Clause.Amount earlier = given.put(key.json() + " " + subject, rule);
        if (earlier != null && earlier.value() != rule.value()) {
            throw place.error(entry + " is " + rule.value() + " here and " + earlier.value() + " in " + place.unit()
                    + " " + earlier.place().line() + "; keep one.");
        }
        draft.rules.add(rule);
    }
}
