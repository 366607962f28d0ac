package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.RuleSources;
import org.evenhand.instances.internal.names.ListMatch;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;

/** Reads the tables that go with an instance: the list of items, the list of agents, and a table of rules. */
public final class RuleTable {
    private static final int MAX_NAME_COLUMN = 20;

    private final DataTable table;
    private final Draft draft;
    private final List<ColumnRule> flags;

    /** Takes the rules on columns, since a column that one of them names gives no rule by itself. */
    public RuleTable(Sheet sheet, Draft draft, List<ColumnRule> flags) {
        this.table = NameList.table(sheet, draft);
        this.draft = draft;
        this.flags = flags;
    }

    /** Returns how well a sheet lists these names: the most of them that one column has, if it repeats next to none. */
    public static int fit(Sheet sheet, NameTable known) {
        int best = 0;
        for (int column = 0;
                column
                        < Math.min(
                                MAX_NAME_COLUMN,
                                sheet.lines.stream().mapToInt(Line::width).max().orElse(0));
                column++) {
            int at = column;
            int[] found = sheet.lines.stream()
                    .mapToInt(line -> known.findAsTyped(line.cell(at)))
                    .filter(number -> number >= 0)
                    .toArray();
            best = Math.max(
                    best,
                    2 * (int) Arrays.stream(found).distinct().count() - Math.min(found.length, 3 * known.size() / 2));
        }
        return best;
    }

    /** Reads a table that lists every item, and so may bring some that nobody ranked. */
    public void readItems(ListMatch match) {
        NameList list = NameList.bestFit(table, ListSide.ITEMS, draft.items);
        List<Line> rows = list.entries(draft);
        SessionList sessions = SessionList.find(list, rows, draft);
        if (sessions != null) {
            new RuleColumns(sessions.declare(match), rows, draft, flags).read(true);
            sessions.markColumns();
            return;
        }
        NameTable declared = NameTable.items();
        for (Line row : rows) {
            declared.add(TypedText.tidy(list.typed(row)), table.at(row));
        }
        match.askOfItems(declared, table.sheet.origin);
        draft.declareItems(declared, table.sheet.origin, true);
        new RuleColumns(list, rows, draft, flags).read(true);
    }

    /** Reads a list of agents. Those who gave no preferences are added; those whom it lacks stay, with a warning. */
    public void readAgents(ListMatch match) {
        List<Column> names = NameColumns.guess(table, table.columns);
        match.byIdentifiers(
                table.rows,
                row -> Column.join(names, row),
                table.columns.stream()
                        .filter(Column::identifies)
                        .map(column -> new ListMatch.IdentifierColumn(column.index(), column.toString()))
                        .toList(),
                table.sheet.origin);
        Location file = table.sheet.origin;
        NameList list = NameList.bestFit(table, ListSide.AGENTS, draft.agents);
        match.askOfAgents(
                table.rows.stream().map(list::typed).map(TypedText::tidy).toList(), file);
        if (list.knownCount() == 0 && draft.agents.size() > 0) {
            throw file.error(
                    "No column holds any agent of {}, such as {}; name them alike in both files, or pick the column that names them there with {}.",
                    draft.origin,
                    Location.quote(draft.agents.name(0)),
                    Control.of("agentColumn"));
        }
        List<Line> rows = list.entries(draft);
        int answered = draft.agents.size();
        Map<Integer, Line> listed = new HashMap<>();
        for (Line row : rows) {
            int agent = draft.agents.findAsTyped(list.typed(row));
            if (agent < 0) {
                agent = draft.addAgent(TypedText.tidy(list.typed(row)), Ranking.strict(), table.at(row));
            }
            Line earlier = listed.put(agent, row);
            if (earlier != null) {
                throw table.at(row)
                        .error("The agent " + Location.quote(draft.agents.name(agent)) + " is also in " + file.unit()
                                + " " + earlier.number() + "; keep one row, or tell the two apart in both files.");
            }
        }
        List<String> added = List.copyOf(draft.agents.list().subList(answered, draft.agents.size()));
        if (!added.isEmpty() && !draft.withoutWishes) {
            draft.notes.add(TypedText.some(added) + " added from " + file.source());
        }
        warnOfUnlisted(
                IntStream.range(0, answered)
                        .filter(agent -> !listed.containsKey(agent))
                        .mapToObj(draft.agents::name)
                        .toList(),
                added);
        new RuleColumns(list, rows, draft, flags).read(false);
    }

