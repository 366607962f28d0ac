package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.batch.run.Variant;
import org.evenhand.cli.options.Listed;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.NamedGoal;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;

/** The flags that decide the answers: the task, and the options of its single command. */
final class PlanFlags {

    static final Option<Question> TASK = Option.of(
                    "task",
                    ValueSyntax.oneOf("TASK", Question.values()),
                    "solve, repair, verify or count. To repair or verify, put NAME.start.json beside each instance, or a start"
                            + " on its line.")
            .byDefault(Question.SOLVE);

    private static final Option<Engine> ENGINES = Option.of(
                    "engine",
                    SearchSettings.ENGINE.syntax(),
                    "auto, choco, optaplanner or round-robin. Several, with commas between, give each instance a row for each.")
            .withCommas()
            .byDefaults(SearchSettings.ENGINE.defaults())
            .takenBy(Question.SOLVE, Question.REPAIR);

    private static final Option<List<Standard>> STANDARDS =
            Listed.of(SearchSettings.FAIRNESS, " Several, with commas between, give each instance a row for each.");

    private static final Option<String> OBJECTIVES = Option.of(
                    "objective",
                    new ValueSyntax<String>(
                            "GOAL", SearchSettings.OBJECTIVE.syntax().words().toArray(new String[0])) {
                        @Override
                        public String parse(String typed) {
                            Variant.objectives(typed).forEach(PlanFlags::goals);
                            return typed;
                        }
                    },
                    SearchSettings.OBJECTIVE.help()
                            + " Several, as in rank-sum/worst-off,rank-sum, give each instance a row for each.")
            .repeated()
            .takenBy(Question.SOLVE);

    private static final Option<Boolean> EXPLAIN = Option.toggle(
                    "explain",
                    "For an infeasible instance, also find a small clash and the least envy, as the single commands do. That"
                            + " can take far longer than the proof.")
            .takenBy(Question.SOLVE, Question.REPAIR)
            .listedIn(Option.Listing.FULL_HELP);

    private PlanFlags() {}

    static List<Option<?>> all() {
        List<Option<?>> options = new ArrayList<>(List.of(TASK));
        options.addAll(SearchSettings.all());
        options.set(options.indexOf(SearchSettings.ENGINE), ENGINES);
        options.set(options.indexOf(SearchSettings.FAIRNESS), STANDARDS);
        options.set(options.indexOf(SearchSettings.OBJECTIVE), OBJECTIVES);
        options.add(EXPLAIN);
        options.addAll(Setting.all());
        return options;
    }

    /**
     * Returns a plan for each variant, after refusing a flag that the task could only ignore.
     *
     * @param recorded the options that the output folder began with; its objective stands in for the default
     */
    static List<Plan> plans(OptionValues given, Map<String, String> recorded) {
        Question task = given.get(TASK);
        for (Option<?> option : all()) {
            if (given.isInUse(option) && !option.isTakenBy(task) && !isTolerated(option, given)) {
                List<String> tasks = option.tasks().stream().map(Keyword::of).toList();
                throw new InvalidInputException(option.flag() + " is for " + English.list(tasks, tasks.size())
                        + ", and the task is " + Keyword.of(task) + ". Leave it out.");
            }
        }
        String typed = given.has(OBJECTIVES)
                ? String.join(",", given.all(OBJECTIVES))
                : recorded.get(SearchSettings.OBJECTIVE.key());
        List<List<NamedGoal>> objectives = typed == null
                ? List.of(List.of())
                : Variant.objectives(typed).stream()
                        .map(PlanFlags::goals)
                        .distinct()
                        .toList();
        List<Plan> plans = new ArrayList<>();
        for (Engine engine : new LinkedHashSet<>(task.hasEngines() ? given.all(ENGINES) : ENGINES.defaults())) {
            for (Standard standard : given.get(STANDARDS, List.of(Standard.DEFAULT))) {
                if (!task.hasEngines() && standard.best()) {
                    standard.fixed();
                }
                for (List<NamedGoal> goals : objectives) {
                    OptionValues values = given.with(SearchSettings.ENGINE, engine)
                            .with(SearchSettings.FAIRNESS, standard)
                            .withAll(SearchSettings.OBJECTIVE, goals);
                    plans.add(Plan.of(task, values, given.get(EXPLAIN)));
                }
            }
        }
        return plans;
    }

    private static List<NamedGoal> goals(String typed) {
        return Stream.of(typed.split(",", -1)).map(NamedGoal::parse).toList();
    }

    /**
     * Returns whether a folder began, under a release that knew no lengths, with rules that now imply some. It goes on
     * without them, so that all its rows answer one question.
     */
    static boolean predatesLengths(List<Plan> plans, Map<String, String> recorded) {
        return !recorded.isEmpty()
                && !recorded.containsKey(Plan.LENGTHS)
                && plans.get(0).mayImplyLengths();
    }

    /** Scripts give every task the same budget, and the goal that once was the default. A count may name its exact search. */
    private static boolean isTolerated(Option<?> option, OptionValues given) {
        if (option == ENGINES) {
            return given.get(TASK) == Question.COUNT
                    && List.of(Engine.AUTO, Engine.CHOCO).containsAll(given.all(ENGINES));
        } else if (option == OBJECTIVES) {
            return given.all(OBJECTIVES).equals(List.of(Objective.RANK_SUM.key()));
        }
        return List.of(SearchSettings.TIME_LIMIT, SearchSettings.EFFORT, SearchSettings.SEED)
                .contains(option);
    }
}
