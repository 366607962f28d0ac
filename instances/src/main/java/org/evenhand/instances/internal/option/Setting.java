package org.evenhand.instances.internal.option;

import static org.evenhand.instances.internal.option.Option.Listing.FULL_HELP;
import static org.evenhand.instances.internal.option.Option.Listing.SHORT_HELP;
import static org.evenhand.instances.internal.option.ValueSyntax.FILE;
import static org.evenhand.instances.internal.option.ValueSyntax.SWITCH;
import static org.evenhand.instances.internal.option.ValueSyntax.YES_OR_NO;
import static org.evenhand.instances.internal.option.ValueSyntax.oneOf;
import static org.evenhand.instances.internal.option.ValueSyntax.text;
import static org.evenhand.instances.internal.option.ValueSyntax.whole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.UnlistedNames;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how to read an instance, and the rules that override its own. Batch folders record their keys in
 * this order, and files apply in it, so a new one may go anywhere but none may move.
 */
public final class Setting {

    private static final String RULE = "Rules, which override the file's own";
    private static final String LIST = "Lists of items and of agents, and limits from their columns";
    private static final String TABLE = "Reading tables and other tools' files";

    private static final String PRIORITY = "Priorities: who comes first";

    /** The headings of the help, in order. */
    public static final List<String> SECTIONS = List.of(RULE, LIST, PRIORITY, TABLE);

    private static final List<Option<?>> DECLARED = new ArrayList<>();
    private static final Map<String, Recipe> RECIPES = new HashMap<>();

