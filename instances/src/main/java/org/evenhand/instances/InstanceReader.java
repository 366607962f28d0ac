package org.evenhand.instances;

import java.util.List;
import java.util.function.Supplier;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Assembly;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ReadingSummary;
import org.evenhand.instances.internal.json.JsonDocument;
import org.evenhand.instances.internal.json.RulesJson;
import org.evenhand.instances.internal.limits.ColumnReport;
import org.evenhand.instances.internal.preflib.PrefLibReader;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.table.Hints;
import org.evenhand.instances.internal.table.OpenReview;
import org.evenhand.instances.internal.table.RuleTable;
import org.evenhand.instances.internal.table.TableReader;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/** Picks the reader for a file, then lays the rules files over what it found, and the options' own rules over those. */
final class InstanceReader {
    private final ReadOptions options;

    InstanceReader(ReadOptions options) {
        this.options = options;
    }

    Reading read(NamedBytes source) {
        return read(source, () -> draft(source));
    }

    Reading read(NamedBytes source, Supplier<Draft> parser) {
        try {
            return finish(noted(parser.get(), source));
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(source.place());
        }
    }

    Reading finish(Draft draft) {
        for (Attachment attachment : options.attachments()) {
            attach(attachment, draft);
        }
        RuleOverrides.apply(options, draft);
        List<Attribute> attributes = ColumnReport.of(draft);
        Instance instance = Assembly.build(draft);
        String summary = ReadingSummary.of(draft, instance);
        return new Reading(instance, summary, draft.warnings.list(), attributes);
    }

    private Draft draft(NamedBytes source) {
        Format asked = options.get(Setting.FORMAT, Format.AUTO);
        Format format = asked == Format.AUTO ? FileKinds.toRead(source) : asked;
        return switch (format) {
            case PREFLIB -> PrefLibReader.read(source);
            case CSV, XLSX -> TableReader.read(sheet(source, format), hints());
            case OPENREVIEW -> OpenReview.readScores(sheet(source, FileKinds.toRead(source)), hints());
            default -> {
                JsonDocument document = new JsonDocument(source);
                yield document.draft(format == Format.FAIRPYX || document.isFairpyx());
            }
        };
    }

    private Sheet sheet(NamedBytes source, Format format) {
        return format == Format.XLSX
                ? Workbooks.read(source, options.get(Setting.SHEET))
                : DelimitedText.read(source, character(Setting.SEPARATOR), true);
    }

    private Hints hints() {
        String header = options.get(Setting.HEADER);
        return new Hints(
                options.get(Setting.LAYOUT, Layout.AUTO),
                options.get(Setting.CELLS, Cells.AUTO),
                header == null ? null : Boolean.valueOf(header),
                character(Setting.DECIMAL),
                options.get(Setting.AGENT_COLUMN),
                options.get(Setting.ITEM_COLUMN),
                options.get(Setting.COLUMNS));
    }

    private @Nullable Character character(Setting setting) {
        String value = options.get(setting);
        return value == null ? null : value.charAt(0);
    }

    private void attach(Attachment attachment, Draft draft) {
        NamedBytes source = attachment.source(options.get(Setting.ENCODING));
        Format format = FileKinds.toRead(source);
        if (format == Format.JSON) {
            RulesJson.read(source, draft);
            return;
        }
        Sheet sheet = Sheets.read(source, format, attachment.role != Attachment.Role.ITEMS && attachment.role != Attachment.Role.AGENTS);
        switch (attachment.role) {
            case ITEMS -> new RuleTable(sheet, draft, options.columnRules()).readItems();
            case AGENTS -> new RuleTable(sheet, draft, options.columnRules()).readAgents();
            case CONSTRAINTS -> OpenReview.readConstraints(sheet, draft);
            case MAX_PAPERS -> OpenReview.readMaxPapers(sheet, draft);
            case RULES -> new RuleTable(sheet, draft, options.columnRules()).readRules();
        }
    }

    private static Draft noted(Draft draft, NamedBytes source) {
        if (!source.encodingNote().isEmpty()) {
            draft.notes.add(source.encodingNote());
        }
        return draft;
    }
}
