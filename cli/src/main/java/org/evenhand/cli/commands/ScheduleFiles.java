package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.cli.text.FlagWords;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.text.PersonalFiles;
import org.evenhand.report.text.ScheduleText;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.InvalidInputException;

/** The flags that write an allocation as a timetable or as calendars. */
record ScheduleFiles(OptionValues given, ItemSchedule schedule) {
    static final Option<Path> TIMETABLE = Option.of(
                    "timetable",
                    ValueSyntax.path("FILE"),
                    "Write a row for each agent and a column for each period (FILE.csv, FILE.tsv). FILE.xlsx has each item's roster too.")
            .listedIn(Option.Listing.FULL_HELP);
    static final Option<Path> CALENDARS = Option.of(
                    "calendars",
                    ValueSyntax.path("FILE.zip"),
                    "Write each agent's items as an .ics calendar, if the items have dates.")
            .listedIn(Option.Listing.FULL_HELP);

    /** Refuses now, before any search, a file that could not be written. {@code others} are the command's other outputs. */
    void check(List<Option<Path>> others) {
        List<Path> outputs = new ArrayList<>();
        others.forEach(option -> outputs.addAll(given.all(option)));
        for (Option<Path> option : List.of(TIMETABLE, CALENDARS)) {
            for (Path file : given.all(option)) {
                Target.check(file, InstanceCommand.inputs(given));
                if (outputs.stream().anyMatch(other -> Target.isSame(other, file))) {
                    throw new InvalidInputException("Two flags write " + file + "; give each its own file.");
                }
            }
        }
        for (Path file : given.all(TIMETABLE)) {
            formatOf(file);
            schedule.requirePeriods();
        }
        for (Path file : given.all(CALENDARS)) {
            if (!NamedBytes.extension(file.toString()).equals("zip")) {
                throw new InvalidInputException(
                        file + ": the calendars are an archive; give a name that ends in .zip.");
            }
            schedule.requireDates();
        }
    }

    private static AllocationFormat formatOf(Path file) {
        return Stream.of(AllocationFormat.CSV, AllocationFormat.TSV, AllocationFormat.XLSX)
                .filter(format -> format.extension().equals(NamedBytes.extension(file.toString())))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        file + ": a timetable is a table; give a name that ends in .csv, .tsv or .xlsx."));
    }

    /** Warns of anybody who holds two items at once, and writes the files. */
    void write(Allocation allocation, Terminal terminal) {
        for (String warning : ScheduleText.warnings(schedule, allocation, new FlagWords())) {
            terminal.warn(warning);
        }
        for (Path file : given.all(TIMETABLE)) {
            AtomicFile.write(file, out -> schedule.writeTimetable(allocation, formatOf(file), out));
            terminal.wrote(file);
        }
        for (Path file : given.all(CALENDARS)) {
            AtomicFile.write(file, out -> out.write(PersonalFiles.calendars(schedule, allocation)));
            terminal.wrote(file);
        }
    }
}
