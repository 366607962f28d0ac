package org.evenhand.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.json.AllocationJson;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.XlsxWriter;
import org.evenhand.instances.internal.systems.EasyChair;
import org.evenhand.instances.internal.systems.HotCrpAssignments;
import org.evenhand.instances.internal.systems.Moodle;
import org.evenhand.instances.internal.systems.OpenReview;
import org.evenhand.instances.internal.systems.Reviews;
import org.evenhand.instances.internal.table.AllocationTable;
import org.evenhand.instances.internal.table.TableWriter;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.forms.SeveralEach;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes allocations: a JSON map or result, a table, or a review system's assignments. Faults are reported as
 * in {@link Instances}.
 */
public final class Allocations {
    private Allocations() {}

    /** Reads an allocation of this instance. An agent that is left out holds nothing. */
    public static Allocation read(Path file, Instance instance) {
        return read(file, instance, ReadOptions.defaults());
    }

    /** Reads an allocation. Of the options with which the instance was read, the encoding and the swap of sides apply. */
    public static Allocation read(Path file, Instance instance, ReadOptions options) {
        return read(NamedBytes.of(file, options.get(Setting.ENCODING)), instance, options);
    }

    /** Reads a file's content. The name serves for messages and for its extension. */
    public static Allocation read(String name, byte[] content, Instance instance) {
        return read(name, content, instance, ReadOptions.defaults());
    }

    /** As {@link #read(Path, Instance, ReadOptions)}, for a file's content. */
    public static Allocation read(String name, byte[] content, Instance instance, ReadOptions options) {
        return read(NamedBytes.of(name, content, options.get(Setting.ENCODING)), instance, options);
    }

    /** Writes JSON, CSV, TSV or a workbook, as the extension says; JSON if there is none. */
    public static void write(Allocation allocation, Path file) {
        write(allocation, formatOf(file), ReadOptions.defaults(), null, file);
    }

    /** Writes a format to a stream, which is flushed and left open. */
    public static void write(Allocation allocation, AllocationFormat format, OutputStream out) {
        write(allocation, format, ReadOptions.defaults(), null, out);
    }

    /**
     * Writes a format to a stream, which is flushed and left open.
     *
     * @param options those with which the instance was read, which say whether its agents are the reviewers
     * @param replaced the assignments that the system has now, if any; HotCRP's upload clears those that have moved
     */
    public static void write(
            Allocation allocation,
            AllocationFormat format,
            ReadOptions options,
            @Nullable Allocation replaced,
            OutputStream out) {
        try {
            content(allocation, format, options, replaced, Location.of("allocation." + format.extension()))
                    .writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As the overload for a stream, to a file that is written whole or not at all. */
    public static void write(
            Allocation allocation,
            AllocationFormat format,
            ReadOptions options,
            @Nullable Allocation replaced,
            Path file) {
        AtomicFile.write(file, content(allocation, format, options, replaced, Location.of(file.toString())));
    }

    /** Refuses now a path that {@link #write(Allocation, Path)} would refuse after a long search. */
    public static void checkWritable(Path file) {
        formatOf(file);
        AtomicFile.checkWritable(file);
    }

    /** Refuses now a system's format if the system could not know this instance's names. */
    public static void checkWritable(Instance instance, AllocationFormat format, ReadOptions options) {
        Consumer<Reviews> check = switch (format) {
            case HOTCRP -> HotCrpAssignments::checkNames;
            case EASYCHAIR -> EasyChair::checkNames;
            case JSON, CSV, TSV, XLSX, OPENREVIEW -> reviews -> {};
        };
        check.accept(reviews(instance, options));
    }

    private static AllocationFormat formatOf(Path file) {
        return switch (OutputKind.of(file)) {
            case JSON -> AllocationFormat.JSON;
            case CSV -> AllocationFormat.CSV;
            case TSV -> AllocationFormat.TSV;
            case XLSX -> AllocationFormat.XLSX;
            case PREFLIB ->
                throw Location.of(file.toString())
                        .error("PrefLib cannot hold an allocation; use .json, .csv or .xlsx.");
        };
    }

    private static AtomicFile.FileContent content(
            Allocation held,
            AllocationFormat format,
            ReadOptions options,
            @Nullable Allocation replaced,
            Location place) {
        Allocation allocation = SeveralEach.gathered(held);
        Instance instance = allocation.instance();
        checkWritable(instance, format, options);
        return switch (format) {
            case JSON -> out -> JsonOut.allocation(allocation, InstanceWriter.utf8(out));
            case CSV -> out -> Sheets.writeText(TableWriter.pairs(allocation), ',', instance, out);
            case TSV -> out -> Sheets.writeText(TableWriter.pairs(allocation), '\t', instance, out);
            case XLSX ->
                out -> new XlsxWriter(out, place)
                        .add("Allocation", TableWriter.pairs(allocation))
                        .addIfItFits("By item", TableWriter.byItem(allocation))
                        .finish();
            case HOTCRP ->
                out -> DelimitedText.write(
                        HotCrpAssignments.upload(reviews(instance, options), allocation, replaced), ',', false, out);
            case EASYCHAIR ->
                out -> DelimitedText.write(EasyChair.upload(reviews(instance, options), allocation), ',', false, out);
            case OPENREVIEW -> out -> OpenReview.writeAssignments(reviews(instance, options), allocation, out);
        };
    }

    private static Reviews reviews(Instance instance, ReadOptions options) {
        return new Reviews(instance, options.get(Setting.SWAP_SIDES, false));
    }

    private static Allocation read(NamedBytes source, Instance instance, ReadOptions options) {
        return SeveralEach.spread(parse(source, instance, options));
    }

    private static Allocation parse(NamedBytes source, Instance instance, ReadOptions options) {
        try {
            if (FileKinds.toRead(source) == Format.JSON) {
                return AllocationJson.listsObjects(source, instance)
                        ? OpenReview.readAssignments(source, reviews(instance, options))
                        : AllocationJson.read(source, instance);
            }
            Sheet sheet = Sheets.read(source, true);
            if (HotCrpAssignments.holdsAssignments(sheet)) {
                return HotCrpAssignments.readAssignments(sheet, reviews(instance, options));
            }
            return Moodle.holdsRatings(sheet)
                    ? Moodle.readAllocation(sheet, SheetReader.hints(options), instance)
                    : AllocationTable.read(sheet, instance, options.get(Setting.SWAP_SIDES, false));
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }
}
