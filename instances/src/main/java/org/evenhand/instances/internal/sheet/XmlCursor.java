package org.evenhand.instances.internal.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.jspecify.annotations.Nullable;

/**
 * Walks XML by the local names of its elements, so that strict and transitional OOXML read alike. It follows no DTD and
 * no external entity.
 */
final class XmlCursor implements Closeable {
    private final InputStream in;
    private final XMLStreamReader xml;
    private final Location place;
    private int depth;

    XmlCursor(InputStream in, Location place) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD the only entities are &amp; and its like, of which a large sheet may hold any number.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        this.in = in;
        this.place = place;
        // Given bytes, the parser would print its complaint about a broken character before throwing it.
        this.xml = factory.createXMLStreamReader(text(in));
    }

    private static Reader text(InputStream in) throws XMLStreamException {
        try {
            PushbackInputStream start = new PushbackInputStream(in, 3);
            byte[] head = start.readNBytes(3);
            boolean marked = head.length == 3 && head[0] == (byte) 0xEF;
            boolean wide = head.length == 3 && (head[0] == (byte) 0xFF || head[0] == (byte) 0xFE);
            start.unread(head, 0, marked ? 0 : head.length);
            return new InputStreamReader(start, (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
    }

    /** Returns how many elements are open, the one on which the cursor stands included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element at any depth inside the open one at this depth; returns false once that has closed. */
    boolean nextWithin(int outer) throws XMLStreamException {
        return nextWithin(outer, null);
    }

    /** As {@link #nextWithin(int)}, and adds the text that it passes. */
    boolean nextWithin(int outer, @Nullable StringBuilder text) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            Ceilings.checkText(text == null ? 0 : text.length(), place);
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute of the element on which the cursor stands; empty if there is none. */
    String attribute(String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Returns all the text inside the element, and moves past its end. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        skip(text);
        return text.toString();
    }

    /** Moves past the end of the element. */
    void skip(@Nullable StringBuilder text) throws XMLStreamException {
        int outer = depth;
        boolean more = true;
        while (more) {
            more = nextWithin(outer, text);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
