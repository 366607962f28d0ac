package org.evenhand.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ReadingSummary;
import org.evenhand.instances.internal.json.JsonDocument;
import org.evenhand.instances.internal.limits.ColumnReport;
import org.evenhand.instances.internal.limits.ItemNumbers;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.preflib.PrefLibReader;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.systems.OpenReview;
import org.evenhand.instances.internal.table.ItemTitles;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.Terms;

/** Picks the reader for a file, then lays the side files over what it found, and the options' own rules over those. */
final class InstanceReader {
    private final ReadOptions options;

    InstanceReader(ReadOptions options) {
        this.options = options;
    }

    Reading read(NamedBytes source) {
        return guarded(source, () -> parse(source, options.get(Setting.FORMAT, Format.AUTO)));
    }

    Reading read(NamedBytes source, JsonDocument document) {
        return guarded(source, () -> parse(document, false));
    }

    Reading finish(Draft draft) {
        return finish(new SheetReader.Parsed(draft, Format.JSON, null));
    }

    private Reading guarded(NamedBytes source, Supplier<SheetReader.Parsed> parser) {
        try {
            SheetReader.Parsed parsed = parser.get();
            if (!source.encodingNote().isEmpty()) {
                parsed.draft().notes.add(source.encodingNote());
            }
            return finish(parsed);
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }

    private Reading finish(SheetReader.Parsed parsed) {
        Draft draft = parsed.draft();
        new SideFiles(options, parsed.format(), draft).apply();
        RuleOverrides.apply(options, draft);
        Map<String, Map<String, BigDecimal>> itemValues =
                ItemNumbers.read(options.valueColumns(), draft, options.get(Setting.SWAP_SIDES, false));
        ItemTitles.takeFromList(draft);
        if (Set.of(Format.HOTCRP, Format.EASYCHAIR, Format.OPENREVIEW).contains(parsed.format())) {
            draft.nouns = Terms.OF_REVIEWS;
        }
        List<Attribute> attributes = ColumnReport.of(draft);
        Instance instance = Assembly.build(draft);
        if (options.get(Setting.SWAP_SIDES, false)) {
            draft = SwappedSides.of(instance, draft);
            instance = Assembly.build(draft);
        }
        if (parsed.format() == Format.OPENREVIEW) {
            OpenReview.warnOfUnscored(instance, draft);
        }
        String summary = ReadingSummary.of(draft, instance);
        return new Reading(
                instance,
                summary,
                draft.warnings.list(),
                attributes,
                parsed.format(),
                Optional.ofNullable(parsed.table()),
                itemValues);
    }

    private SheetReader.Parsed parse(NamedBytes source, Format format) {
        return switch (format) {
            case AUTO -> parse(source, FileKinds.toRead(source));
            case JSON, FAIRPYX -> parse(new JsonDocument(source), format == Format.FAIRPYX);
            case PREFLIB -> new SheetReader.Parsed(PrefLibReader.read(source), format, null);
            case CSV, XLSX -> parseSheet(source, format == Format.XLSX);
            case OPENREVIEW, HOTCRP, EASYCHAIR, MOODLE, POLL -> parseSheet(source, Workbooks.isWorkbook(source));
        };
    }

    private static SheetReader.Parsed parse(JsonDocument document, boolean asFairpyx) {
        boolean fairpyx = asFairpyx || document.isFairpyx();
        return new SheetReader.Parsed(document.draft(fairpyx), fairpyx ? Format.FAIRPYX : Format.JSON, null);
    }

    private SheetReader.Parsed parseSheet(NamedBytes source, boolean workbook) {
        Sheet sheet = workbook
                ? Workbooks.read(source, options.get(Setting.SHEET))
                : DelimitedText.read(source, options.get(Setting.SEPARATOR), true);
        return new SheetReader(sheet).read(options);
    }
}
