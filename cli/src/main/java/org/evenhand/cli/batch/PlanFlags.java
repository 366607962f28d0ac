package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.options.EnumWords;
import org.evenhand.cli.options.ObjectiveFlag;
import org.evenhand.cli.options.RepairFlags;
import org.evenhand.cli.options.SearchFlags;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that decide the answers: the task, and the options of its single command. */
final class PlanFlags {
    @Option(
            names = "--task",
            paramLabel = "TASK",
            converter = Tasks.class,
            completionCandidates = Tasks.class,
            description = "solve (the default), repair, verify or count. To repair or verify, put NAME.start.json"
                    + " beside each instance, or a start on its line.")
    Question task = Question.SOLVE;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            split = ",",
            converter = EnumWords.Engines.class,
            completionCandidates = EnumWords.Engines.class,
            description = "auto (the default), choco, optaplanner or round-robin. Several, with commas between,"
                    + " give each instance a row for each.")
    List<Engine> engines = new ArrayList<>();

    @Option(
            names = "--explain",
            description = "For an infeasible instance, also find a small clash and the least envy, as the single"
                    + " commands do. That can take far longer than the proof.")
    boolean explain;

    @Mixin
    SearchFlags search = new SearchFlags();

    @Mixin
    ObjectiveFlag objective = new ObjectiveFlag();

    @Mixin
    RepairFlags repair = new RepairFlags();

    /**
     * Returns a plan for each engine, after refusing a flag that the task could only ignore.
     *
     * @param recorded the options that the output folder began with; its objective stands in for the default
     */
    List<Plan> plans(ReadOptions reading, Map<String, String> recorded) {
        SearchSettings base = search.settings();
        String begunWith = recorded.get("objective");
        if (begunWith != null && task == Question.SOLVE && !objective.given()) {
            base = base.withObjectives(SearchSettings.parseObjectives(begunWith));
        }
        SearchSettings settings = repair.applyTo(objective.applyTo(base));
        // Scripts may give every task the goal that once was the default.
        requireFit(
                task == Question.SOLVE
                        || !objective.given()
                        || settings.objectives().equals(List.of(Objective.RANK_SUM)),
                "--objective",
                "solve");
        requireFit(task == Question.REPAIR || !settings.keepSizes(), "--keep-sizes", "repair");
        requireFit(task == Question.REPAIR || !settings.fill(), "--fill", "repair");
        requireFit(task.hasEngines() || !explain, "--explain", "solve and repair");
        // As for the single command, a count may name the exact search that it uses anyway.
        boolean exact =
                task == Question.COUNT && List.of(Engine.AUTO, Engine.CHOCO).containsAll(engines);
        requireFit(task.hasEngines() || engines.isEmpty() || exact, "This --engine", "solve and repair");
        requireFit(task.hasEngines() || !settings.fairness().best(), "--fairness best", "solve and repair");
        return (engines.isEmpty() || exact ? List.of(Engine.AUTO) : engines)
                .stream()
                        .distinct()
                        .map(engine -> new Plan(task, reading, settings.withEngine(engine), explain))
                        .toList();
    }

    private void requireFit(boolean fits, String flag, String tasks) {
        if (!fits) {
            throw new InvalidInputException(
                    flag + " is for " + tasks + ", and the task is " + Keyword.of(task) + ". Leave it out.");
        }
    }

    static final class Tasks extends EnumWords<Question> {
        Tasks() {
            super(Question.values());
        }
    }
}
