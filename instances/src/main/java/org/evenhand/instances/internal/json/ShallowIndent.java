package org.evenhand.instances.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out with a line for each top key and each key below one, so that an agent takes one line. */
final class ShallowIndent extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        breakLine(out, 0, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        breakLine(out, 0, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        if (entries > 0) {
            breakLine(out, -1, "");
        }
        out.writeRaw('}');
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(", ");
    }

    private static void breakLine(JsonGenerator out, int shift, String otherwise) throws IOException {
        int depth = out.getOutputContext().getNestingDepth();
        out.writeRaw(depth <= 2 ? "\n" + "  ".repeat(depth + shift) : otherwise);
    }
}
