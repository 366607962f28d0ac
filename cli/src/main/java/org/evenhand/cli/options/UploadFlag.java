package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that writes {@code --out} in the form that a review system uploads. */
public final class UploadFlag {
    @Option(
            names = "--out-format",
            paramLabel = "SYSTEM",
            converter = Uploads.class,
            completionCandidates = Uploads.class,
            description = "Write --out as hotcrp, easychair or openreview takes it.")
    @Nullable
    AllocationFormat format;

    public boolean isGiven() {
        return format != null;
    }

    /** Refuses now, before any search, a file or names that do not fit the system. */
    public void check(@Nullable Path out, Instance instance, ReadOptions options) {
        if (format == null) {
            return;
        }
        String extension = "." + format.extension();
        if (out == null || namesOtherKind(NamedBytes.extension(out.toString()), format)) {
            throw new InvalidInputException("--out-format " + format.key() + " writes a " + extension
                    + " file; pass --out FILE" + extension + ".");
        }
        Allocations.checkWritable(instance, format, options);
    }

    private static boolean namesOtherKind(String extension, AllocationFormat format) {
        return Set.of("json", "csv", "tsv", "xlsx").contains(extension) && !extension.equals(format.extension());
    }

    /** Writes the upload, if the flag {@link #isGiven}; {@code start} is what a repair began with. */
    public void write(Allocation allocation, ReadOptions options, @Nullable Allocation start, Path out) {
        Allocations.write(allocation, Objects.requireNonNull(format), options, start, out);
    }

    static final class Uploads extends EnumWords<AllocationFormat> {
        Uploads() {
            super(new AllocationFormat[] {
                AllocationFormat.HOTCRP, AllocationFormat.EASYCHAIR, AllocationFormat.OPENREVIEW
            });
        }
    }
}
