package org.evenhand.cli.commands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.json.Provenance;
import org.evenhand.cli.json.ResultJson;
import org.evenhand.cli.options.ObjectiveFlag;
import org.evenhand.cli.options.SearchSettings;
import org.evenhand.cli.report.Reports;
import org.evenhand.cli.text.Goal;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code evenhand solve}. */
@Command(
        name = "solve",
        description = {
            "Find the best fair allocation.",
            "Hands out as many copies as fairness allows, then minimises the sum of the ranks. Ctrl-C prints the"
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
        return settings.withObjective(objective.value());
    }

    @Override
    Goal goal() {
        return Goal.of(objective.value());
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
    Result search(Instance instance, SearchOptions options) {
        return Evenhand.solve(instance, options);
    }

    @Override
    void json(JsonGenerator json, Result result, Provenance provenance) throws IOException {
        ResultJson.solve(json, result, provenance);
    }

    @Override
    void report(Path file, Instance instance, SearchOptions options, Result result) {
        Reports.solve(file, title(), instance, options, result);
    }
}
