package org.evenhand.instances;

import java.nio.file.Path;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.json.AllocationJson;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.instances.internal.table.AllocationTable;
import org.evenhand.instances.internal.table.TableWriter;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * Reads and writes allocations: a JSON map or result, or a table with a row for each pair or each agent. Faults are
 * reported as in {@link Instances}.
 */
public final class Allocations {
    private Allocations() {}

    /** Reads an allocation of this instance. An agent that is left out holds nothing. */
    public static Allocation read(Path file, Instance instance) {
        return read(file, instance, ReadOptions.defaults());
    }

    /** Reads an allocation. Of the options, only the encoding applies. */
    public static Allocation read(Path file, Instance instance, ReadOptions options) {
        return read(NamedBytes.of(file, options.get(Setting.ENCODING)), instance);
    }

    /** Reads a file's content. The name serves for messages and for its extension. */
    public static Allocation read(String name, byte[] content, Instance instance) {
        return read(NamedBytes.of(name, content, null), instance);
    }

    /** Writes JSON, CSV, TSV or a workbook, as the extension says; JSON if there is none. */
    public static void write(Allocation allocation, Path file) {
        checkWritable(file);
        if (FileKinds.toWrite(file) == Format.JSON) {
            AtomicFile.write(file, out -> JsonOut.allocation(allocation, InstanceWriter.utf8(out)));
        } else {
            Sheets.write(TableWriter.pairs(allocation), "Allocation", allocation.instance(), file);
        }
    }

    /** Refuses now a path that {@link #write} would refuse after a long search. */
    public static void checkWritable(Path file) {
        if (FileKinds.toWrite(file) == Format.PREFLIB) {
            throw Location.of(file.toString()).error("PrefLib cannot hold an allocation; use .json, .csv or .xlsx.");
        }
        AtomicFile.checkWritable(file);
    }

    private static Allocation read(NamedBytes source, Instance instance) {
        try {
            Format format = FileKinds.toRead(source);
            return format == Format.JSON
                    ? AllocationJson.read(source, instance)
                    : AllocationTable.read(Sheets.read(source, format, true), instance);
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }
}