    public static final Option<Format> FORMAT = declare(
            TABLE,
            "format",
            oneOf("FORMAT", Format.values()),
            "json, preflib, csv, xlsx, fairpyx, hotcrp, easychair, openreview, moodle or poll. Default: as the content shows.");
    public static final Option<String> ENCODING =
            declare(TABLE, "encoding", text("NAME"), "The encoding of text that is not UTF-8, UTF-16 or Windows-1252.");
    public static final Option<Character> SEPARATOR =
            declare(TABLE, "separator", ReadingSyntax.SEPARATOR, "What separates cells: a character, tab or space.");
    public static final Option<String> SHEET = declare(
            TABLE,
            "sheet",
            text("NAME"),
            "A workbook's sheet, by name or number. Default: the first with preferences.");
    public static final Option<Layout> LAYOUT = declare(
            TABLE,
            "layout",
            oneOf("LAYOUT", Layout.values()),
            "choices (item names, best first), grid (agents by items), transposed, long (agent, item, value), list"
                    + " (a ranking in one cell) or periods (choices for each slot).");
    public static final Option<Cells> CELLS = declare(
            TABLE,
            "cells",
            oneOf("ranks|scores|ticks", Cells.values()),
            "Whether lower or higher numbers are better; ticks ties the items of a list.");
    public static final Option<Boolean> HEADER =
            declare(TABLE, "header", YES_OR_NO, "Whether a table's first row is a header.");
    public static final Option<String> AGENT_COLUMN = declare(
            TABLE,
            "agentColumn",
            text("COLUMN"),
            "The column that names the agents: its header, letter or number. B,C joins two; none numbers the rows.");
    public static final Option<String> ITEM_COLUMN =
            declare(TABLE, "itemColumn", text("COLUMN"), "The column that names the items; B,C joins two.");
    public static final Option<String> COLUMNS = declare(
            TABLE,
            "columns",
            text("COLUMNS"),
            "The columns with the preferences: a range such as C-G, headers, or a word that they share.");
    public static final Option<Integer> COPIES =
            common(RULE, "copies", whole(0), "Every item exists N times, such as 3 reviews a paper.");
    public static final Option<Integer> MIN_ITEMS =
            declare(RULE, "minItems", whole(0), "Every agent gets at least N items.");
    public static final Option<Integer> MAX_ITEMS =
            common(RULE, "maxItems", whole(0), "Every agent gets at most N items.");
    public static final Option<Integer> LENGTHS = declare(
            RULE,
            "lengths",
            whole(1, NumberColumn.LENGTHS.most()),
            "Every item has the length N. With 1, the goals count each item once, whatever its slots or its size. A column \"length\" in the list of items sets each.");
    public static final Option<Boolean> LEFTOVERS = common(RULE, "leftovers", SWITCH, "Copies may stay unassigned.");
    public static final Option<Boolean> CHORES =
            declare(RULE, "chores", SWITCH, "Every item is a chore: fewer is better.");
    public static final Option<Unranked> UNRANKED = declare(
            RULE,
            "unranked",
            oneOf("last|forbidden", Unranked.values()),
            "Items missing from a ranking are tied last, or forbidden to that agent.");
    public static final Option<Character> DECIMAL =
            declare(TABLE, "decimal", ReadingSyntax.DECIMAL_MARK, "The decimal mark, for a number such as 1,234.");
    public static final Option<InputFile> ITEMS = common(
            LIST,
            "items",
            FILE,
            "A table of all items, with any columns; capacity and minimum apply by themselves. It catches typos, and"
                    + " adds what nobody ranked.");
    public static final Option<InputFile> AGENTS = common(
            LIST,
            "agents",
            FILE,
            "A table of agents, such as a class list, with any columns; minimum, maximum and weight apply by"
                    + " themselves. It adds those who did not answer.");
    public static final Option<Object> MIN_HOLDERS = declare(
            LIST,
            "minHolders",
            ReadingSyntax.NUMBER_OR_COLUMN,
            "Every item goes to at least N agents: a minimum group size.");
    public static final Option<Boolean> OR_CLOSED =
            declare(LIST, "orClosed", SWITCH, "An item may go to nobody in place of its minimum.");
    public static final Option<String> FORBID_GRADE = declare(
                    RULE,
                    "forbidGrade",
                    text("WORD"),
                    "Nobody gets an item to which they gave this answer, such as no.")
            .repeated();
    public static final Option<String> CONFLICT_COLUMN =
            declare(TABLE, "conflictColumn", text("COLUMN"), "The column that holds conflicts of interest, or none.");
    public static final Option<String> SCALE = declare(
            TABLE, "scale", ReadingSyntax.SCALE, "The answers in the cells, best first, such as gladly,blank,never.");
    public static final Option<Boolean> SPLIT_CELLS =
            declare(TABLE, "splitCells", YES_OR_NO, "Whether a choice such as \"desk, rug\" is several items, tied.");
    public static final Option<RowRange> HEADER_ROWS = declare(
            TABLE,
            "headerRows",
            ReadingSyntax.ROWS,
            "The row or rows of a table's header, such as 3 or 3-4. Those above are titles.");
    public static final Option<RowRange> ROWS =
            declare(TABLE, "rows", ReadingSyntax.ROWS, "The rows that hold the preferences, such as 5-40 or 5-.");
    public static final Option<Boolean> SWAP_SIDES = declare(
                    TABLE,
                    "swapSides",
                    SWITCH,
                    "Make the items the agents: fairness among papers, not reviewers. State the rules as without it.")
            .byDefault(false);
    public static final Option<InputFile> CONSTRAINTS = declare(
                    TABLE,
                    "constraints",
                    FILE,
                    "Conflicts as HotCRP or EasyChair exports them, rows of agent and item, OpenReview's constraints, or an earlier allocation, so that nobody gets the same again.")
            .alsoCalled("conflicts")
            .repeated();
    public static final Option<InputFile> FINISHED = declare(
            RULE, "finished", FILE, "Rows of agent and item that must stay, such as reviews that have been submitted.");
    public static final Option<String> LEAVING = declare(
                    RULE,
                    "leaving",
                    text("AGENT"),
                    "This agent keeps what is finished or pinned, and gets nothing else.")
            .repeated();
    public static final Option<String> SAME = declare(
                    LIST, "same", text("A=B"), "Read the spelling A as the name B, in every table.")
            .repeated();
    public static final Option<UnlistedNames> UNLISTED = declare(
            LIST,
            "unlisted",
            oneOf("keep|closed", UnlistedNames.values()),
            "Keep the agents and the ranked items that their lists lack; closed gives such an item to nobody.");
    public static final Option<String> ITEMS_SHEET = declare(
            LIST,
            "itemsSheet",
            text("NAME"),
            "The sheet with the list of items. Default: the one that lists the most of them.");
    public static final Option<String> AGENTS_SHEET =
            declare(LIST, "agentsSheet", text("NAME"), "The same for the list of agents.");
    public static final Option<InputFile> MAX_PAPERS =
            declare(TABLE, "maxPapers", FILE, "OpenReview's rows of user and greatest number of papers.");
    public static final Option<InputFile> RULES = declare(
                    RULE,
                    "rules",
                    FILE,
                    "More rules: JSON with an instance's keys, a table, or text with a sentence on each line.")
            .repeated();

