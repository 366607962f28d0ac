package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads .xlsx, transitional or strict (ECMA-376, part 1, section 18), a row at a time. */
final class XlsxBook implements Book {
    private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d+)");

    /** A link from one part to another, with the last word of its type. */
    private record Link(String type, String part) {}

    private final ZipParts zip;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellText.NumberStyle> styles = new ArrayList<>();
    private boolean from1904;

    /** Whether the writer has asked for all formulas to be computed on opening, since it could not do so itself. */
    private boolean recalculates;

    XlsxBook(ZipParts zip) throws IOException, XMLStreamException {
        this.zip = zip;
        String workbook = linked(links(""), "officeDocument").orElse("xl/workbook.xml");
        Map<String, Link> links = links(workbook);
        try (XmlCursor xml = zip.open(workbook)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("workbookPr")) {
                    from1904 |= xml.flag("date1904");
                } else if (xml.name().equals("calcPr")) {
                    recalculates = xml.flag("fullCalcOnLoad");
                } else if (xml.name().equals("sheet")) {
                    tabs.add(new Tab(
                            xml.attribute("name"), !xml.attribute("state").endsWith("idden")));
                    sheetParts.add(Objects.requireNonNull(links.get(xml.attribute("id"))).part);
                }
            }
        }
        Optional<String> shared = linked(links, "sharedStrings").filter(zip::has);
        if (shared.isPresent()) {
            readStrings(shared.get());
        }
        Optional<String> styled = linked(links, "styles").filter(zip::has);
        if (styled.isPresent()) {
            readStyles(styled.get());
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public void read(int tab, SheetBuilder sheet) throws IOException, XMLStreamException {
        try (XmlCursor xml = zip.open(sheetParts.get(tab))) {
            int row = 0;
            while (xml.nextWithin(0)) {
                if (xml.name().equals("row") && xml.depth() == 3) {
                    row = xml.number("r", row + 1);
                    readRow(xml, row, sheet);
                } else if (xml.name().equals("col") && xml.flag("hidden")) {
                    sheet.hideColumns(xml.number("min", 1) - 1, xml.number("max", 0));
                } else if (xml.name().equals("mergeCell")) {
                    List<MatchResult> ends =
                            REFERENCE.matcher(xml.attribute("ref")).results().toList();
                    if (ends.size() == 2) {
                        sheet.merge(
                                Long.parseLong(ends.get(0).group(2)),
                                column(ends.get(0).group(1)),
                                Long.parseLong(ends.get(1).group(2)),
                                column(ends.get(1).group(1)));
                    }
                }
            }
        }
    }

    private void readRow(XmlCursor xml, int row, SheetBuilder sheet) throws XMLStreamException {
        boolean hidden = xml.flag("hidden");
        int column = -1;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                readCell(xml, row, column, sheet);
            }
        }
        sheet.endRow(row, 1, hidden);
    }

    private void readCell(XmlCursor xml, int row, int column, SheetBuilder sheet) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = null;
        boolean formula = false;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            formula |= xml.name().equals("f");
            if (xml.name().equals("v")) {
                value = xml.text();
            } else if (xml.name().equals("is")) {
                value = richText(xml);
            }
        }
        if (formula && recalculates && "0".equals(value)) {
            sheet.markUncomputed(row, column);
        } else if (value != null && !value.isEmpty()) {
            if (formula) {
                sheet.markComputed(row, column, value);
            }
            sheet.set(column, text(type, value, style));
        } else if (formula && (value == null || !type.endsWith("tr"))) {
            // Only a formula whose result is text can have an empty one.
            sheet.markUncomputed(row, column);
        }
    }

    private String text(String type, String value, int style) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "d" -> CellText.ofIso(value);
            case "str" -> CellText.unescape(value);
            case "", "n" ->
                CellText.ofNumber(
                        Double.parseDouble(value),
                        style < styles.size() ? styles.get(style) : CellText.NumberStyle.PLAIN,
                        from1904);
            default -> value;
        };
    }

    /** Joins the runs of a string, and leaves out its phonetic guide. */
    private static String richText(XmlCursor xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("t")) {
                xml.skip(text);
            } else if (xml.name().equals("rPh")) {
                xml.skip(null);
            }
        }
        return CellText.unescape(text.toString());
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlCursor xml = zip.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("si")) {
                    strings.add(richText(xml));
                }
            }
        }
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        String section = "";
        try (XmlCursor xml = zip.open(part)) {
            while (xml.nextWithin(0)) {
                section = xml.depth() == 2 ? xml.name() : section;
                if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    formats.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    int id = xml.number("numFmtId", 0);
                    styles.add(CellText.NumberStyle.of(id, formats.getOrDefault(id, "")));
                }
            }
        }
    }

    /** Returns the links of a part, or of the package if the name is empty, by their ids. */
    private Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (zip.has(name)) {
            try (XmlCursor xml = zip.open(name)) {
                while (xml.nextWithin(0)) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                }
            }
        }
        return links;
    }

    private static Optional<String> linked(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.equals(type))
                .map(Link::part)
                .findFirst();
    }

    /** Returns the column, from 0, of the letters that begin a reference such as AB12. */
    private static int column(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(at)); at++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }
}
