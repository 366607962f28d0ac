package org.evenhand.instances;

import java.util.Locale;

/** What {@link ReadOptions} can set. Batch folders record these names in this order, so neither may change. */
enum Setting {
    FORMAT("format"),
    ENCODING("encoding"),
    SEPARATOR("separator"),
    SHEET("sheet"),
    LAYOUT("layout"),
    CELLS("cells"),
    HEADER("header"),
    AGENT_COLUMN("agentColumn"),
    ITEM_COLUMN("itemColumn"),
    COLUMNS("columns"),
    COPIES("copies"),
    MIN_ITEMS("minItems"),
    MAX_ITEMS("maxItems"),
    LEFTOVERS("leftovers"),
    CHORES("chores"),
    UNRANKED("unranked"),
    DECIMAL("decimal"),
    MIN_HOLDERS("minHolders"),
    OR_CLOSED("orClosed"),
    /** The words, a line each. */
    FORBID_GRADE("forbidGrade");

    final String label;

    Setting(String label) {
        this.label = label;
    }

    /** Returns a stored value as a number, a boolean or the word that the flag takes. */
    Object describe(String value) {
        return switch (this) {
            case COPIES, MIN_ITEMS, MAX_ITEMS, MIN_HOLDERS -> Integer.valueOf(value);
            case LEFTOVERS, CHORES, OR_CLOSED -> Boolean.valueOf(value);
            case FORBID_GRADE -> value.lines().toList();
            case HEADER -> Boolean.parseBoolean(value) ? "yes" : "no";
            case DECIMAL -> value.equals(",") ? "comma" : "point";
            case FORMAT, LAYOUT, CELLS, UNRANKED -> value.toLowerCase(Locale.ROOT);
            default -> value;
        };
    }
}
