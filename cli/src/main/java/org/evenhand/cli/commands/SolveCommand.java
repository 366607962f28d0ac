package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.options.ObjectiveFlag;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code evenhand solve}. */
@Command(
        name = "solve",
        description = {
            "Find the best fair allocation.",
            "Hands out as many copies as fairness allows, then seeks the best grades and ranks. Ctrl-C prints the"
                    + " best found so far. Exits with 0 if one is found, 1 if none exists and 3 if time runs out"
                    + " first."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  evenhand solve responses.csv --out allocation.xlsx --report report.html",
            "  evenhand solve bids.csv --copies 3 --max-items 8 --time-limit 1m",
            "  evenhand solve projects.csv --max-items 1 --leftovers --effort 500 --seed 7"
        })
public final class SolveCommand extends SearchCommand<Instance> {
    @Mixin
    ObjectiveFlag objective = new ObjectiveFlag();

    @Override
    SearchSettings adjust(SearchSettings settings) {
        return objective.applyTo(settings);
    }

    @Override
    List<Path> starts() {
        return List.of();
    }

    @Override
    Instance prepare(Instance instance) {
        return instance;
    }

    @Override
    SearchAnswer search(Answerer answerer, Instance instance) {
        return answerer.solve(instance);
    }
}
