package org.evenhand.instances.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.English;

/** What a spreadsheet shows where a formula has failed, such as #N/A or #REF!. It is no name and no value. */
public final class ErrorCells {
    private static final Pattern ERROR =
            Pattern.compile("#(N/[ABD]|NV|GETTING_DATA|[¡¿]?[\\p{Lu}/0_.]{3,20}[!?])|Err:\\d{3}");

    private ErrorCells() {}

    static boolean isError(String cell) {
        return (cell.startsWith("#") || cell.startsWith("Err:"))
                && ERROR.matcher(cell).matches();
    }

    /** Returns the sheet with such cells blank, and a warning that names them. */
    public static Sheet blanked(Sheet sheet) {
        List<String> found = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Line line : sheet.lines) {
            Line clean = line;
            for (int column = 0; column < line.width(); column++) {
                String cell = line.cell(column);
                if (isError(cell)) {
                    found.add(Sheet.letters(column) + line.number() + " (" + cell + ")");
                    clean = clean.with(column, "");
                }
            }
            if (clean.width() > 0) {
                lines.add(clean);
            }
        }
        if (found.isEmpty()) {
            return sheet;
        }
        Sheet clean = sheet.with(lines);
        clean.warnings.add(
                "A formula's error is read as a blank in " + English.list(found, TypedText.MAX_LISTED) + ".");
        return clean;
    }
}
