package org.evenhand.instances;

import java.util.List;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.json.RulesJson;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.systems.ConflictFiles;
import org.evenhand.instances.internal.systems.EasyChair;
import org.evenhand.instances.internal.systems.HotCrp;
import org.evenhand.instances.internal.systems.OpenReview;
import org.evenhand.instances.internal.table.RuleTable;

/** Lays the files that go with an instance over its draft: lists, conflicts, loads and rules. */
record SideFiles(ReadOptions options, Format format, Draft draft) {
    /** Returns the tables that list the items. */
    static List<Sheet> itemLists(ReadOptions options) {
        return options.attachments().stream()
                .filter(attachment -> attachment.role == Attachment.FileRole.ITEMS)
                .map(attachment -> attachment.source(options.get(Setting.ENCODING)))
                .filter(source -> FileKinds.toRead(source) != Format.JSON)
                .map(source -> Sheets.read(source, false))
                .toList();
    }

    void apply() {
        for (Attachment attachment : options.attachments()) {
            NamedBytes source = attachment.source(options.get(Setting.ENCODING));
            if (FileKinds.toRead(source) == Format.JSON) {
                RulesJson.read(source, draft);
            } else {
                Sheet sheet = Sheets.read(
                        source,
                        attachment.role != Attachment.FileRole.ITEMS && attachment.role != Attachment.FileRole.AGENTS);
                sheet.warnings.forEach(warning -> draft.warnings.add("warning on the sheet", sheet.origin, warning));
                reader(attachment.role, sheet).run();
            }
        }
    }

    private Runnable reader(Attachment.FileRole role, Sheet sheet) {
        ConflictFiles conflicts = new ConflictFiles(
                sheet, draft, format, options.has(Attachment.FileRole.AGENTS), options.has(Attachment.FileRole.ITEMS));
        return switch (role) {
            case ITEMS -> ruleTable(format == Format.EASYCHAIR ? EasyChair.asItemList(sheet, draft) : sheet)::readItems;
            case AGENTS -> ruleTable(EasyChair.asAgentList(sheet))::readAgents;
            case CONSTRAINTS -> conflicts::read;
            case MAX_PAPERS -> () -> OpenReview.readMaxPapers(sheet, format, draft);
            case RULES -> HotCrp.holdsConflicts(sheet) ? conflicts::read : ruleTable(sheet)::readRules;
        };
    }

    private RuleTable ruleTable(Sheet sheet) {
        return new RuleTable(sheet, draft, options.columnRules());
    }
}
