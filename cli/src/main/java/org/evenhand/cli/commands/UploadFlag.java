package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The flag that writes {@code --out} in the form that a review system uploads. */
final class UploadFlag {
    static final Option<AllocationFormat> OUT_FORMAT = Option.of(
                    "outFormat",
                    ValueSyntax.oneOf("SYSTEM", new AllocationFormat[] {
                        AllocationFormat.HOTCRP, AllocationFormat.EASYCHAIR, AllocationFormat.OPENREVIEW
                    }),
                    "Write --out as hotcrp, easychair or openreview takes it.")
            .listedIn(Option.Listing.FULL_HELP);

    private UploadFlag() {}

    /** Refuses now, before any search, a file or names that do not fit the system. */
    static void check(@Nullable AllocationFormat format, @Nullable Path out, Instance instance, ReadOptions options) {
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

    /** Work that is finished must be in the start, and stays with somebody who drops out. */
    static void checkFinished(OptionValues given, Allocation start, List<String> without, Terminal terminal) {
        Instance instance = start.instance();
        for (int agent = 0; given.has(Setting.FINISHED) && agent < instance.agentCount(); agent++) {
            String name = instance.agentName(agent);
            for (int item : instance.pinned(agent)) {
                String pair = Location.quote(instance.itemName(item)) + " is finished by " + Location.quote(name)
                        + " or pinned there, ";
                if (without.contains(name)) {
                    throw new InvalidInputException(
                            pair + "and --without would take it away; pass --leaving in place of --without.");
                }
                if (!start.holds(agent, item)) {
                    terminal.warn(pair + "but the start lacks this pair, so the repair adds it. Check the list.");
                }
            }
        }
    }

    /** HotCRP takes an upload whole or not at all, and never clears a review that has been submitted. */
    static void warnOfChanges(AllocationFormat format, OptionValues given, SearchAnswer answer, Terminal terminal) {
        if (format == AllocationFormat.HOTCRP && answer.start().isPresent() && !given.has(Setting.FINISHED)) {
            terminal.warn(
                    "The upload holds only the changes to the start. HotCRP refuses all of it if a review that it clears has been submitted."
                            + " List such reviews with --finished FILE, and name whoever drops out with --leaving in place of --without.");
        }
    }
}
