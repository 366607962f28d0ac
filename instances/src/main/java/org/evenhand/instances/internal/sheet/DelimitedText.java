package org.evenhand.instances.internal.sheet;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.instances.internal.CellMeter;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/** Reads and writes CSV, TSV and plain text, by Commons CSV. */
public final class DelimitedText {
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(\\R|$)", Pattern.CASE_INSENSITIVE);

    /** Stands in where a line is one cell: no text holds it, as decoding refuses it. */
    private static final char NONE = '\0';

    private DelimitedText() {}

    /**
     * Reads the rows.
     *
     * @param spacesSplit whether, for want of any other separator, spaces may be one
     */
    public static Sheet read(NamedBytes source, @Nullable Character requested, boolean spacesSplit) {
        String head = source.head();
        Matcher declaration = DECLARATION.matcher(head);
        boolean declared = declaration.lookingAt();
        char separator =
                requested != null ? requested : declared ? declaration.group(1).charAt(0) : Separators.detect(head);
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw source.place()
                    .error("A quote or a line end cannot separate cells; give another {}.", Control.of("separator"));
        }
        Sheet sheet = new Sheet(source.place(), separator);
        try (BufferedReader text =
                new BufferedReader(new CellMeter(source, separator, separator != ' ' && separator != ':'))) {
            if (declared) {
                text.readLine();
            }
            int skipped = declared ? 1 : 0;
            if (separator == ':' && requested == null && !declared) {
                readLabelled(text, sheet);
            } else if (separator == ' ' && spacesSplit) {
                readSpaced(text, skipped, sheet, requested != null);
            } else {
                char stray = separator == ';' ? ',' : ';';
                readDelimited(
                        text,
                        skipped,
                        sheet,
                        separator == ' ' ? NONE : separator,
                        Separators.endsEveryLine(head, stray) ? stray : NONE);
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        return sheet;
    }

    /**
     * Writes rows of strings and numbers in UTF-8, and flushes.
     *
     * @param marked whether to begin with a byte-order mark, without which Excel misreads all but ASCII
     */
    public static void write(Iterable<List<Object>> rows, char separator, boolean marked, OutputStream out)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(marked ? "\uFEFF" : "");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator("\n")
                .get();
        for (List<Object> row : rows) {
            format.printRecord(
                    text,
                    row.stream()
                            .map(cell -> cell instanceof String name ? CellGuard.guard(name) : cell)
                            .toArray());
        }
        text.flush();
    }

    private static void readDelimited(BufferedReader text, int skipped, Sheet sheet, char separator, char closing)
            throws IOException {
        long line = skipped + 1L;
        try (CSVParser parser = Separators.format(separator).parse(text)) {
            for (CSVRecord row : parser) {
                List<String> cells = new ArrayList<>(row.size());
                for (int column = 0; column < row.size(); column++) {
                    cells.add(plain(row.get(column)));
                }
                if (closing != NONE && !cells.isEmpty()) {
                    cells.set(cells.size() - 1, cells.get(cells.size() - 1).replaceFirst(closing + "{1,99}$", ""));
                }
                sheet.add(line, cells);
                line = skipped + parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e.getCause();
            }
            throw sheet.origin
                    .at(line)
                    .error(
                            "A quote is not closed, or text follows the closing one; put the whole"
                                    + " cell in quotes, and double any quote inside it.",
                            e);
        }
    }

    /** Undoes the two ways to keep a spreadsheet's hands off a cell: a leading apostrophe, and ="007". */
    private static String plain(String cell) {
        boolean literal = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return literal ? cell.substring(2, cell.length() - 1) : CellGuard.unguard(cell);
    }

    private static void readLabelled(BufferedReader text, Sheet sheet) throws IOException {
        long number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            sheet.add(++number, new ArrayList<>(List.of(line.split(":(\\s|$)", 2))));
        }
    }

    /** Spaces cannot show a blank cell or a name of two words, so rows of unequal length need the user's word. */
    private static void readSpaced(BufferedReader text, int skipped, Sheet sheet, boolean requested)
            throws IOException {
        List<String> lines = text.lines().map(TypedText::trim).toList();
        boolean aligned = lines.stream().filter(line -> !line.isEmpty()).allMatch(line -> line.contains("  "));
        for (int k = 0; k < lines.size(); k++) {
            sheet.add(skipped + k + 1L, new ArrayList<>(List.of(lines.get(k).split(aligned ? " {2,}" : " +"))));
        }
        for (Line line : sheet.lines) {
            if (!requested && line.width() != sheet.lines.get(0).width()) {
                throw sheet.at(line)
                        .error(
                                "No comma, semicolon or tab separates the cells, and spaces give rows of unequal length, as in {}; save the file as CSV, or pass {}.",
                                Location.quote(String.join(" ", line.filled())),
                                Control.of("separator"));
            }
        }
        sheet.notes.add("split at spaces");
    }
}
