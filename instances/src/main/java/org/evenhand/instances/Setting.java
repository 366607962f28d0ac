package org.evenhand.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Spelling;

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
    FORBID_GRADE("forbidGrade"),
    CONFLICT_COLUMN("conflictColumn"),
    /** The words, with commas between. */
    SCALE("scale"),
    SPLIT_CELLS("splitCells"),
    SWAP_SIDES("swapSides");

    final String label;

    Setting(String label) {
        this.label = label;
    }

    /** Returns a stored value as a number, a boolean or the word that the flag takes. */
    Object describe(String value) {
        return switch (this) {
            case COPIES, MIN_ITEMS, MAX_ITEMS, MIN_HOLDERS -> Integer.valueOf(value);
            case LEFTOVERS, CHORES, OR_CLOSED, SWAP_SIDES -> Boolean.valueOf(value);
            case FORBID_GRADE -> value.lines().toList();
            case HEADER, SPLIT_CELLS -> Boolean.parseBoolean(value) ? "yes" : "no";
            case DECIMAL -> value.equals(",") ? "comma" : "point";
            case FORMAT, LAYOUT, CELLS, UNRANKED -> value.toLowerCase(Locale.ROOT);
            case ENCODING, SEPARATOR, SHEET, AGENT_COLUMN, ITEM_COLUMN, COLUMNS, CONFLICT_COLUMN, SCALE -> value;
        };
    }

    static Setting of(String flag) {
        List<String> flags = Arrays.stream(values()).map(Setting::flag).toList();
        if (!flags.contains(flag)) {
            throw new InvalidInputException(Spelling.unknown("flag", flag, flags));
        }
        return values()[flags.indexOf(flag)];
    }

    /** Returns the flag without its dashes, such as "agent-column". */
    String flag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the value to store for one that was typed after the flag. */
    String parse(String typed) {
        return switch (this) {
            case COPIES, MIN_ITEMS, MAX_ITEMS, MIN_HOLDERS -> whole(typed);
            case LEFTOVERS, CHORES, OR_CLOSED, SWAP_SIDES, HEADER, SPLIT_CELLS ->
                String.valueOf(Set.of("yes", "true").contains(oneOf(typed, List.of("yes", "no", "true", "false"))));
            case DECIMAL -> oneOf(typed, List.of("point", "comma")).equals("comma") ? "," : ".";
            case FORMAT -> constant(typed, Format.values());
            case LAYOUT -> constant(typed, Layout.values());
            case CELLS -> constant(typed, Cells.values());
            case UNRANKED -> constant(typed, Unranked.values());
            case SEPARATOR -> separator(typed);
            case SCALE -> scale(typed);
            case FORBID_GRADE -> typed + "\n";
            case ENCODING, SHEET, AGENT_COLUMN, ITEM_COLUMN, COLUMNS, CONFLICT_COLUMN -> typed;
        };
    }

    private String whole(String typed) {
        if (!typed.strip().matches("\\d{1,9}")) {
            throw refusal(typed, "a whole number from 0");
        }
        return String.valueOf(Integer.parseInt(typed.strip()));
    }

    private String constant(String typed, Enum<?>[] values) {
        List<String> words = Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        return oneOf(typed, words).toUpperCase(Locale.ROOT);
    }

    private String oneOf(String typed, List<String> words) {
        if (!words.contains(TypedText.fold(typed))) {
            throw refusal(typed, "one of " + String.join(", ", words));
        }
        return TypedText.fold(typed);
    }

    private String separator(String typed) {
        String separator = switch (typed.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> typed;
        };
        if (separator.length() != 1) {
            throw refusal(typed, "one character, tab or space");
        }
        return separator;
    }

    private String scale(String typed) {
        List<String> words =
                Arrays.stream(typed.split(",", -1)).map(TypedText::tidy).toList();
        if (words.contains("") || words.stream().map(TypedText::fold).distinct().count() < words.size()) {
            throw refusal(typed, "a list of different words, such as yes,maybe,blank,no");
        }
        return String.join(",", words);
    }

    private InvalidInputException refusal(String typed, String wanted) {
        return Location.of("--" + flag()).error(Location.quote(typed) + " is not " + wanted + ".");
    }
}
