package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read, and the files that go with it. */
final class FormatFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description =
                    "json, preflib, csv, xlsx, fairpyx, hotcrp, easychair, openreview, moodle or poll. Default: as the content shows.")
    @Nullable
    Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not UTF-8, UTF-16 or Windows-1252.")
    @Nullable
    String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "What separates cells: a character, tab or space.")
    @Nullable
    String separator;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            converter = Decimals.class,
            completionCandidates = Decimals.class,
            description = "The decimal mark, for a number such as 1,234.")
    @Nullable
    Decimal decimal;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or number. Default: the first.")
    @Nullable
    String sheet;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            converter = YesOrNoWords.class,
            completionCandidates = YesOrNoWords.class,
            description = "Whether a table's first row is a header.")
    @Nullable
    YesOrNo header;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            converter = Layouts.class,
            completionCandidates = Layouts.class,
            description =
                    "choices (item names, best first), grid (agents by items), transposed, long (agent, item, value) or list (a ranking in one cell).")
    @Nullable
    Layout layout;

    @Option(
            names = "--cells",
            paramLabel = "ranks|scores|ticks",
            converter = Meanings.class,
            completionCandidates = Meanings.class,
            description = "Whether lower or higher numbers are better; ticks ties the items of a list.")
    @Nullable
    Cells cells;

    @Option(
            names = "--agent-column",
            paramLabel = "COLUMN",
            description =
                    "The column that names the agents: its header, letter or number. B,C joins two; none numbers the rows.")
    @Nullable
    String agentColumn;

    @Option(
            names = "--item-column",
            paramLabel = "COLUMN",
            description = "The column that names the items, in a long table.")
    @Nullable
    String itemColumn;

    @Option(
            names = "--columns",
            paramLabel = "COLUMNS",
            description = "The columns with the preferences: a range such as C-G, headers, or a word that they share.")
    @Nullable
    String columns;

    @Option(
            names = "--conflict-column",
            paramLabel = "COLUMN",
            description = "The column that holds conflicts of interest, or none.")
    @Nullable
    String conflictColumn;

    @Option(
            names = "--scale",
            paramLabel = "WORDS",
            description = "The answers in the cells, best first, such as gladly,blank,never.")
    @Nullable
    String scale;

    @Option(
            names = "--split-cells",
            paramLabel = "yes|no",
            converter = YesOrNoWords.class,
            completionCandidates = YesOrNoWords.class,
            description = "Whether a choice such as \"desk, rug\" is several items, tied.")
    @Nullable
    YesOrNo splitCells;

    @Option(
            names = "--swap-sides",
            description =
                    "Make the items the agents: fairness among papers, not reviewers. State the rules as without it.")
    boolean swapSides;

    @Option(
            names = {"--conflicts", "--constraints"},
            paramLabel = "FILE",
            description =
                    "Conflicts as HotCRP or EasyChair exports them, rows of agent and item, or OpenReview's constraints.")
    List<Path> conflicts = new ArrayList<>();

    @Option(
            names = "--max-papers",
            paramLabel = "FILE",
            description = "OpenReview's rows of user and greatest number of papers.")
    @Nullable
    Path maxPapers;

    ReadOptions options() {
        ReadOptions options = ReadOptions.defaults();
        options = format == null ? options : options.withFormat(format);
        options = encoding == null ? options : options.withEncoding(encoding);
        options = separator == null ? options : options.with("separator", separator);
        options = sheet == null ? options : options.withSheet(sheet);
        options = layout == null ? options : options.withLayout(layout);
        options = cells == null ? options : options.withCells(cells);
        options = agentColumn == null ? options : options.withAgentColumn(agentColumn);
        options = itemColumn == null ? options : options.withItemColumn(itemColumn);
        options = columns == null ? options : options.withColumns(columns);
        options = conflictColumn == null ? options : options.with("conflict-column", conflictColumn);
        options = scale == null ? options : options.with("scale", scale);
        options = splitCells == null ? options : options.with("split-cells", splitCells.name());
        options = swapSides ? options.withSwappedSides(true) : options;
        for (Path file : conflicts) {
            options = options.withConstraints(file);
        }
        options = maxPapers == null ? options : options.withMaxPapers(maxPapers);
        options = decimal == null ? options : options.withDecimalComma(decimal == Decimal.COMMA);
        return header == null ? options : options.withHeader(header == YesOrNo.YES);
    }

    List<Path> files() {
        List<Path> files = new ArrayList<>(conflicts);
        if (maxPapers != null) {
            files.add(maxPapers);
        }
        return files;
    }

    enum Decimal {
        POINT,
        COMMA
    }

    enum YesOrNo {
        YES,
        NO
    }

    static final class Formats extends EnumWords<Format> {
        Formats() {
            super(Format.values());
        }
    }

    static final class Layouts extends EnumWords<Layout> {
        Layouts() {
            super(Layout.values());
        }
    }

    static final class Meanings extends EnumWords<Cells> {
        Meanings() {
            super(Cells.values());
        }
    }

    static final class Decimals extends EnumWords<Decimal> {
        Decimals() {
            super(Decimal.values());
        }
    }

    static final class YesOrNoWords extends EnumWords<YesOrNo> {
        YesOrNoWords() {
            super(YesOrNo.values());
        }
    }
}
