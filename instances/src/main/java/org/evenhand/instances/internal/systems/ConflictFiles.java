package org.evenhand.instances.internal.systems;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ConflictColumns;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/** Reads a file of conflicts or forced pairs, in the form of any of the review systems or as plain pairs. */
public final class ConflictFiles {
    private static final Pattern UNFINISHED = Pattern.compile(
            "\\b(?:not?|false|0|pending|draft|progress|incomplete|unfinished|started|open|assigned|accepted|declined)\\b");

    private final Sheet sheet;
    private final Draft draft;
    private final Format format;
    private final boolean agentsListed;
    private final boolean itemsListed;
    private final Set<String> added = new LinkedHashSet<>();
    private final Set<String> skipped = new LinkedHashSet<>();

    /**
     * Prepares to read a sheet.
     *
     * @param format that of the instance's own file
     * @param agentsListed whether the user has given a list of the agents, so that no other is to be added
     * @param itemsListed the same for the items
     */
    public ConflictFiles(Sheet sheet, Draft draft, Format format, boolean agentsListed, boolean itemsListed) {
        this.sheet = sheet;
        this.draft = draft;
        this.format = format;
        this.agentsListed = agentsListed;
        this.itemsListed = itemsListed;
    }

    public void read() {
        if (HotCrp.holdsConflicts(sheet)) {
            HotCrp.readConflicts(sheet, this);
        } else if (!sheet.lines.isEmpty() && OpenReview.holdsConstraints(sheet)) {
            OpenReview.readConstraints(sheet, this);
        } else if (!sheet.lines.isEmpty()) {
            readPairs(RuleKey.FORBIDDEN);
        }
        if (!added.isEmpty()) {
            draft.notes.add(TypedText.some(List.copyOf(added)) + " added from " + sheet.origin.source());
        }
        if (!skipped.isEmpty()) {
            draft.warnings.add(
                    "skipped conflict",
                    sheet.origin,
                    "The conflicts of " + TypedText.some(List.copyOf(skipped))
                            + " are skipped, as they are not on the list.");
        }
    }

    /** Pins the pairs of a file of finished work. */
    public void readFinished() {
        if (!sheet.lines.isEmpty()) {
            readPairs(RuleKey.PINNED);
        }
    }

    /** Without a header the reviewer comes first, as in EasyChair's conflict.csv. */
    private void readPairs(RuleKey key) {
        int header = ExportHeader.find(
                sheet,
                line -> line.filled().stream().anyMatch(Vocabulary::isAgent)
                        && line.filled().stream().anyMatch(Vocabulary::isItem));
        DataTable table = header < 0 ? new DataTable(sheet, sheet.lines, false) : ExportHeader.table(sheet, header);
        if (header < 0 && table.columns.size() != 2) {
            throw table.top().error("Give rows of agent and item, or head those two columns with these words.");
        }
        Column agents = header < 0 ? table.columns.get(0) : bestKnown(table, Vocabulary::isAgent, draft.agents);
        Column items = header < 0 ? table.columns.get(1) : bestKnown(table, Vocabulary::isItem, draft.items);
        if (header < 0
                && known(table, agents, draft.items) + known(table, items, draft.agents)
                        > 2 * (known(table, agents, draft.agents) + known(table, items, draft.items))) {
            throw table.top().error("The items seem to come first here; add the header item,agent.");
        }
        Predicate<Line> isConflict = key == RuleKey.PINNED
                ? row -> HotCrpAssignments.isReview(table, row) && !isUnfinished(table, row)
                : ConflictColumns.rowsOfFile(table, List.of(agents, items));
        if (key != RuleKey.PINNED
                && !table.rows.isEmpty()
                && table.rows.stream().noneMatch(isConflict)) {
            draft.warnings.add("file without conflicts", sheet.origin, "No row here says that it is a conflict.");
        }
        for (Line row : table.rows) {
            if (isConflict.test(row)) {
                add(key, row.cell(agents.index()), row.cell(items.index()), table.at(row));
            }
        }
    }

    private boolean isUnfinished(DataTable table, Line row) {
        String status = HotCrp.word(table, row, "status", "state", "submitted", "finished", "done");
        boolean unfinished = UNFINISHED.matcher(status).find();
        if (unfinished) {
            draft.warnings.add(
                    "unfinished review",
                    table.at(row),
                    "This row says " + Location.quote(status) + ", so it is not kept.");
        }
        return unfinished;
    }

    private static Column bestKnown(DataTable table, Predicate<String> heads, NameTable names) {
        return table.columns.stream()
                .filter(column -> heads.test(column.header()))
                .max(Comparator.comparingLong(column -> known(table, column, names)))
                .orElseThrow();
    }

    private static long known(DataTable table, Column column, NameTable names) {
        return table.rows.stream()
                .filter(row -> names.findAsTyped(row.cell(column.index())) >= 0)
                .count();
    }

    /** Forbids or pins a pair. */
    void add(RuleKey key, String reviewer, String paper, Location place) {
        String agent = agent(reviewer, key, place);
        String item = item(paper, key, place);
        if (agent != null && item != null) {
            draft.rules.add(new Clause.Items(key, agent, List.of(item), true, place));
        }
    }

    /** Adds a reviewer and a paper if they are new and no list keeps them out. */
    void meet(String reviewer, String paper, Location place) {
        agent(reviewer, RuleKey.FORBIDDEN, place);
        item(paper, RuleKey.FORBIDDEN, place);
    }

    private @Nullable String agent(String cell, RuleKey key, Location place) {
        return name(draft.agents, cell, agentsListed, key, place, () -> draft.addAgent(cell, Ranking.strict(), place));
    }

    private @Nullable String item(String cell, RuleKey key, Location place) {
        return name(draft.items, cell, itemsListed, key, place, () -> draft.items.add(cell, place));
    }

    /** A review system exports no row for a reviewer or a paper without bids, so these may be met here first. */
    private @Nullable String name(
            NameTable names, String cell, boolean listed, RuleKey key, Location place, Runnable add) {
        int number = format == Format.OPENREVIEW ? names.find(cell) : names.findAsTyped(cell);
        if (number >= 0) {
            return names.name(number);
        }
        if (!Exports.omitsTheSilent(format) || (listed && key != RuleKey.FORBIDDEN)) {
            throw names.unknown(cell, place);
        }
        if (listed) {
            skipped.add(cell);
            return null;
        }
        add.run();
        added.add(cell);
        return cell;
    }
}
