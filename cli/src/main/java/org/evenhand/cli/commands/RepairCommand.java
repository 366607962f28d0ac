package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.options.RepairFlags;
import org.evenhand.instances.Allocations;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code evenhand repair}. */
@Command(
        name = "repair",
        description = {
            "Make an allocation fair in the fewest moves.",
            "The start may be unfair, incomplete or against the rules. Ctrl-C prints the best found so far. Exits"
                    + " with 0 if a repair is found, 1 if none exists and 3 if time runs out first."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand repair responses.csv draft.csv --out allocation.csv",
            "  evenhand repair responses.csv draft.csv --keep-sizes",
            "  evenhand repair bids.csv result.json --copies 3 --without reviewer-3"
        })
@SuppressWarnings("NullAway.Init")
public final class RepairCommand extends SearchCommand<Allocation> {
    @Parameters(
            index = "1",
            paramLabel = "ALLOCATION",
            description = "Who holds what now: a table, a JSON map or a result.")
    Path startFile;

    @Mixin
    RepairFlags repair = new RepairFlags();

    @Override
    SearchSettings adjust(SearchSettings settings) {
        return repair.applyTo(settings);
    }

    @Override
    List<Path> starts() {
        return List.of(startFile);
    }

    @Override
    Allocation prepare(Instance instance) {
        return Allocations.read(startFile, instance, input.options());
    }

    @Override
    SearchAnswer search(Answerer answerer, Allocation start) {
        return answerer.repair(start);
    }
}
