package org.evenhand.cli.batch.run;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.instances.ReadOptions;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;

/**
 * What to do with any instance, by one engine. It refers to nothing on disk.
 *
 * @param explain whether to go on from a proof of infeasibility to a small clash and the least envy
 */
public record Plan(Question task, ReadOptions input, SearchSettings search, boolean explain) implements Serializable {
    /** Returns the engine's word, which is empty for a task that has no choice of engines. */
    public String engine() {
        return task.hasEngines() ? Keyword.of(search.engine()) : "";
    }

    /** Returns the options that bear on the answers of plans that differ only in their engines. */
    public static Map<String, String> describe(List<Plan> plans) {
        Plan plan = plans.get(0);
        Map<String, String> options = new LinkedHashMap<>();
        options.put("task", Keyword.of(plan.task));
        plan.search.describe().forEach((key, value) -> options.put(key, value.toString()));
        options.put("seed", Long.toString(plan.search.seed()));
        options.put("engine", plans.stream().map(Plan::engine).sorted().collect(Collectors.joining(",")));
        options.keySet().removeAll(plan.unused());
        if (plan.explain) {
            options.put("explain", "true");
        }
        options.put("input", plan.input.toString());
        return options;
    }

    private List<String> unused() {
        return switch (task) {
            case SOLVE -> List.of();
            case REPAIR -> List.of("objective");
            case COUNT -> List.of("objective", "engine");
            case VERIFY -> List.of("objective", "engine", "timeLimit", "effort", "seed");
        };
    }
}