    public static final Option<String> LIMIT = common(
                    LIST,
                    "limit",
                    ReadingSyntax.SENTENCE,
                    "A limit on the lists' columns, such as 'for each item, at least 1 where Role = leader' or 'for each agent and moment, at most 1'.")
            .repeated();
    public static final Option<Boolean> SEVERAL_EACH =
            declare(RULE, "severalEach", SWITCH, "One agent may hold several copies of an item, such as chairs.");
    public static final Option<Boolean> SEVERAL_SESSIONS = declare(
            RULE,
            "severalSessions",
            SWITCH,
            "One agent may get several sessions of what it ranked once, such as early shifts.");
    public static final Option<String> ORDER = declare(
                    PRIORITY,
                    "priority",
                    text("COLUMN:highest|lowest"),
                    "Nobody is passed over by anybody behind them in this column of numbers or dates, such as Mark:highest, or of words, such as Grade:A,B,C. Repeat it to break ties.")
            .repeated();
    public static final Option<InputFile> ITEM_RANKINGS = declare(
            PRIORITY,
            "itemRankings",
            ValueSyntax.FILE_OR_COLUMN,
            "Each item's own order of the agents: a file with a row for each item, or the name of a column in the list of items.");
    public static final Option<String> RANKING_COLUMN = declare(
            PRIORITY,
            "rankingColumn",
            text("COLUMN"),
            "The items' column with their orders, even if a file has its name.");
    public static final Option<Cells> ITEM_CELLS = declare(
            PRIORITY,
            "itemCells",
            oneOf("ranks|scores", Cells.values()),
            "Whether lower or higher numbers come first in the items' rankings.");
    public static final Option<String> LOTTERY = declare(
            PRIORITY,
            "lottery",
            text("TEXT"),
            "Break all ties by a draw that anybody can redo: the lower SHA-256 of TEXT:NAME comes first.");

