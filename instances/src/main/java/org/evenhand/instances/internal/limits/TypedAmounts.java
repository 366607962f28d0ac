package org.evenhand.instances.internal.limits;

import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;

/** Reads the amount of a rule. */
final class TypedAmounts {
    private TypedAmounts() {}

    /** Returns whether an amount is meant as a number or a range, well formed or not, and so is no column. */
    static boolean isNumeric(String amount) {
        return amount.matches("[-+\\d.,]+");
    }

    static int count(ColumnRule rule) {
        if (!rule.amount().matches("\\d{1,9}")) {
            throw ColumnFinder.typedAt(rule)
                    .error("The number of holders is " + Location.quote(rule.amount())
                            + "; give a whole number, 0 or more.");
        }
        return Integer.parseInt(rule.amount());
    }
}
