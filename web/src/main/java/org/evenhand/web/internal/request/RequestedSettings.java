package org.evenhand.web.internal.request;

import java.time.Duration;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.answer.TimeLimit;
import org.evenhand.search.Engine;
import org.evenhand.verifier.InvalidInputException;

/** A request's {@code options}: the command line's flags, each with its value as one would type it. */
public final class RequestedSettings {
    private RequestedSettings() {}

    public static SearchSettings forCheck(RequestFields request) {
        return shared(request.object("options").allow("fairness", "without"));
    }

    public static SearchSettings forSolve(RequestFields request) {
        RequestFields options = request.object("options")
                .allow("fairness", "without", "timeLimit", "effort", "seed", "engine", "objective");
        SearchSettings settings = forSearch(options);
        return options.has("objective")
                ? settings.withObjectives(SearchSettings.parseObjectives(options.text("objective")))
                : settings;
    }

    public static SearchSettings forRepair(RequestFields request) {
        RequestFields options = request.object("options")
                .allow("fairness", "without", "timeLimit", "effort", "seed", "engine", "keepSizes", "fill");
        return forSearch(options).withKeepSizes(options.isOn("keepSizes")).withFill(options.isOn("fill"));
    }

    private static SearchSettings shared(RequestFields options) {
        Standard standard =
                options.optionalText("fairness").map(Standard::parse).orElse(Standard.DEFAULT);
        return SearchSettings.of(standard, options.texts("without"), 0);
    }

    private static SearchSettings forSearch(RequestFields options) {
        SearchSettings settings = shared(options);
        if (options.has("effort") && options.has("timeLimit")) {
            throw new InvalidInputException("\"effort\" takes the place of \"timeLimit\"; give one.");
        }
        long effort = options.has("effort") ? options.number("effort") : 0;
        if (options.has("effort") && effort < 1) {
            throw new InvalidInputException("\"effort\" is " + effort + "; give a whole number of 1 or more.");
        }
        Duration timeLimit =
                options.optionalText("timeLimit").map(TimeLimit::parse).orElse(settings.timeLimit());
        Engine engine = options.optionalText("engine")
                .map(word -> Keyword.parse(Engine.values(), word))
                .orElse(settings.engine());
        return settings.withBudget(timeLimit, effort, options.has("seed") ? options.longNumber("seed") : 0)
                .withEngine(engine);
    }
}