    private void warnOfUnlisted(List<String> unlisted, List<String> added) {
        if (!unlisted.isEmpty()) {
            Message warning = Message.of(
                    "The list lacks {} of {}; kept, with its columns blank.", TypedText.some(unlisted), draft.origin);
            draft.warnings.add(
                    "unlisted agent",
                    table.sheet.origin,
                    Spelling.nearest(unlisted.get(0), added)
                            .map(near -> warning.advising(
                                    "Pass {} if those two are one.", SameNames.control(Map.of(near, unlisted.get(0)))))
                            .orElse(warning));
        }
    }

    /** Reads rows of an item or an agent with its rules, or rows of agent, item and rule. It adds no name. */
    public void readRules() {
        if (table.columns.size() < 2) {
            throw table.top().error("A rules table needs two columns, such as item and copies, or agent and maximum.");
        }
        if (table.rows.isEmpty()) {
            return;
        }
        NameList list = subjects();
        if (list.side() == ListSide.ITEMS || !readPairs(list)) {
            RuleColumns columns = new RuleColumns(list, list.entries(draft), draft, flags);
            columns.read(true);
            columns.expectRule();
        }
    }

    /** Returns the list that says whom or what a row is about: by its header, or failing that by its names. */
    private NameList subjects() {
        Column column = table.columns.stream()
                .filter(each -> Vocabulary.isAgent(each.header()))
                .findFirst()
                .or(() -> table.columns.stream()
                        .filter(each -> Vocabulary.isItem(each.header()))
                        .findFirst())
                .orElse(table.columns.get(0));
        NameList agents = new NameList(table, ListSide.AGENTS, draft.agents, List.of(column));
        NameList items = new NameList(table, ListSide.ITEMS, draft.items, List.of(column));
        boolean headsAgents = Vocabulary.isAgent(column.header());
        if (agents.knownCount() + items.knownCount() == 0) {
            NameList otherAgents = NameList.bestFit(table, ListSide.AGENTS, draft.agents);
            NameList otherItems = NameList.bestFit(table, ListSide.ITEMS, draft.items);
            return Stream.of(otherAgents, otherItems)
                    .filter(list -> list.knownCount() == table.rows.size()
                            && list.otherColumns().size() > 1)
                    .findFirst()
                    .orElse(headsAgents ? agents : items);
        }
        if (agents.knownCount() != items.knownCount()) {
            return agents.knownCount() > items.knownCount() ? agents : items;
        }
        if (!headsAgents && !Vocabulary.isItem(column.header())) {
            throw table.top().error("These names could be agents or items; add a header such as item,copies.");
        }
        return headsAgents ? agents : items;
    }

    /** Reads rows of agent, item and rule, if that is what they are. */
    private boolean readPairs(NameList agents) {
        List<Column> rest = new ArrayList<>(agents.otherColumns());
        Optional<Column> rules = rest.stream()
                .filter(column -> rest.size() == 2 && namesRules(column))
                .findFirst();
        if (rules.isEmpty()) {
            return false;
        }
        rest.remove(rules.get());
        for (Line row : agents.entries(draft)) {
            Location place = table.at(row);
            String word = row.cell(rules.get().index());
            RuleKey key = pairRule(word)
                    .orElseThrow(
                            () -> place.error(Spelling.unknown("rule", word, List.of("forbidden", "pinned", "chore"))));
            List<String> items = NameCells.numbers(
                            draft.items, row.raw(rest.get(0).index()), place)
                    .stream()
                    .map(draft.items::name)
                    .toList();
            Message origin = RuleSources.part(Location.quote(TypedText.fold(word)) + " rows", place);
            draft.rules.add(new Clause.Items(key, agents.subject(row), items, true, place, origin));
        }
        return true;
    }

    /** A column headed "type" may also sort people into kinds, and then stands beside no items. */
    private boolean namesRules(Column column) {
        String header = Vocabulary.words(column.header());
        return header.matches("rule|constraint")
                || ((header.matches("type|kind") || table.header == null)
                        && table.rows.stream()
                                .anyMatch(row ->
                                        pairRule(row.cell(column.index())).isPresent()));
    }

    private static Optional<RuleKey> pairRule(String word) {
        return RuleHeading.of(word, ListSide.AGENTS)
                .filter(RuleHeading::listsItems)
                .map(RuleHeading::key);
    }
}
