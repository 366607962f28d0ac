package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.evenhand.instances.internal.Ceilings;
import org.jspecify.annotations.Nullable;

/** Reads .ods (OpenDocument 1.3, part 3, section 9), a row at a time. */
final class OdsBook implements Book {
    static final String CONTENT = "content.xml";

    private final ZipParts zip;
    private final List<Tab> tabs = new ArrayList<>();

    OdsBook(ZipParts zip) throws IOException, XMLStreamException {
        this.zip = zip;
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        boolean spreadsheet = false;
        try (XmlCursor xml = zip.open(CONTENT)) {
            while (xml.nextWithin(0)) {
                spreadsheet |= xml.name().equals("spreadsheet");
                if (xml.name().equals("style")) {
                    style = xml.attribute("name");
                } else if (xml.name().equals("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.name().equals("table") && spreadsheet) {
                    tabs.add(new Tab(xml.attribute("name"), !hiddenStyles.contains(xml.attribute("style-name"))));
                    xml.skip(null);
                }
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(int tab, SheetBuilder sheet) throws IOException, XMLStreamException {
        try (XmlCursor xml = zip.open(CONTENT)) {
            int position = 0;
            while (position <= tab && xml.nextWithin(0)) {
                if (xml.name().equals("table")) {
                    if (position++ == tab) {
                        readTable(xml, sheet);
                    } else {
                        xml.skip(null);
                    }
                }
            }
        }
    }

    private static void readTable(XmlCursor xml, SheetBuilder sheet) throws XMLStreamException {
        int row = 1;
        int column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            boolean hidden = Set.of("collapse", "filter").contains(xml.attribute("visibility"));
            if (xml.name().equals("table-column")) {
                int end = Math.addExact(column, xml.number("number-columns-repeated", 1));
                sheet.hideColumns(hidden ? column : end, end);
                column = end;
            } else if (xml.name().equals("table-row")) {
                int count = xml.number("number-rows-repeated", 1);
                readCells(xml, row, sheet);
                sheet.endRow(row, count, hidden);
                row = Math.addExact(row, count);
            }
        }
    }

    private static void readCells(XmlCursor xml, int row, SheetBuilder sheet) throws XMLStreamException {
        int column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            int count = xml.number("number-columns-repeated", 1);
            int rows = xml.number("number-rows-spanned", 1);
            int columns = xml.number("number-columns-spanned", 1);
            if (rows > 1 || columns > 1) {
                sheet.merge(row, column, (long) row + rows - 1, column + columns - 1);
            }
            boolean covered = xml.name().equals("covered-table-cell");
            boolean formula = !xml.attribute("formula").isEmpty();
            String text = value(xml);
            if (text == null && formula && !covered) {
                sheet.markUncomputed(row, column);
            }
            for (int k = 0; text != null && !text.isEmpty() && !covered && k < count; k++) {
                sheet.set(column + k, text);
            }
            column = Math.addExact(column, count);
        }
    }

    /** Returns a cell's text, or null if it has neither a value nor a paragraph, and moves past its end. */
    private static @Nullable String value(XmlCursor xml) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String stored =
                xml.attribute(Set.of("float", "percentage", "currency").contains(type) ? "value" : type + "-value");
        String shown = paragraphs(xml);
        if (stored.isEmpty() || (shown != null && (shown.matches("0\\d+") || ErrorCells.isError(shown)))) {
            return shown == null && type.equals("string") ? "" : shown;
        }
        return switch (type) {
            case "date", "time" -> CellText.ofIso(stored);
            case "string", "boolean" -> stored;
            default -> CellText.ofNumber(Double.parseDouble(stored), CellText.NumberStyle.PLAIN, false);
        };
    }

    private static @Nullable String paragraphs(XmlCursor xml) throws XMLStreamException {
        List<String> paragraphs = new ArrayList<>();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("p")) {
                paragraphs.add(paragraph(xml));
            } else {
                // A comment or a drawing has paragraphs of its own.
                xml.skip(null);
            }
        }
        return paragraphs.isEmpty() ? null : String.join("\n", paragraphs);
    }

    private static String paragraph(XmlCursor xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer, text); ) {
            text.append(
                    switch (xml.name()) {
                        case "s" -> " ".repeat(Math.min(xml.number("c", 1), Ceilings.TEXT));
                        case "tab" -> "\t";
                        case "line-break" -> "\n";
                        default -> "";
                    });
        }
        return text.toString();
    }
}
