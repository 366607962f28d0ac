package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an .xlsx, .xls or .ods workbook, whose content tells which it is. */
public final class Workbooks {
    private Workbooks() {}

    /** Returns whether the bytes begin as a zip archive does, or as the compound file of an .xls. */
    public static boolean isWorkbook(NamedBytes source) {
        return source.startsWith('P', 'K', 3, 4) || isCompoundFile(source);
    }

    private static boolean isCompoundFile(NamedBytes source) {
        return source.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    /** Reads the sheet with this name or number, or else the first visible one that holds more than notes. */
    public static Sheet read(NamedBytes source, @Nullable String wanted) {
        Location place = source.place();
        try (InputStream in = source.open()) {
            byte[] content = in.readNBytes((int) Ceilings.UNPACKED);
            if (isCompoundFile(source)) {
                return pick(new XlsBook(content, place), wanted, source);
            }
            try (ZipParts zip = new ZipParts(content, place)) {
                return pick(zip.has(OdsBook.CONTENT) ? new OdsBook(zip) : new XlsxBook(zip), wanted, source);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw place.error("This is not a readable .xlsx, .xls or .ods workbook; save it again as .xlsx or CSV.", e);
        }
    }

    private static Sheet pick(Book book, @Nullable String wanted, NamedBytes source)
            throws IOException, XMLStreamException {
        Location place = source.place();
        List<Book.Tab> tabs = book.tabs();
        List<String> names = tabs.stream().map(Book.Tab::name).toList();
        int chosen = wanted == null ? -1 : indexOf(wanted, names, place);
        SheetBuilder narrow = null;
        for (int index = 0; index < names.size(); index++) {
            if (chosen < 0 ? !tabs.get(index).visible() : index != chosen) {
                continue;
            }
            SheetBuilder builder = new SheetBuilder(place);
            book.read(index, builder);
            builder.sheet.names.addAll(names);
            builder.sheet.name = names.get(index);
            for (Book.Tab tab : chosen < 0 ? tabs : List.<Book.Tab>of()) {
                if (tab.visible() && !tab.name().equals(builder.sheet.name)) {
                    builder.sheet.others.put(tab.name(), () -> read(source, tab.name()));
                }
            }
            if (names.size() > 1) {
                builder.sheet.notes.add("sheet " + Location.quote(names.get(index)) + " of " + names.size()
                        + (chosen < 0 ? Message.of(" ({} picks another)", Control.of("sheet")) : ""));
            }
            if (builder.sheet.lines.stream().anyMatch(line -> line.filled().size() > 1)) {
                return builder.finish();
            }
            narrow = narrow == null && !builder.isEmpty() ? builder : narrow;
        }
        if (narrow == null) {
            throw place.error(
                    wanted == null ? "The workbook is empty." : "The sheet " + Location.quote(wanted) + " is empty.");
        }
        return narrow.finish();
    }

    private static int indexOf(String wanted, List<String> names, Location place) {
        int index = names.stream().map(TypedText::fold).toList().indexOf(TypedText.fold(wanted));
        if (index < 0 && wanted.matches("\\d{1,6}")) {
            index = Integer.parseInt(wanted) - 1;
        }
        if (index < 0 || index >= names.size()) {
            throw place.error(
                    Spelling.unknown("sheet", wanted, names) + " The sheets are " + TypedText.some(names) + ".");
        }
        return index;
    }
}
