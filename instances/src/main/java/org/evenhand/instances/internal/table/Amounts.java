package org.evenhand.instances.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.instances.internal.Place;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.Key;
import org.evenhand.instances.internal.draft.Rule;
import org.evenhand.instances.internal.sheet.Sheet;

/** Turns one table's cells into rules with a number, and refuses two different numbers for one name. */
final class Amounts {
    private final Numbers numbers;
    private final Draft draft;
    private final Map<String, Rule.Amount> given = new HashMap<>();

    Amounts(Sheet sheet, Draft draft) {
        this.numbers = new Numbers(sheet, null);
        this.draft = draft;
    }

    void add(Key key, String subject, String cell, Place place) {
        String entry = key.json() + " of " + Place.quote(subject);
        Rule.Amount rule = new Rule.Amount(key, subject, numbers.whole(cell, entry, place), place);
        Rule.Amount earlier = given.put(key.json() + " " + subject, rule);
        if (earlier != null && earlier.value() != rule.value()) {
            throw place.error(entry + " is " + rule.value() + " here and " + earlier.value() + " in " + place.unit()
                    + " " + earlier.place().line() + "; keep one.");
        }
        draft.rules.add(rule);
    }
}
