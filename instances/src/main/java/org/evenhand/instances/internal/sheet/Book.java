package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** An open workbook, in memory. A reader reports a damaged part by whatever exception it first runs into. */
interface Book {
    /** A sheet's name, and whether a person who opens the workbook sees it. */
    record Tab(String name, boolean visible) {}

    List<Tab> tabs();

    /** Hands over the rows of the sheet at this position, from the top down. */
    void read(int tab, SheetBuilder sheet) throws IOException, XMLStreamException;
}
