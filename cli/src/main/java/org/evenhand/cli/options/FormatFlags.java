package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that settle how a file is read, and the files that go with it. */
final class FormatFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "json, preflib, csv, xlsx, fairpyx or openreview. Only the last has to be named.")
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
            converter = Separator.class,
            description = "What separates cells: a character, tab or space.")
    @Nullable
    Character separator;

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
            converter = Answers.class,
            completionCandidates = Answers.class,
            description = "Whether a table's first row is a header.")
    @Nullable
    Answer header;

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
            paramLabel = "ranks|scores",
            converter = Meanings.class,
            completionCandidates = Meanings.class,
            description = "Whether lower or higher numbers are better.")
    @Nullable
    Cells cells;

    @Option(
            names = "--agent-column",
            paramLabel = "COLUMN",
            description = "The column that names the agents: its header, letter or number.")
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
            names = "--constraints",
            paramLabel = "FILE",
            description = "OpenReview's rows of paper, user and -1 (conflict) or 1 (forced).")
    @Nullable
    Path constraints;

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
        options = separator == null ? options : options.withSeparator(separator);
        options = sheet == null ? options : options.withSheet(sheet);
        options = layout == null ? options : options.withLayout(layout);
        options = cells == null ? options : options.withCells(cells);
        options = agentColumn == null ? options : options.withAgentColumn(agentColumn);
        options = itemColumn == null ? options : options.withItemColumn(itemColumn);
        options = columns == null ? options : options.withColumns(columns);
        options = constraints == null ? options : options.withConstraints(constraints);
        options = maxPapers == null ? options : options.withMaxPapers(maxPapers);
        options = decimal == null ? options : options.withDecimalComma(decimal == Decimal.COMMA);
        return header == null ? options : options.withHeader(header == Answer.YES);
    }

    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path file : new Path[] {constraints, maxPapers}) {
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    }

    enum Decimal {
        POINT,
        COMMA
    }

    enum Answer {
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

    static final class Answers extends EnumWords<Answer> {
        Answers() {
            super(Answer.values());
        }
    }

    static final class Separator implements ITypeConverter<Character> {
        @Override
        public Character convert(String typed) {
            String separator = switch (typed.toLowerCase(Locale.ROOT)) {
                case "tab", "\\t" -> "\t";
                case "space" -> " ";
                case "comma" -> ",";
                case "semicolon" -> ";";
                default -> typed;
            };
            if (separator.length() != 1) {
                throw new TypeConversionException("\"" + typed + "\" is not one character, tab or space.");
            }
            return separator.charAt(0);
        }
    }
}
