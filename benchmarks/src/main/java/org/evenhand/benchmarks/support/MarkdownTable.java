package org.evenhand.benchmarks.support;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table, built a row at a time. */
public final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    public MarkdownTable(String... headings) {
        row((Object[]) headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    /** Adds a row. */
    public void row(Object... cells) {
        text.append(Arrays.stream(cells)
                .map(cell -> cell.toString().replace("|", "\\|").replaceAll("\\p{Cntrl}", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    /** Returns a number with this many decimals, the same in every locale. */
    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Returns the word for a target that was or was not reached. */
    public static String met(boolean reached) {
        return reached ? "met" : "missed";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
