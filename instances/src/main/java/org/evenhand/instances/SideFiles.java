package org.evenhand.instances;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.json.PrioritiesJson;
import org.evenhand.instances.internal.json.RulesJson;
import org.evenhand.instances.internal.names.Identifiers;
import org.evenhand.instances.internal.names.ListMatch;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.priority.PriorityFlags;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.systems.ConflictFiles;
import org.evenhand.instances.internal.systems.EasyChair;
import org.evenhand.instances.internal.systems.HotCrp;
import org.evenhand.instances.internal.systems.Moodle;
import org.evenhand.instances.internal.systems.OpenReview;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.RuleTable;

/** Lays the files that go with an instance over its draft: lists, conflicts, loads and rules. */
record SideFiles(ReadOptions options, Format format, Draft draft) {
    /** Returns the tables that list the items. */
    static List<Sheet> itemLists(ReadOptions options) {
        return options.all(Setting.ITEMS).stream()
                .map(file -> source(file, options))
                .filter(source -> FileKinds.toRead(source) != Format.JSON)
                .map(source -> Sheets.read(source, false))
                .toList();
    }

    /** Returns the sentences of the rules files that hold sentences, and then those of the flags. */
    static List<Stated> sentences(ReadOptions options) {
        List<Stated> sentences = new ArrayList<>();
        for (InputFile file : options.all(Setting.RULES)) {
            NamedBytes source = source(file, options);
            if (holdsSentences(source)) {
                try (BufferedReader text = new BufferedReader(source.openText())) {
                    List<String> lines = new ArrayList<>();
                    for (String line = text.readLine(); line != null; line = text.readLine()) {
                        lines.add(line);
                    }
                    sentences.addAll(Stated.lines(lines, source.place()));
                } catch (IOException fault) {
                    throw source.unreadable(fault);
                }
            }
        }
        for (String typed : new LinkedHashSet<>(options.all(Setting.LIMIT))) {
            sentences.add(Stated.typed(typed));
        }
        return sentences;
    }

    private static boolean holdsSentences(NamedBytes source) {
        return FileKinds.toRead(source) == Format.CSV
                && !source.extension().equals("csv")
                && Stated.isFileOf(source.head());
    }

    private static NamedBytes source(InputFile file, ReadOptions options) {
        return NamedBytes.of(file.name(), file.content(), options.get(Setting.ENCODING));
    }

    void apply() {
        PriorityFlags.reserveColumns(options.all(Setting.ORDER), draft);
        for (Option<InputFile> role : Setting.files()) {
            for (InputFile file : options.all(role)) {
                NamedBytes source = source(file, options);
                if (FileKinds.toRead(source) == Format.JSON) {
                    readJson(role, source);
                } else if (role != Setting.RULES || !holdsSentences(source)) {
                    Sheet sheet = Sheets.respelt(open(role, source), same());
                    sheet.warnings.forEach(
                            warning -> draft.warnings.add("warning on the sheet", sheet.origin, warning));
                    read(role, sheet);
                }
            }
        }
    }

    private void readJson(Option<InputFile> role, NamedBytes source) {
        if (role == Setting.ITEM_RANKINGS) {
            draft.rules.addAll(PrioritiesJson.read(source));
        } else if (role != Setting.CONSTRAINTS || !earlierRound().read(source)) {
            RulesJson.read(source, draft);
        }
    }

    private EarlierRound earlierRound() {
        return new EarlierRound(draft, options.get(Setting.SEVERAL_SESSIONS, false));
    }

    private SameNames same() {
        return new SameNames(options.all(Setting.SAME));
    }

    private Sheet open(Option<InputFile> role, NamedBytes source) {
        if (role == Setting.ITEMS) {
            return Moodle.asItemList(Sheets.list(source, options.get(Setting.ITEMS_SHEET), draft.items, draft), draft);
        }
        if (role == Setting.AGENTS) {
            return Sheets.list(source, options.get(Setting.AGENTS_SHEET), draft.agents, draft);
        }
        // Any later table may call a person by an address. A bare number could as well be an item, or an amount.
        new Identifiers(draft).all().forEach((identifier, agent) -> {
            if (!Numbers.isNumber(identifier)) {
                draft.agents.alias(identifier, agent);
            }
        });
        return Sheets.read(source, role != Setting.ITEM_RANKINGS);
    }

    private void read(Option<InputFile> role, Sheet sheet) {
        ListMatch match = new ListMatch(draft, same(), options.get(Setting.UNLISTED));
        int known = draft.listColumns.size();
        if (role != Setting.CONSTRAINTS || !earlierRound().read(sheet)) {
            read(role, sheet, match);
        }

        draft.listColumns.subList(known, draft.listColumns.size()).forEach(match::review);
    }

    private void read(Option<InputFile> role, Sheet sheet, ListMatch match) {
        if (role == Setting.ITEMS) {
            ruleTable(format == Format.EASYCHAIR ? EasyChair.asItemList(sheet, draft) : sheet)
                    .readItems(match);
        } else if (role == Setting.AGENTS) {
            ruleTable(EasyChair.asAgentList(sheet)).readAgents(match);
        } else if (role == Setting.ITEM_RANKINGS) {
            PriorityFlags.addRankings(
                    sheet, options.get(Setting.ITEM_CELLS, Cells.AUTO), options.get(Setting.DECIMAL), draft);

        } else if (role == Setting.FINISHED) {
            new ConflictFiles(sheet, draft, format, options.has(Setting.AGENTS), options.has(Setting.ITEMS))
                    .readFinished();
        } else if (role == Setting.MAX_PAPERS) {
            OpenReview.readMaxPapers(sheet, format, draft);
        } else if (role == Setting.CONSTRAINTS || HotCrp.holdsConflicts(sheet)) {
            new ConflictFiles(sheet, draft, format, options.has(Setting.AGENTS), options.has(Setting.ITEMS)).read();
        } else {
            ruleTable(sheet).readRules();
        }
    }

    private RuleTable ruleTable(Sheet sheet) {
        return new RuleTable(sheet, draft, options.columnRules());
    }
}
