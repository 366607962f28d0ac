package org.evenhand.instances;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file, and the rules that override its own. Immutable and self-contained: it refers to no file on disk.
 * Contradictions are sought only after every override.
 */
public final class ReadOptions implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final ReadOptions DEFAULTS = new ReadOptions(OptionValues.NONE, List.of(), List.of());

    private final OptionValues values;
    private final ArrayList<ColumnRule> columnRules;
    private final ArrayList<String> valueColumns;

    private ReadOptions(OptionValues values, List<ColumnRule> columnRules, List<String> valueColumns) {
        this.values = values;
        this.columnRules = new ArrayList<>(columnRules);
        this.valueColumns = new ArrayList<>(valueColumns);
    }

    /** Returns the options that judge everything by the file and override nothing. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Sets what a flag of the command line sets.
     *
     * @param flag the flag without its dashes, such as "agent-column"
     * @param value as one would type it; "yes" or "no" for a flag that takes none
     */
    public ReadOptions with(String flag, String value) {
        Option<?> option = Setting.named(flag);
        OptionValues changed = Setting.add(values, option, value);
        ColumnRule rule = Setting.ruleOf(option, option.syntax().parse(value));
        return rule == null ? new ReadOptions(changed, columnRules, valueColumns) : withColumnRule(rule);
    }

    /** Adds the file that a flag names: items, agents, conflicts, constraints, max-papers or rules. */
    public ReadOptions with(String flag, String name, byte[] content) {
        return withFile(Setting.fileNamed(flag), name, content);
    }

    /** Sets the flags of an answer to a doubt. */
    public ReadOptions with(Settlement choice) {
        ReadOptions options = this;
        for (Map.Entry<String, String> flag : choice.flags().entrySet()) {
            options = options.with(flag.getKey(), flag.getValue());
        }
        return options;
    }

    /** Names the kind of file. */
    public ReadOptions withFormat(Format format) {
        return with(Setting.FORMAT, format);
    }

    /** Names the encoding of text without a byte-order mark, such as "windows-1250". */
    public ReadOptions withEncoding(String encoding) {
        return with(Setting.ENCODING, encoding);
    }

    /** Names the character between the cells of delimited text. */
    public ReadOptions withSeparator(char separator) {
        return with(Setting.SEPARATOR, separator);
    }

    /** Says whether a point or a comma is the decimal mark in a number such as 1,234 that could be read either way. */
    public ReadOptions withDecimalComma(boolean comma) {
        return with(Setting.DECIMAL, comma ? ',' : '.');
    }

    /** Picks a workbook's sheet, by name or by number from 1. */
    public ReadOptions withSheet(String sheet) {
        return with(Setting.SHEET, sheet);
    }

    /** Names a table's layout. */
    public ReadOptions withLayout(Layout layout) {
        return with(Setting.LAYOUT, layout);
    }

    /** Says what a table's numbers mean. */
    public ReadOptions withCells(Cells cells) {
        return with(Setting.CELLS, cells);
    }

    /** Says whether a table's first row is a header. */
    public ReadOptions withHeader(boolean present) {
        return with(Setting.HEADER, present);
    }

    /** Picks the columns that name the agents, by header, number from 1 or letter; "none" numbers the rows. */
    public ReadOptions withAgentColumn(String column) {
        return with(Setting.AGENT_COLUMN, column);
    }

    /** Picks the column that names the items in a long table. */
    public ReadOptions withItemColumn(String column) {
        return with(Setting.ITEM_COLUMN, column);
    }

    /** Picks the columns that hold the preferences: headers, parts of headers or ranges such as C-G, with commas between. */
    public ReadOptions withColumns(String columns) {
        return with(Setting.COLUMNS, columns);
    }

    /**
     * Sets whether the items become the agents, so that fairness is among papers instead of reviewers. That comes last:
     * every other option and file speaks of the sides as they are in the file.
     */
    public ReadOptions withSwappedSides(boolean swapped) {
        return with(Setting.SWAP_SIDES, swapped);
    }

    /** Adds a table that lists every item, even those that nobody ranked, with any columns. */
    public ReadOptions withItems(String name, byte[] content) {
        return withFile(Setting.ITEMS, name, content);
    }

    /** As the other overload, for a file that is read into memory now. */
    public ReadOptions withItems(Path file) {
        return withItems(file.toString(), NamedBytes.readAll(file));
    }

    /** Adds a table that lists agents, with any columns. Those who gave no preferences are added. */
    public ReadOptions withAgents(String name, byte[] content) {
        return withFile(Setting.AGENTS, name, content);
    }

    /** As the other overload, for a file that is read into memory now. */
    public ReadOptions withAgents(Path file) {
        return withAgents(file.toString(), NamedBytes.readAll(file));
    }

    /** Adds conflicts: rows of agent and item, HotCRP's export of them, or the OpenReview matcher's constraints. */
    public ReadOptions withConstraints(String name, byte[] content) {
        return withFile(Setting.CONSTRAINTS, name, content);
    }

    /** As the other overload, for a file that is read into memory now. */
    public ReadOptions withConstraints(Path file) {
        return withConstraints(file.toString(), NamedBytes.readAll(file));
    }

    /** Adds the OpenReview matcher's rows of user and greatest number of papers. */
    public ReadOptions withMaxPapers(String name, byte[] content) {
        return withFile(Setting.MAX_PAPERS, name, content);
    }

    /** As the other overload, for a file that is read into memory now. */
    public ReadOptions withMaxPapers(Path file) {
        return withMaxPapers(file.toString(), NamedBytes.readAll(file));
    }

    /** Adds a rules file, JSON or a table, which overrides the instance and earlier rules files. */
    public ReadOptions withRules(String name, byte[] content) {
        return withFile(Setting.RULES, name, content);
    }

    /** Adds a rules file, which is read into memory now. */
    public ReadOptions withRules(Path file) {
        return withRules(file.toString(), NamedBytes.readAll(file));
    }

    /** Gives every item this many copies, whatever the files say. */
    public ReadOptions withCopies(int copies) {
        return with(Setting.COPIES, copies);
    }

    /** Sets the least size of every bundle, whatever the files say. */
    public ReadOptions withMinItems(int count) {
        return with(Setting.MIN_ITEMS, count);
    }

    /** Sets the greatest size of every bundle, whatever the files say. */
    public ReadOptions withMaxItems(int count) {
        return with(Setting.MAX_ITEMS, count);
    }

    /** Sets whether copies may stay unassigned, whatever the files say. */
    public ReadOptions withLeftovers(boolean allowed) {
        return with(Setting.LEFTOVERS, allowed);
    }

    /** Sets whether every item is a chore, whatever the files say. */
    public ReadOptions withChores(boolean all) {
        return with(Setting.CHORES, all);
    }

    /** Sets what an item's absence from a ranking means, whatever the files say. */
    public ReadOptions withUnranked(Unranked meaning) {
        return with(Setting.UNRANKED, meaning);
    }

    /** Adds a rule on a column of the items or the agents. Its limits add to those of the files. */
    public ReadOptions withColumnRule(ColumnRule rule) {
        List<ColumnRule> more = Stream.concat(columnRules.stream(), Stream.of(rule))
                .distinct()
                .sorted(Comparator.comparing(ColumnRule::kind))
                .toList();
        return new ReadOptions(values, more, valueColumns);
    }

    /** Adds a limit as a sentence, such as "for each item, at least 1 where Role = leader". */
    public ReadOptions withLimit(String sentence) {
        return with(Setting.LIMIT.name(), sentence);
    }

    /** Sets whether one agent may hold several copies of an item. Each copy then becomes an item of the instance. */
    public ReadOptions withSeveralEach(boolean allowed) {
        return with(Setting.SEVERAL_EACH, allowed);
    }

    /** Names the columns of the items whose numbers {@link Reading#itemValues} is to hold. They change no instance. */
    public ReadOptions withItemValues(List<String> columns) {
        return new ReadOptions(values, columnRules, columns);
    }

    /** Sets the least number of holders of every item, whatever a column says. */
    public ReadOptions withMinHolders(int holders) {
        return with(Setting.MIN_HOLDERS, holders);
    }

    /** Sets whether an item may have no holder at all in place of its minimum, from a column or {@link #withMinHolders}. */
    public ReadOptions withOrClosed(boolean allowed) {
        return with(Setting.OR_CLOSED, allowed);
    }

    /** Forbids each agent the items to which it gave this word of the scale, as well as those forbidden so far. */
    public ReadOptions withForbiddenGrade(String grade) {
        return new ReadOptions(values.plus(Setting.FORBID_GRADE, List.of(grade)), columnRules, valueColumns);
    }

    /** Returns what was set as the command line spells it, in camel case, for the record that a result keeps. */
    public Map<String, Object> describe() {
        Map<String, Object> described = new LinkedHashMap<>();
        for (Option<?> option : Setting.all()) {
            if (values.has(option)) {
                // Java code may add several files where the flag takes one.
                described.put(option.key(), option.syntax().isPath() ? values.typed(option) : values.recorded(option));
            }
        }
        if (!columnRules.isEmpty()) {
            described.put(
                    "columnRules",
                    columnRules.stream().map(ColumnRule::toString).toList());
        }
        return described;
    }

    <T> @Nullable T get(Option<T> option) {
        return values.find(option);
    }

    <T> T get(Option<T> option, T otherwise) {
        return values.get(option, otherwise);
    }

    <T> List<T> all(Option<T> option) {
        return values.all(option);
    }

    boolean has(Option<?> option) {
        return values.has(option);
    }

    List<String> valueColumns() {
        return valueColumns;
    }

    List<ColumnRule> columnRules() {
        return columnRules;
    }

    private <T> ReadOptions with(Option<T> option, T value) {
        return new ReadOptions(values.with(option, value), columnRules, valueColumns);
    }

    private ReadOptions withFile(Option<InputFile> option, String name, byte[] content) {
        return new ReadOptions(
                values.plus(option, List.of(InputFile.of(name, content.clone()))), columnRules, valueColumns);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that
                && values.equals(that.values)
                && columnRules.equals(that.columnRules)
                && valueColumns.equals(that.valueColumns);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns what was set, with a digest for each added file: the same text for the same options, in any release. */
    @Override
    public String toString() {
        Map<String, String> settings = new LinkedHashMap<>();
        List<String> files = new ArrayList<>();
        for (Option<?> option : Setting.all()) {
            List<String> names = option.names();
            String name = names.get(names.size() - 1).toUpperCase(Locale.ROOT).replace('-', '_');
            for (Object value : values.has(option) ? values.all(option) : List.of()) {
                if (value instanceof InputFile file) {
                    files.add(name + ":" + file.digest());
                } else {
                    settings.merge(name, option.repeats() ? value + "\n" : value.toString(), String::concat);
                }
            }
        }
        return "ReadOptions" + settings + files + (columnRules.isEmpty() ? "" : columnRules);
    }
}