    static {
        RECIPES.put(MIN_HOLDERS.key(), Recipe.MIN_HOLDERS);
        RECIPES.put("capacity", Recipe.CAPACITY);
        declare(LIST, "capacity", text("COLUMN"), "The items' column with their copies, if it has another name.");
        columnRule(
                Recipe.ONE_PER, "onePer", "COLUMN", "Nobody gets two items with the same value, such as a time slot.");
        columnRule(Recipe.EXACTLY_ONE_PER, "exactlyOnePer", "COLUMN", "Everyone gets one item of each value.");
        columnRule(
                Recipe.JOINT_CAPACITY,
                "jointCapacity",
                "COLUMN=N",
                "The items with one value, such as a supervisor, take N agents in all. N may be another column.");
        columnRule(
                Recipe.BUDGET,
                "budget",
                "COLUMN=N",
                "Each agent's items add up to at most N in this column, such as hours. N may be a range such as 9..12,"
                        + " or a column of the agents.");
        columnRule(
                Recipe.TOGETHER,
                "together",
                "COLUMN",
                "Agents with the same value, or who name each other, get the same items.");
        columnRule(
                Recipe.APART, "apart", "COLUMN", "Agents with the same value, or who name each other, share no item.");
        columnRule(
                Recipe.AT_LEAST,
                "atLeast",
                "N COLUMN[=VALUE]",
                "Every item has at least N agents with this value, or with each, as in 1 role=senior.");
        columnRule(
                Recipe.AT_MOST,
                "atMost",
                "N COLUMN[=VALUE]",
                "Every item has at most N agents with this value, or with each, as in 2 institute.");
        columnRule(
                Recipe.WITH_ONE_OF,
                "withOneOf",
                "COLUMN",
                "Each agent shares its items with at least one of those whom it names, such as friends.");
        RECIPES.put("shares", Recipe.SHARES);
        declare(
                LIST,
                "shares",
                text("COLUMN"),
                "Divide the copies in proportion to this column of the agents. It sets sizes and weights.");
        RECIPES.put("done", Recipe.DONE);
        declare(
                LIST,
                "done",
                text("COLUMN"),
                "The agents' column with how many each has had already. The totals are evened out.");
    }

    private Setting() {}

    private static <T> Option<T> declare(String section, String key, ValueSyntax<T> syntax, String help) {
        Option<T> option = Option.of(key, syntax, help).under(section).listedIn(FULL_HELP);
        DECLARED.add(option);
        return option;
    }

    private static <T> Option<T> common(String section, String key, ValueSyntax<T> syntax, String help) {
        return declare(section, key, syntax, help).listedIn(SHORT_HELP);
    }

    private static void columnRule(Recipe recipe, String key, String label, String help) {
        RECIPES.put(key, recipe);
        declare(LIST, key, text(label), help).repeated();
    }

    public static List<Option<?>> all() {
        return Collections.unmodifiableList(DECLARED);
    }

    /** Returns the options whose values are files. */
    @SuppressWarnings("unchecked") // The syntax fixes the type.
    public static List<Option<InputFile>> files() {
        List<Option<InputFile>> files = new ArrayList<>();
        for (Option<?> option : DECLARED) {
            if (option.syntax().isPath()) {
                files.add((Option<InputFile>) option);
            }
        }
        return files;
    }

    /** Returns the files that some values name. */
    public static List<InputFile> filesIn(OptionValues values) {
        List<InputFile> files = new ArrayList<>();
        for (Option<InputFile> option : files()) {
            files.addAll(values.all(option));
        }
        return files;
    }

    /** Returns the option that takes a file for a flag without its dashes. */
    public static Option<InputFile> fileNamed(String flag) {
        return named(flag, files());
    }

    /** Returns the option for a flag without its dashes. None takes a file, so its value never has the disk read. */
    public static Option<?> named(String flag) {
        List<Option<?>> others = new ArrayList<>(DECLARED);
        others.removeAll(files());
        return named(flag, others);
    }

    private static <O extends Option<?>> O named(String flag, List<O> options) {
        List<String> known = new ArrayList<>();
        for (O option : options) {
            if (option.names().contains(flag)) {
                return option;
            }
            known.addAll(option.names());
        }
        throw new InvalidInputException(Spelling.unknown("flag", flag, known));
    }

    /** Adds what was typed after a flag, and names the flag in a refusal. */
    public static OptionValues add(OptionValues values, Option<?> option, String typed) {
        try {
            return values.withTyped(option, List.of(typed));
        } catch (InvalidInputException refusal) {
            throw Location.of(Control.of(option.key())).error(refusal);
        }
    }

    /** Returns the rule on a column that an option's value stands for, or null if it stands for none. */
    public static @Nullable ColumnRule ruleOf(Option<?> option, Object value) {
        Recipe recipe = RECIPES.get(option.key());
        return recipe != null && value instanceof String typed
                ? ColumnRule.parse(
                        recipe, List.of(typed.strip().split(" ", option.syntax().arity())))
                : null;
    }
}
