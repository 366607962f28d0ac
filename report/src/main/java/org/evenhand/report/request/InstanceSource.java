package org.evenhand.report.request;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;

/**
 * All that makes an instance: a file, how it is read, the rules laid over it, and the edits by hand.
 *
 * @param options values of the {@link Setting}s
 * @param columnRules rules on columns that were given by their parts, not typed
 * @param edits changes to single rules, in order, as {@link RuleEdits} takes them
 * @param valueColumns the columns of the items that a goal adds up
 */
public record InstanceSource(
        InputFile file,
        OptionValues options,
        List<ColumnRule> columnRules,
        List<RequestFields> edits,
        List<String> valueColumns)
        implements Serializable {
    /** Stands for the file where there are only the two lists. */
    public static final InputFile NO_WISHES = InputFile.of("", new byte[0]);

    public InstanceSource {
        options = options.only(Setting.all());
        options.requireCompatible(Setting.all(), false);
        columnRules = List.copyOf(columnRules);
        edits = List.copyOf(edits);
        valueColumns = List.copyOf(valueColumns);
    }

    public InstanceSource(
            InputFile file, OptionValues options, List<ColumnRule> columnRules, List<RequestFields> edits) {
        this(file, options, columnRules, edits, List.of());
    }

    public static InstanceSource of(InputFile file, OptionValues options) {
        return new InstanceSource(file, options, List.of(), List.of());
    }

    public boolean hasWishes() {
        return !file.name().equals(NO_WISHES.name()) || file.isOnDisk() || !file.equals(NO_WISHES);
    }

    public InstanceSource withoutEdits() {
        return new InstanceSource(file, options, columnRules, List.of(), valueColumns);
    }

    InstanceSource withValueColumns(List<String> columns) {
        return new InstanceSource(file, options, columnRules, edits, columns);
    }

    /** Returns the options as the readers take them. */
    public ReadOptions readOptions() {
        ReadOptions reading = ReadOptions.defaults();
        for (Option<?> option : Setting.all()) {
            if (options.isChanged(option) && option.syntax().isPath()) {
                for (InputFile side : options.all(Setting.fileNamed(option.name()))) {
                    reading = option == Setting.ITEM_RANKINGS && side.isOnDisk()
                            ? reading.with(Setting.RANKING_COLUMN.name(), side.name())
                            : reading.with(option.name(), side.name(), side.content());
                }
            } else if (options.isChanged(option)) {
                for (String typed : options.typed(option)) {
                    reading = reading.with(option.name(), typed);
                }
            }
        }
        for (ColumnRule rule : columnRules) {
            reading = reading.withColumnRule(rule);
        }
        return reading.withItemValues(valueColumns);
    }

    /** Reads the file, and makes the edits. */
    public Reading read() {
        Reading read = !hasWishes()
                ? Instances.readLists(readOptions())
                : file.isOnDisk()
                        ? Instances.read(Path.of(file.name()), readOptions())
                        : Instances.read(file.name(), file.content(), readOptions());
        if (edits.isEmpty()) {
            return read;
        }
        return read.with(RuleEdits.apply(read.instance(), RequestFields.EMPTY, edits));
    }
}
